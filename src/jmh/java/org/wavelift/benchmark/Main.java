package org.wavelift.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.wavelift.converter.heave.solver.KernelBenchmark;
import org.wavelift.core.Text;
import org.wavelift.output.Scratch;
import org.wavelift.output.json.JsonText;

/** Prints the tables of docs/performance.md. */
public final class Main {
    private static final String SCALAR = "-Dwavelift.vector=false";
    private static final int SPAN_HOURS = 240;
    private static final int YEAR_HOURS = 8760;

    private final Scratch scratch;

    private Main(Scratch scratch) {
        this.scratch = scratch;
    }

    public static void main(String[] arguments) throws IOException, InterruptedException, RunnerException {
        try (Scratch scratch = new Scratch()) {
            Main benchmark = new Main(scratch);
            header("A year of", "Solver", "Seconds", "Times the fast one's", "Error in flow");
            Timing year = benchmark.solvers("bundala", "Bundala");
            benchmark.solvers("saint-martins", "Saint Martin's");
            parts(year);
            benchmark.scaling(year);
            benchmark.otherJobs(year);
        }
    }

    private static void header(String... names) {
        System.out.println("\n| " + String.join(" | ", names) + " |\n|" + " --- |".repeat(names.length));
    }

    private static void row(String job, double seconds, String comparison) {
        System.out.println("| " + job + " | " + Text.rounded(seconds, 3) + " | " + comparison + " |");
    }

    private static String times(double ratio, String what) {
        return Text.format("%.2f times %s", ratio, what);
    }

    private static Timing wavelift(int runs, String javaOptions, String... arguments)
            throws IOException, InterruptedException {
        return Timing.of(
                runs,
                javaOptions,
                Stream.concat(Stream.of("scripts/wavelift"), Stream.of(arguments))
                        .toList());
    }

    /** Takes a command, a bundled scenario's name and any options, with spaces between them. */
    private Timing job(int runs, String javaOptions, String words) throws IOException, InterruptedException {
        List<String> arguments = new ArrayList<>(List.of(words.split(" ")));
        arguments.set(1, "scenarios/" + arguments.get(1) + ".yaml");
        arguments.addAll(
                List.of("--force", "--out", scratch.file(arguments.get(0)).toString()));
        return wavelift(runs, javaOptions, arguments.toArray(String[]::new));
    }

    private double lastFlow() throws IOException {
        return JsonText.read(Files.readString(scratch.file("run/summary.json"))).number("water.mean_inflow_m3_s");
    }

    private Timing solvers(String scenario, String name) throws IOException, InterruptedException {
        String span = "run " + scenario + " --duration=" + SPAN_HOURS + "h";
        job(1, "", span + " --solver=reference --set=solver.refinement=10");
        double converged = lastFlow();
        double fixed = job(1, "", "run " + scenario + " --duration=1s --solver=reference")
                .seconds();
        double reference =
                fixed + (job(1, "", span + " --solver=reference").seconds() - fixed) * YEAR_HOURS / SPAN_HOURS;
        double referenceFlow = lastFlow();
        job(1, "", span);
        double fastFlow = lastFlow();
        job(1, SCALAR, span);
        double scalarFlow = lastFlow();
        Timing fast = job(5, "", "run " + scenario);
        double scalar = job(3, SCALAR, "run " + scenario).seconds();
        record Solver(String name, double seconds, double flow) {}
        for (Solver solver : List.of(
                new Solver("Fast", fast.seconds(), fastFlow),
                new Solver("Its scalar path", scalar, scalarFlow),
                new Solver("Reference, scaled", reference, referenceFlow))) {
            System.out.println(Text.format(
                    "| %s | %s | %s | %s | %+.3f %% |",
                    name,
                    solver.name(),
                    Text.rounded(solver.seconds(), 3),
                    Text.rounded(solver.seconds() / fast.seconds(), 3),
                    100 * (solver.flow() / converged - 1)));
        }
        return fast;
    }

    /** The seconds of one operation in JMH's best iteration, with the launcher's options. */
    private static double jmh(String method, String scenario, int threads) throws RunnerException {
        return new Runner(new OptionsBuilder()
                                .include("\\." + method + "$")
                                .param("scenario", scenario)
                                .threads(threads)
                                .mode(Mode.AverageTime)
                                .timeUnit(TimeUnit.NANOSECONDS)
                                .forks(1)
                                .warmupIterations(2)
                                .warmupTime(TimeValue.seconds(2))
                                .measurementIterations(7)
                                .measurementTime(TimeValue.seconds(1))
                                .jvmArgs(
                                        "--add-modules=jdk.incubator.vector",
                                        "@src/dist/bin/jvm.options",
                                        "@src/dist/bin/gc.options")
                                .shouldFailOnError(true)
                                .verbosity(VerboseMode.SILENT)
                                .build())
                        .runSingle()
                        .getPrimaryResult()
                        .getStatistics()
                        .getMin()
                / 1e9;
    }

