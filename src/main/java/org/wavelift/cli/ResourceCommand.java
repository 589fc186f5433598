package org.wavelift.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wavelift.core.Finding;
import org.wavelift.core.Resources;
import org.wavelift.input.FilePatterns;
import org.wavelift.input.InputException;
import org.wavelift.input.table.TableOptions;
import org.wavelift.input.waves.RecordOptions;
import org.wavelift.input.waves.WaveFiles;
import org.wavelift.input.waves.WaveRows;
import org.wavelift.output.OutputFolder;
import org.wavelift.output.json.Json;
import org.wavelift.output.json.JsonText;
import org.wavelift.output.json.Resource;
import org.wavelift.output.text.ResourceText;
import org.wavelift.report.Report;
import org.wavelift.scenario.Scenario;
import org.wavelift.sea.Jonswap;
import org.wavelift.sea.PeriodKind;
import org.wavelift.sea.SpectralShape;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "resource",
        description = "Describe a wave record, and fit a synthetic sea to it.",
        footer = "%nExample: wavelift resource era5.nc --at 53,4")
final class ResourceCommand extends Subcommand {
    private static final double GAMMA = 3.3;

    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description = "The record; several files, or a pattern, are read as one.")
    List<String> names = new ArrayList<>();

    @Mixin
    ReturnPeriodOption returnPeriod = new ReturnPeriodOption();

    @Option(
            names = "--period",
            paramLabel = "tp|te|tz|tm",
            description = "Which period the file gives, where its header does not say.")
    @Nullable
    PeriodKind period;

    @Option(
            names = "--at",
            split = ",",
            paramLabel = "LAT,LON",
            hideParamSyntax = true,
            description = "The point to pick from a grid.")
    List<Double> at = new ArrayList<>();

    @Option(
            names = "--columns",
            split = ",",
            paramLabel = "KEY=NAME",
            description = "The columns of time, hs and period, as in hs=WaveHt.")
    Map<String, String> columns = new HashMap<>();

    @Option(names = "--date-order", paramLabel = "dmy|mdy", description = "For dates that could be read either way.")
    TableOptions.@Nullable DateOrder dateOrder;

    @Option(names = "--decimal", paramLabel = "point|comma", description = "For numbers that could be read either way.")
    TableOptions.@Nullable Decimal decimal;

    @Option(names = "--sheet", paramLabel = "NAME", description = "Of a workbook; the longest by default.")
    @Nullable
    String sheet;

    @Option(names = "--json", description = "Print JSON instead of tables.")
    boolean json;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The folder for its page; by default one in results/, or none with --json.")
    @Nullable
    Path out;

    @Option(names = "--force", description = "Replace finished results in that folder.")
    boolean force;

    @Override
    public Integer call() throws IOException {
        double years = returnPeriod.years();
        RecordOptions options = options();
        List<Path> files = names.stream()
                .flatMap(name -> {
                    List<Path> found = FilePatterns.expand(Path.of("."), name);
                    if (found.isEmpty()) {
                        throw new InputException(name + ": no such file");
                    }
                    return found.stream();
                })
                .toList();
        List<String> notes = new ArrayList<>();
        SpectralShape shape = new Jonswap(GAMMA);
        WaveRows.Series series =
                new WaveFiles(options, shape, notes::add).orScatterYear().read(files);
        Resource resource = new Resource(series, shape, years);
        notes.addAll(Finding.warnings(resource.findings()));
        Json tree = resource.tree().with("warnings", notes);
        String text = json ? JsonText.write(tree) : ResourceText.of(resource, tree);
        warn(notes);
        if (out != null || !json) {
            Path folder = out != null
                    ? out
                    : force ? Path.of("results", stem(files)) : ResultOptions.firstFree(stem(files), "");
            tree.with("name", String.valueOf(files.get(0).getFileName()))
                    .with("version", Resources.version())
                    .with("days", resource.days());
            boolean written = write(folder, tree);
            text += written && !json
                    ? "# The report is "
                            + folder.resolve(Report.FILE).toString().replace('\n', ' ') + "\n"
                    : "";
        }
        print(text);
        return 0;
    }

    private static String stem(List<Path> files) {
        return Scenario.stem(files.get(0)) + "-resource";
    }

    /** Where no folder was asked for, the answer does not hang on being able to make one. */
    private boolean write(Path path, Json tree) throws IOException {
        try (OutputFolder folder = new OutputFolder(path, Resource.MARKER, force)) {
            folder.write(Resource.MARKER, JsonText.write(tree));
            warn(Report.finish(folder));
            return Files.exists(path.resolve(Report.FILE));
        } catch (InputException refused) {
            if (out != null) {
                throw refused;
            }
            warn(List.of("no page was written: " + refused.getMessage()));
            return false;
        }
    }

    private RecordOptions options() {
        if (!Set.of("time", "hs", "period").containsAll(columns.keySet())) {
            throw new InputException("--columns: expected the keys time, hs and period, found " + columns.keySet());
        }
        if (!at.isEmpty() && at.size() != 2) {
            throw new InputException("--at: expected LAT,LON in degrees north and east, such as 53,4");
        }
        return new RecordOptions(
                new TableOptions(columns.get("time"), sheet, dateOrder, decimal, null),
                columns.get("hs"),
                columns.get("period"),
                period,
                at.isEmpty()
                        ? null
                        : new RecordOptions.Position(
                                within("--at", at.get(0), -90, 90), within("--at", at.get(1), -360, 360)));
    }
}
