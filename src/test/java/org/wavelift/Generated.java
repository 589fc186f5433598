package org.wavelift;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Files that follow from the source. {@code scripts/validate} writes them, and the tests fail if one is stale. */
public final class Generated {
    private Generated() {}

    public static void hold(Path file, String fresh) throws IOException {
        if (Boolean.getBoolean("wavelift.rewrite")) {
            Files.writeString(file, fresh);
        }
        assertThat(Files.readString(file).replace("\r", ""))
                .as(file + " is stale; run scripts/validate")
                .isEqualTo(fresh);
    }
}
