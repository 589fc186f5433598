package org.wavelift.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiskCacheTest {
    private static final double[] NUMBERS = {1.5, -0.0, Math.PI, 1e-300};

    @TempDir
    Path folder;

    private int computed;

    private void ask(Path place, String build, String key) {
        assertThat(new DiskCache(place, build).get(key, () -> {
                    computed++;
                    return NUMBERS.clone();
                }))
                .containsExactly(NUMBERS);
    }

    private Path entry() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.reduce((a, b) -> {
                        throw new AssertionError("two files");
                    })
                    .orElseThrow();
        }
    }

    @Test
    void anEntryServesOnlyItsOwnKeyAndBuild() {
        ask(folder, "1", "hull");
        ask(folder, "1", "hull");
        assertThat(computed).isEqualTo(1);
        ask(folder, "2", "hull");
        ask(folder, "1", "other");
        assertThat(computed).isEqualTo(3);
    }

    @Test
    void anyCutOrChangedByteIsAMissAndIsMended() throws IOException {
        ask(folder, "1", "hull");
        byte[] whole = Files.readAllBytes(entry());
        for (int i = 0; i < whole.length; i++) {
            byte[] changed = whole.clone();
            changed[i] ^= 4;
            for (byte[] damaged : List.of(changed, Arrays.copyOf(whole, i))) {
                Files.write(entry(), damaged);
                ask(folder, "1", "hull");
                assertThat(entry()).hasBinaryContent(whole);
            }
        }
        assertThat(computed).isEqualTo(1 + 2 * whole.length);
    }

    @Test
    void aFolderThatCannotBeMadeDoesNoHarm() throws IOException {
        Path file = Files.writeString(folder.resolve("file"), "kept");
        ask(file.resolve("cache"), "1", "hull");
        assertThat(file).hasContent("kept");
    }

    @Test
    void racingWritersNeverGetAnothersNumbers() {
        DiskCache cache = new DiskCache(folder, "1");
        IntStream.range(0, 600)
                .parallel()
                .map(i -> i % 200)
                .forEach(key -> assertThat(cache.get("hull " + 7919 * key * key, () -> new double[] {key}))
                        .containsExactly(key));
    }
}