    private static void parts(Timing year) throws RunnerException {
        header("Part of the year, by JMH", "Seconds", "Comparison");
        double steps = KernelBenchmark.laneSteps("bundala");
        double step = jmh("kernel", "bundala", 1);
        row(
                "The floor: Bundala's steps in the bare kernel",
                step * steps,
                Text.format(
                        "%.2f ns a lane-step; the whole process takes %s",
                        step * 1e9, times(year.seconds() / step / steps, "as long")));
        double shared = jmh("kernel", "bundala", 2) * steps / 2;
        row(
                "The same shared by two threads",
                shared,
                "The whole process takes " + times(year.seconds() / shared, "as long"));
        double vessel = jmh("kernel", "saint-martins", 1);
        row(
                "Saint Martin's steps",
                vessel * KernelBenchmark.laneSteps("saint-martins"),
                Text.format("%.2f ns a lane-step", vessel * 1e9));
        double signal = jmh("synthesis", "bundala", 1);
        row(
                "Bundala's waves",
                signal * 3 * YEAR_HOURS,
                Text.format("%.1f microseconds a float and hour", signal * 1e6));
        row("Its plant", jmh("plant", "", 1), "");
        row("Writing its `plant.parquet`", jmh("parquet", "", 1), "");
        double one = jmh("oneThread", "", 1);
        double two = jmh("twoThreads", "", 1);
        row("Its simulation phase on two threads", two, times(one / two, "as fast as on one"));
    }

    private void scaling(Timing year) throws IOException, InterruptedException {
        header("Whole process", "Seconds", "Comparison");
        Timing decade = job(1, "", "run bundala --duration=10y");
        row(
                "Bundala for ten years",
                decade.seconds(),
                times(decade.seconds() / year.seconds(), "one year")
                        + Text.format("; peak memory %.0f MB against %.0f", decade.megabytes(), year.megabytes()));
        double thirty = job(1, "", "run bundala --set=converters[0].count=30").seconds();
        row("Bundala with 30 floats", thirty, times(thirty / year.seconds(), "three floats"));
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        double bare = Timing.of(11, "", List.of(java, "-cp", "target/jmh/classes", Timing.Nothing.class.getName()))
                .seconds();
        row("A bare JVM", bare, "");
        double help = wavelift(11, "", "--help").seconds();
        row("`--help`", help, times(help / bare, "that"));
        double check = wavelift(11, "", "check", "scenarios/bundala.yaml").seconds();
        row("`check` of Bundala", check, times(check / bare, "that"));
        double island =
                wavelift(11, "", "check", "scenarios/saint-martins.yaml").seconds();
        row("`check` of Saint Martin's", island, times(island / bare, "that"));
    }

    private void otherJobs(Timing year) throws IOException, InterruptedException {
        double resort = job(3, "", "run bundala-resort").seconds();
        row("A year of the Bundala resort", resort, "");
        row("A year of the carpet", job(1, "", "run wave-carpet").seconds(), "");
        row("A year of the funnel", job(1, "", "run wave-funnel").seconds(), "");
        double storms = job(1, "", "storm bundala --hs=4.8 --tp=12 --seeds=100").seconds();
        row("100 three-hour storms at Bundala", storms, times(storms / year.seconds(), "its year"));
        double sizes = job(1, "", "sweep bundala-resort --vary=reservoir.chambers[0].capacity_m3=100..10000:100")
                .seconds();
        row("The resort with 100 reservoir sizes", sizes, times(sizes / resort, "its year"));
        double seeds = job(1, "", "sweep bundala-resort --set=converters[0].spacing_m=0 --seeds=60")
                .seconds();
        row(
                "The resort with its floats abreast, 60 seeds",
                seeds,
                Text.format(
                        "%.2f core-seconds a year", seeds * Runtime.getRuntime().availableProcessors() / 60));
        double longRecord = describe(40);
        row("`resource` on 40 years of hours, in 512 MB", longRecord, times(longRecord / describe(4), "4 years"));
    }

    private double describe(int years) throws IOException, InterruptedException {
        LocalDateTime start = LocalDateTime.of(1980, 1, 1, 0, 0);
        Stream<String> rows = IntStream.range(0, years * YEAR_HOURS)
                .mapToObj(hour -> Text.format(
                        "%s,%.2f,%.1f",
                        start.plusHours(hour),
                        2 + StrictMath.sin(hour / 37.0) + StrictMath.sin(hour / 1000.0) / 2,
                        9 + StrictMath.sin(hour / 91.0)));
        Path file = Files.write(
                scratch.file("record.csv"),
                Stream.concat(Stream.of("time,hs,tp"), rows).toList());
        return wavelift(1, "-Xmx512m", "resource", file.toString()).seconds();
    }
}
