package org.wavelift.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
        name = "completion",
        description = "Print a script with which bash and zsh complete commands and options.",
        footer = "%nExample: source <(wavelift completion)")
final class CompletionCommand extends Subcommand {
    @Override
    public Integer call() {
        print(AutoComplete.bash("wavelift", spec.root().commandLine())
                .replace("\r", "")
                .replace("\t", "    "));
        return 0;
    }
}
