package org.wavelift.study;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.wavelift.output.Scratch;

/** The folder of a dataset, on any file system. Names are relative to it, with slashes. */
public interface Store {
    boolean exists(String name) throws IOException;

    /** Whether it holds nothing yet. */
    boolean isEmpty() throws IOException;

    String read(String name) throws IOException;

    /** Copies a local file in, so that it appears whole or not at all, in place of any of that name. */
    void put(String name, Path local) throws IOException;

    /** Removes a file, or a folder with all in it, if it is there. */
    void delete(String name) throws IOException;

    default void write(String name, String text) throws IOException {
        try (Scratch scratch = new Scratch()) {
            put(name, Files.write(scratch.file("file"), text.getBytes(StandardCharsets.UTF_8)));
        }
    }
}
