package org.wavelift.cli;

import java.util.List;
import java.util.concurrent.Callable;
import org.wavelift.core.Finding;
import org.wavelift.core.Text;
import org.wavelift.input.InputException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command of the program, with its way to the terminal. */
abstract class Subcommand implements Callable<Integer> {
    @Spec
    CommandSpec spec = CommandSpec.create();

    /** An option's value, if it lies in a range. */
    static double within(String option, double value, double least, double most) {
        if (!(value >= least && value <= most)) {
            throw new InputException(option + ": expected " + Text.plain(least) + " to " + Text.plain(most) + ", found "
                    + Text.plain(value));
        }
        return value;
    }

    final void print(String text) {
        spec.commandLine().getOut().print(Text.printable(text));
    }

    /** Warns of those that are warnings. */
    final void tell(List<Finding> findings) {
        warn(Finding.warnings(findings));
    }

    final void warn(List<String> warnings) {
        warnings.forEach(warning -> spec.commandLine().getErr().println("warning: " + Text.printable(warning)));
    }
}
