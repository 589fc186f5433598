package org.wavelift.study;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.wavelift.output.Disk;

/** A dataset's folder on this machine. */
public record LocalStore(Path folder) implements Store {

    @Override
    public boolean exists(String name) {
        return Files.exists(folder.resolve(name));
    }

    @Override
    public boolean isEmpty() throws IOException {
        if (!Files.isDirectory(folder)) {
            return !Files.exists(folder);
        }
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.allMatch(entry -> entry.toString().endsWith(Disk.UNFINISHED));
        }
    }

    @Override
    public String read(String name) throws IOException {
        return new String(Files.readAllBytes(folder.resolve(name)), StandardCharsets.UTF_8);
    }

    @Override
    public void put(String name, Path local) throws IOException {
        Path target = folder.resolve(name);
        Files.createDirectories(target.toAbsolutePath().getParent());
        Disk.replace(target, copy -> Files.copy(local, copy));
    }

    @Override
    public void delete(String name) throws IOException {
        if (exists(name)) {
            Disk.delete(folder.resolve(name));
        }
    }
}
