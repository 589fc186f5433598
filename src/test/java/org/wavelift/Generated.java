package org.wavelift;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Files that follow from the source. {@code scripts/validate} writes them, and the tests fail if one is stale. */
public final class Generated {
    private Generated() {}

    /** Holds the table of a page that begins with the same header as this one. */
    public static void holdTable(Path page, String table) throws IOException {
        String text = Files.readString(page).replace("\r", "");
        int start = text.indexOf(table.substring(0, table.indexOf('\n')));
        hold(page, text.substring(0, start) + table + text.substring(text.indexOf("\n\n", start) + 1));
    }

    public static void hold(Path file, String fresh) throws IOException {
        if (Boolean.getBoolean("wavelift.rewrite")) {
            Files.writeString(file, fresh);
        }
        assertThat(Files.readString(file).replace("\r", ""))
                .as(file + " is stale; run scripts/validate")
                .isEqualTo(fresh);
    }
}
