package org.wavelift.core;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** Texts that are packed with the program. */
public final class Resources {
    private Resources() {}

    /** By its name under org/wavelift, or from the root if that starts with a slash. */
    public static String text(String name) {
        String path = name.startsWith("/") ? name : "/org/wavelift/" + name;
        try (InputStream stream = Objects.requireNonNull(Resources.class.getResourceAsStream(path), path)) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8).replace("\r", "");
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public static String version() {
        return text("version.txt").strip();
    }
}
