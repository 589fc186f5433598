package org.wavelift.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.wavelift.Fixtures;

/** A folder in which shell commands run as a user types them. */
record Shell(Path folder, Map<String, String> environment) {
    /** The standard output of a script that must succeed. */
    String run(String script) throws IOException, InterruptedException {
        Path errors = Fixtures.file(".txt", "");
        ProcessBuilder builder = new ProcessBuilder("bash", "-e", "-o", "pipefail", "-c", script)
                .directory(folder.toFile())
                .redirectError(errors.toFile());
        builder.environment().putAll(environment);
        Process process = builder.start();
        process.getOutputStream().close();
        String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        int code = process.waitFor();
        assertThat(code).as(script + "\n" + out + Files.readString(errors)).isZero();
        return out;
    }
}
