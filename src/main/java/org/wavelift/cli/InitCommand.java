package org.wavelift.cli;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wavelift.core.Resources;
import org.wavelift.input.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "init",
        description = "Write a commented scenario to start from.",
        footer = "%nExample: wavelift init bundala --out my-site.yaml")
final class InitCommand extends Subcommand {
    static final List<String> EXAMPLES = List.of(
            "bundala-resort",
            "hybrid-resort",
            "bundala",
            "godawaya",
            "palatupana",
            "unawatuna",
            "saint-martins",
            "wave-carpet",
            "wave-funnel");

    @Parameters(
            arity = "0..1",
            paramLabel = "EXAMPLE",
            completionCandidates = Examples.class,
            description = "One of: ${COMPLETION-CANDIDATES}. The first by default.")
    String example = EXAMPLES.get(0);

    @Option(names = "--out", paramLabel = "FILE", description = "Write a new file instead of standard output.")
    @Nullable
    Path out;

    static final class Examples implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return EXAMPLES.iterator();
        }
    }

    @Override
    public Integer call() throws IOException {
        String name = example.replaceFirst("\\.yaml$", "");
        if (!EXAMPLES.contains(name)) {
            throw new InputException("no example is named " + InputException.quote(example) + "; expected one of "
                    + String.join(", ", EXAMPLES));
        }
        String text = Resources.text("examples/" + name + ".yaml");
        if (out == null) {
            print(text);
            return 0;
        }
        try {
            Files.writeString(out, text, StandardOpenOption.CREATE_NEW);
        } catch (FileAlreadyExistsException taken) {
            throw new InputException(out + ": already exists; choose another --out", taken);
        } catch (FileSystemException refused) {
            throw new InputException(
                    out + ": cannot be made; expected a file in a folder that you can write to", refused);
        }
        print("Wrote " + out + "; next: wavelift run " + out + "\n");
        return 0;
    }
}
