package org.wavelift.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wavelift.converter.heave.FloatArray;
import org.wavelift.engine.Model;
import org.wavelift.input.InputException;
import org.wavelift.output.OutputFolder;
import org.wavelift.output.StormWriter;
import org.wavelift.output.text.StormText;
import org.wavelift.report.Report;
import org.wavelift.scenario.Scenario;
import org.wavelift.storm.DesignSeas;
import org.wavelift.storm.StormShape;
import org.wavelift.storm.StormStudy;
import org.wavelift.storm.Verdict;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "storm",
        description = "Judge whether each converter survives its site's worst storm.",
        footer = "%nExample: wavelift storm bundala.yaml --return-period 50 --seeds 30")
final class StormCommand extends Subcommand {

    @Mixin
    ScenarioOptions options = new ScenarioOptions();

    @Mixin
    ResultOptions results = new ResultOptions();

    @Mixin
    ReturnPeriodOption returnPeriod = new ReturnPeriodOption();

    @Option(names = "--hs", paramLabel = "M", description = "With --tp, try this sea instead of the site's extremes.")
    @Nullable
    Double hs;

    @Option(names = "--tp", paramLabel = "S", description = "Its peak period.")
    @Nullable
    Double tp;

    @Option(names = "--seeds", paramLabel = "N", description = "Realisations of each sea; 16 by default.")
    int seeds = 16;

    @Option(
            names = "--shape",
            paramLabel = "SHAPE",
            description = "steady (three hours, the default), building (11 hours) or focused (one group).")
    StormShape shape = StormShape.STEADY;

    @Option(
            names = "--fatigue",
            description = "Also follow the rod through the scenario's ordinary year, for its life.")
    boolean fatigue;

    @Option(names = "--strict", description = "Exit with code 3 if any verdict is a failure.")
    boolean strict;

    @Override
    public Integer call() throws IOException {
        Scenario scenario = options.read();
        List<FloatArray> floats = FloatArray.among(scenario.model().converters());
        if (scenario.model().converters().stream()
                .allMatch(converter -> converter.bulk().devices() == 0)) {
            throw InputException.in(options.file, "converters: expected one with a part in the sea");
        }
        if (fatigue
                && floats.stream().allMatch(array -> array.structure().fatigue().isEmpty())) {
            throw InputException.in(
                    options.file,
                    "--fatigue needs a float with an S-N curve, such as limits.fatigue: {strength_pa: 71e6}");
        }
        within("--seeds", seeds, 1, 10_000);
        int threads = results.threads();
        DesignSeas seas = seas(scenario);
        Path path = results.folder(Scenario.stem(options.file) + "-storm");
        StormWriter report;
        try (OutputFolder folder = new OutputFolder(path, StormWriter.MARKER, results.force)) {
            tell(scenario.notes());
            try (Progress progress = new Progress(spec, "Simulating")) {
                report = new StormWriter(
                        scenario,
                        new StormStudy(scenario.model(), scenario.storm(), seas, shape, seeds, threads)
                                .run(fatigue, progress));
            }
            report.write(folder);
            warn(Report.finish(folder));
        }
        tell(report.warnings());
        print(new StormText(scenario, report.study()).text() + Report.whereToLook(path));
        boolean failed = report.study().verdict() == Verdict.FAIL
                || report.study().fatigue().stream().anyMatch(rod -> rod.verdict() == Verdict.FAIL);
        return strict && failed ? Main.VERDICT_FAILED : 0;
    }

    private DesignSeas seas(Scenario scenario) {
        Model model = scenario.model();
        if (hs != null && tp != null && returnPeriod.given == null) {
            return DesignSeas.given(
                    model.sea(), scenario.storm(), within("--hs", hs, 0.01, 30), within("--tp", tp, 1, 40));
        }
        if (hs != null || tp != null) {
            throw new InputException("expected either --return-period, or both --hs and --tp");
        }
        return DesignSeas.onContour(model, scenario.storm(), returnPeriod.years())
                .orElseThrow(
                        () -> InputException.in(
                                options.file,
                                "sea: it holds too few storms for a return value; give --hs and --tp, or a sea of at least a year that varies"));
    }
}
