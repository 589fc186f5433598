package org.wavelift.cli;

import org.wavelift.output.Resources;
import picocli.CommandLine.Command;

@Command(
        name = "schema",
        description = "Print the JSON Schema of a scenario, with which editors complete and check its keys.",
        footer = "%nExample: wavelift schema > scenario.schema.json")
final class SchemaCommand extends Subcommand {
    @Override
    public Integer call() {
        print(Resources.text("scenario.schema.json"));
        return 0;
    }
}
