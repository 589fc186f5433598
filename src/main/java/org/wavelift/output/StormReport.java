package org.wavelift.output;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.apache.parquet.schema.Type;
import org.wavelift.converter.Component;
import org.wavelift.core.Text;
import org.wavelift.scenario.Scenario;
import org.wavelift.sea.Survival;
import org.wavelift.storm.Assessment;
import org.wavelift.storm.Assessment.Finding;
import org.wavelift.storm.DesignSeas;
import org.wavelift.storm.Quantiles;
import org.wavelift.storm.RodFatigue;

/** A storm study as files and as text. */
public record StormReport(Scenario scenario, Assessment study) {
    public static final String MARKER = "storm.json";

    /** Above this, the two solvers did not find the same peak. */
    private static final double SOLVERS_AGREE = 0.05;

    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(study.seas().cautions());
        if (study.solverDifference() > SOLVERS_AGREE) {
            warnings.add(Text.format(
                    "a worst event moved by %.0f %% in the reference solver: the motion is chaotic in this sea, so use more seeds",
                    100 * study.solverDifference()));
        }
        return warnings;
    }

    public void write(OutputFolder folder) throws IOException {
        writeMaxima(folder.file("maxima.parquet"));
        List<Type> columns = Stream.of(
                        "elapsed_s",
                        "elevation_m",
                        "heave_m",
                        "velocity_m_s",
                        "pump_force_n",
                        "end_stop_n",
                        "rod_force_n",
                        "anchor_n")
                .map(ParquetTable::number)
                .toList();
        try (ParquetTable table =
                new ParquetTable(folder.file("worst.parquet"), columns, RunWriter.metadata(scenario))) {
            study.worst()
                    .forEach(at -> table.add(at.elapsed())
                            .add(at.elevation())
                            .add(at.heave())
                            .add(at.velocity())
                            .add(at.pumpForce())
                            .add(at.stopForce())
                            .add(at.rodForce())
                            .add(at.anchorForce())
                            .endRow());
            table.finish();
        }
        folder.write("scenario.yaml", scenario.resolved());
        folder.write(MARKER, JsonText.write(tree()));
    }

    private void writeMaxima(Path file) throws IOException {
        List<Type> columns = new ArrayList<>(List.of(
                ParquetTable.text("converter"),
                ParquetTable.text("mode"),
                ParquetTable.text("solver"),
                ParquetTable.whole("seed")));
        Stream.concat(
                        Stream.of("hs_m", "tp_s", "sea_level_m", "max_heave_m"),
                        Arrays.stream(Component.values()).map(Component::key))
                .forEach(name -> columns.add(ParquetTable.number(name)));
        try (ParquetTable table = new ParquetTable(file, columns, RunWriter.metadata(scenario))) {
            for (Assessment.Trial trial : study.trials()) {
                table.add(trial.converter())
                        .add(mode(trial))
                        .add(trial.resolved() ? "reference" : "fast")
                        .addWhole(trial.seed());
                table.add(trial.point().sea().hs())
                        .add(trial.point().sea().tp())
                        .add(trial.point().level())
                        .add(trial.loads().highestHeave());
                Arrays.stream(Component.values())
                        .forEach(component -> table.add(trial.loads().of(component)));
                table.endRow();
            }
            table.finish();
        }
    }

    private Survival survival() {
        return scenario.model().sea().survival();
    }

    private String mode(Assessment.Trial trial) {
        return trial.sheltering() ? Text.key(survival().mode()) : "working";
    }

    private static Json point(Json into, DesignSeas.Point point) {
        return into.with("hs_m", point.sea().hs())
                .with("tp_s", point.sea().tp())
                .with("sea_level_m", point.level());
    }

    private Json tree() {
        Json json = new Json()
                .with("format", Scenario.FORMAT)
                .with("version", Resources.version())
                .with("name", scenario.name())
                .with("hs_m", study.seas().hs())
                .with("offshore_hs_m", study.seas().offshoreHs())
                .with("shape", Text.key(study.shape()))
                .with("seeds", study.seeds())
                .with("survival_mode", Text.key(survival().mode()))
                .with("verdict", study.verdict().words());
        Assessment.governing(study.findings())
                .ifPresent(finding -> json.with("governs", Text.key(finding.component())));
        study.seas()
                .extremes()
                .ifPresent(extremes -> json.with("return_period_years", extremes.returnPeriod())
                        .with("extremes", ExtremesText.json(extremes))
                        .with(
                                "observed",
                                extremes.estimates().get(0).observed().stream()
                                        .map(storm -> new Json()
                                                .with("return_period_years", storm.returnPeriod())
                                                .with("hs_m", storm.hs()))
                                        .toList())
                        .with(
                                "contour",
                                study.seas().offshore().stream()
                                        .map(sea -> new Json()
                                                .with("hs_m", sea.hs())
                                                .with("tp_s", sea.tp()))
                                        .toList()));
        return json.with(
                        "components",
                        study.findings().stream().map(this::component).toList())
                .with(
                        "seas",
                        study.seas().points().stream()
                                .map(point -> point(new Json(), point))
                                .toList())
                .with("solver_difference", study.solverDifference())
                .with(
                        "fatigue",
                        study.fatigue().stream()
                                .map(rod -> new Json()
                                        .with("converter", rod.converter())
                                        .with("equivalent_load_n", rod.equivalentLoad())
                                        .with("damage_per_year", rod.damagePerYear())
                                        .with("life_years", rod.lifeYears())
                                        .with("required_years", rod.requiredYears())
                                        .with("verdict", rod.verdict().words()))
                                .toList())
                .with("assumptions", scenario.assumptions())
                .with(
                        "warnings",
                        Stream.concat(scenario.notes().stream(), warnings().stream())
                                .toList());
    }

    private Json component(Finding finding) {
        return point(
                new Json()
                        .with("name", Text.key(finding.component()))
                        .with("converter", finding.worst().converter())
                        .with("unit", finding.component().unit())
                        .with("load", finding.load())
                        .with("limit", finding.limit())
                        .with("utilisation", finding.utilisation())
                        .with("verdict", finding.verdict().words())
                        .with("least", Quantiles.of(finding.maxima(), 0))
                        .with("median", Quantiles.of(finding.maxima(), 0.5))
                        .with("most", Quantiles.of(finding.maxima(), 1))
                        .with("load_without_survival", finding.unsheltered())
                        .with("mode", mode(finding.worst())),
                finding.worst().point());
    }

    public String text() {
        DesignSeas seas = study.seas();
        String storm = seas.extremes()
                .map(extremes -> "the " + Text.plain(extremes.returnPeriod()) + "-year storm")
                .orElse("a given storm");
        String governs = Assessment.governing(study.findings())
                .map(finding ->
                        Text.format("; %s governs, at %.2f times its limit", label(finding), finding.utilisation()))
                .orElse("; give the converter limits to get one");
        StringBuilder text = new StringBuilder(Text.format(
                "%s in %s: Hs %.2f m, %d %s, %d %s each\n\nVerdict: %s%s\n\n",
                scenario.name(),
                storm,
                seas.hs(),
                seas.points().size(),
                seas.points().size() == 1 ? "sea" : "seas",
                study.seeds(),
                study.seeds() == 1 ? "seed" : "seeds",
                study.verdict().words(),
                governs));
        text.append(components());
        for (RodFatigue rod : study.fatigue()) {
            text.append(Text.format(
                    "Fatigue of the %s's rod: %s; life %s years against %s, equivalent load %s kN at 1 Hz\n\n",
                    rod.converter(),
                    rod.verdict().words(),
                    rod.lifeYears() > 1e9 ? "unlimited" : TextTable.amount(rod.lifeYears()),
                    Text.plain(rod.requiredYears()),
                    TextTable.amount(rod.equivalentLoad() / 1000)));
        }
        seas.extremes().ifPresent(extremes -> text.append(ExtremesText.of(extremes)));
        return text
                + "This is screening, not certification: the model has heave only, and no breaking waves or moorings.\n";
    }

    private String label(Finding finding) {
        return (study.findings().stream()
                                        .map(each -> each.worst().converter())
                                        .distinct()
                                        .count()
                                > 1
                        ? finding.worst().converter() + ": "
                        : "")
                + Text.key(finding.component()).replace('_', ' ');
    }

    private String components() {
        boolean shelters = survival().mode() != Survival.Mode.NONE;
        TextTable table = new TextTable(1, 6, 7)
                .row(
                        "Component",
                        "",
                        "Median",
                        "Design",
                        "Limit",
                        "Used",
                        "Verdict",
                        "Worst sea",
                        shelters ? "Without " + Text.key(survival().mode()) : "");
        for (Finding finding : study.findings()) {
            Component component = finding.component();
            boolean kilo = Set.of("N", "Pa").contains(component.unit());
            DoubleFunction<String> amount =
                    value -> Double.isNaN(value) ? "" : TextTable.amount(kilo ? value / 1000 : value);
            DesignSeas.Point point = finding.worst().point();
            table.row(
                    label(finding),
                    (kilo ? "k" : "") + component.unit(),
                    amount.apply(Quantiles.of(finding.maxima(), 0.5)),
                    amount.apply(finding.load()),
                    amount.apply(finding.limit().orElse(Double.NaN)),
                    finding.limit().isEmpty() ? "" : Text.format("%.2f", finding.utilisation()),
                    finding.verdict().words(),
                    finding.load() == 0
                            ? ""
                            : Text.format(
                                            "%.1f m, %.1f s",
                                            point.sea().hs(), point.sea().tp())
                                    + (point.level() == 0 ? "" : Text.format(", %+.1f m", point.level())),
                    shelters ? amount.apply(finding.unsheltered()) : "");
        }
        return table.toString();
    }
}
