package org.wavelift.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** One call of the command line, in this process. */
public record Cli(int code, String out, String err) {
    public static Cli call(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int code = Main.execute(
                new Main(),
                new PrintWriter(out),
                new PrintWriter(err),
                Arrays.stream(arguments).map(Object::toString).toArray(String[]::new));
        return new Cli(code, out.toString(), err.toString());
    }

    public static Cli succeed(Object... arguments) {
        Cli result = call(arguments);
        assertThat(result.code).as(result.err).isZero();
        return result;
    }

    public static void refuse(String message, Object... arguments) {
        Cli result = call(arguments);
        assertThat(result.code).as(result.err).isEqualTo(2);
        assertThat(result.out).isEmpty();
        assertThat(result.err).startsWith("error: ").contains(message).hasLineCount(1);
    }
}
