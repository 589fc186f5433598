package org.wavelift.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * What a whole process took.
 *
 * @param megabytes its peak resident memory; NaN where the system does not say
 */
record Timing(double seconds, double megabytes) {
    /** The run of median length among so many. */
    static Timing of(int runs, String javaOptions, List<String> command) throws IOException, InterruptedException {
        List<Timing> timings = new ArrayList<>();
        for (int run = 0; run < runs; run++) {
            ProcessBuilder builder = new ProcessBuilder(command)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.DISCARD);
            builder.environment().put("JAVA_OPTS", javaOptions);
            long start = System.nanoTime();
            Process process = builder.start();
            double megabytes = Double.NaN;
            while (!process.waitFor(100, TimeUnit.MILLISECONDS)) {
                megabytes = peak(process, megabytes);
            }
            // A search that misses its target has still done its work.
            if (process.exitValue() != 0 && process.exitValue() != 3) {
                throw new IOException(String.join(" ", command) + " exited with " + process.exitValue());
            }
            timings.add(new Timing((System.nanoTime() - start) / 1e9, megabytes));
        }
        timings.sort(Comparator.comparingDouble(Timing::seconds));
        return timings.get(runs / 2);
    }

    private static double peak(Process process, double otherwise) {
        try {
            return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
                    .filter(line -> line.startsWith("VmHWM"))
                    .mapToDouble(line -> Double.parseDouble(line.replaceAll("\\D", "")) / 1024)
                    .findFirst()
                    .orElse(otherwise);
        } catch (IOException gone) {
            return otherwise;
        }
    }

    /** Run as a process, it is a bare JVM's start. */
    static final class Nothing {
        private Nothing() {}

        public static void main(String[] arguments) {}
    }
}
