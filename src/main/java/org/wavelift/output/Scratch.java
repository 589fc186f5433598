package org.wavelift.output;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A temporary folder that goes when it is closed. */
public final class Scratch implements Closeable {
    private final Path folder;

    public Scratch() throws IOException {
        folder = Files.createTempDirectory("wavelift");
    }

    public Path file(String name) {
        return folder.resolve(name);
    }

    @Override
    public void close() throws IOException {
        Disk.delete(folder);
    }
}
