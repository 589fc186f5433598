package org.wavelift.output;

import static org.wavelift.core.Physics.GRAVITY;

import java.time.Instant;
import java.time.LocalDate;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wavelift.core.Finding;
import org.wavelift.core.Text;
import org.wavelift.core.Timeline;
import org.wavelift.input.waves.WaveRows;
import org.wavelift.output.json.Json;
import org.wavelift.output.json.JsonText;
import org.wavelift.output.text.ExtremesText;
import org.wavelift.output.text.TextTable;
import org.wavelift.sea.PeriodKind;
import org.wavelift.sea.SeaState;
import org.wavelift.sea.climate.ClimateFit;
import org.wavelift.sea.climate.WaveRecord;
import org.wavelift.sea.climate.WaveRecord.Observation;
import org.wavelift.storm.Extremes;
import org.wavelift.storm.SeaHistory;

/** A wave record described: its cover, its months, its scatter, its extremes and the synthetic climate to match. */
public final class ResourceReport {
    private static final double DENSITY = 1025;

    private final List<Observation> rows;
    private final WaveRows.Counts counts;
    private final WaveRecord record;
    private final ClimateFit fit;
    private final Extremes extremes;

    /** The lengths of the gaps, in hours. */
    private final int[] gaps;

    /** Means over some rows. Power is that of deep water, in kW/m. */
    private record Means(int rows, double hs, double tp, double te, double power) {
        static Means of(List<Observation> rows) {
            Function<ToDoubleFunction<SeaState.Irregular>, Double> mean = quantity -> rows.stream()
                    .map(Observation::state)
                    .mapToDouble(quantity)
                    .average()
                    .orElse(Double.NaN);
            return new Means(
                    rows.size(),
                    mean.apply(SeaState::hs),
                    mean.apply(SeaState::tp),
                    mean.apply(ResourceReport::te),
                    mean.apply(sea -> DENSITY
                            * GRAVITY
                            * GRAVITY
                            * sea.hs()
                            * sea.hs()
                            * ResourceReport.te(sea)
                            / (64 * Math.PI)
                            / 1000));
        }

        Json into(Json json) {
            return json.with("valid_records", rows)
                    .with("mean_hs_m", hs)
                    .with("mean_tp_s", tp)
                    .with("mean_te_s", te)
                    .with("mean_power_kw_m", power);
        }
    }

    public ResourceReport(WaveRows.Series series, double returnPeriod) {
        rows = series.observations();
        counts = series.counts();
        record = new WaveRecord(rows);
        fit = ClimateFit.of(record);
        extremes = Extremes.of(SeaHistory.of(record, 0), returnPeriod);
        gaps = record.gaps();
    }

    private static double te(SeaState.Irregular sea) {
        return sea.hs() == 0 ? sea.tp() : sea.tp() * sea.shape().overTp(PeriodKind.TE);
    }

    public List<String> warnings() {
        return Stream.concat(
                        counts.mended().stream(),
                        extremes.estimates().isEmpty()
                                ? Stream.empty()
                                : Finding.warnings(extremes.cautions()).stream())
                .toList();
    }

    private Map<Month, Means> months() {
        return rows.stream()
                .collect(Collectors.groupingBy(
                        row -> LocalDate.ofEpochDay(Math.floorDiv(row.epochSecond(), Timeline.DAY))
                                .getMonth(),
                        TreeMap::new,
                        Collectors.collectingAndThen(Collectors.toList(), Means::of)));
    }

    private double maxHs() {
        return rows.stream().mapToDouble(row -> row.state().hs()).max().orElseThrow();
    }

    private double coverage() {
        return 1 - (double) Arrays.stream(gaps).sum() / record.timeline().hours();
    }

    private String time(int row) {
        return Instant.ofEpochSecond(rows.get(row).epochSecond()).toString();
    }

    /** Percent of the rows by Hs and then Te, in bins of the given widths from 0. */
    private double[][] scatter(double heightBin, double periodBin) {
        double longest = rows.stream().mapToDouble(row -> te(row.state())).max().orElseThrow();
        double[][] percent = new double[(int) (maxHs() / heightBin) + 1][(int) (longest / periodBin) + 1];
        rows.forEach(row -> percent[(int) (row.state().hs() / heightBin)][(int) (te(row.state()) / periodBin)] +=
                100.0 / rows.size());
        return percent;
    }

    public String json() {
        Json json = Means.of(rows)
                .into(new Json())
                .with("max_hs_m", maxHs())
                .with("return_period_years", extremes.returnPeriod())
                .with(
                        "return_hs_m",
                        extremes.estimates().isEmpty()
                                ? Double.NaN
                                : extremes.estimates().get(0).hs())
                .with("first", time(0))
                .with("last", time(rows.size() - 1))
                .with("interval_s", WaveRecord.usualIntervalSeconds(rows))
                .with("coverage", coverage())
                .with("gaps", gaps.length)
                .with("longest_gap_h", Arrays.stream(gaps).max().orElse(0))
                .with("missing", counts.missing())
                .with("dropouts", counts.dropouts())
                .with("duplicates", counts.duplicates())
                .with("out_of_order", counts.outOfOrder())
                .with("without_period", counts.withoutPeriod())
                .with("variability", fit.wander().variability())
                .with("persistence_h", fit.wander().persistenceHours())
                .with(
                        "monthly",
                        months().entrySet().stream()
                                .map(month -> month.getValue()
                                        .into(new Json()
                                                .with("month", month.getKey().getValue())))
                                .toList())
                .with("extremes", ExtremesText.json(extremes))
                .with(
                        "scatter",
                        new Json()
                                .with("hs_bin_m", 0.5)
                                .with("te_bin_s", 1)
                                .with(
                                        "percent",
                                        Arrays.stream(scatter(0.5, 1))
                                                .map(row -> Arrays.stream(row)
                                                        .boxed()
                                                        .toList())
                                                .toList()));
        return JsonText.write(json);
    }

    public String text() {
        Means all = Means.of(rows);
        TextTable cover = new TextTable(1)
                .row(
                        "Covers",
                        time(0) + " to " + time(rows.size() - 1) + ", every "
                                + Text.plain(WaveRecord.usualIntervalSeconds(rows) / 60.0) + " min")
                .row(
                        "Valid rows",
                        Text.format(
                                "%,d; %,d more mark the height as missing, and %,d were out of order",
                                rows.size(), counts.missing(), counts.outOfOrder()))
                .row(
                        "Coverage",
                        Text.format(
                                "%.1f %%; %d gaps, the longest %d h",
                                100 * coverage(),
                                gaps.length,
                                Arrays.stream(gaps).max().orElse(0)))
                .row("Hs", Text.format("mean %.3f m, highest %.2f m", all.hs(), maxHs()))
                .row("Power", Text.format("%.1f kW/m in deep water", all.power()));
        TextTable months = new TextTable().row("Month", "Rows", "Hs, m", "Tp, s", "Te, s", "Power, kW/m");
        months().forEach((month, means) -> months.row(
                month.getDisplayName(TextStyle.SHORT, Locale.ENGLISH),
                Text.format("%,d", means.rows()),
                Text.format("%.2f", means.hs()),
                Text.format("%.2f", means.tp()),
                Text.format("%.2f", means.te()),
                Text.format("%.1f", means.power())));
        return cover.toString() + months + scatterText() + ExtremesText.of(extremes) + seaBlock(all);
    }

    private String scatterText() {
        double heightBin = maxHs() > 6 ? 1 : 0.5;
        double[][] percent = scatter(heightBin, 2);
        int[] used = IntStream.range(0, percent[0].length)
                .filter(column -> Arrays.stream(percent).anyMatch(row -> row[column] > 0))
                .toArray();
        TextTable table = new TextTable()
                .row(Stream.concat(
                                Stream.of("% by Hs, m and Te, s"),
                                Arrays.stream(used).mapToObj(column -> 2 * column + "-" + (2 * column + 2)))
                        .toList());
        for (int i = 0; i < percent.length; i++) {
            double[] row = percent[i];
            table.row(Stream.concat(
                            Stream.of(Text.plain(i * heightBin) + "-" + Text.plain((i + 1) * heightBin)),
                            Arrays.stream(used)
                                    .mapToObj(column -> row[column] == 0
                                            ? ""
                                            : row[column] < 0.005 ? "<0.01" : Text.format("%.2f", row[column])))
                    .toList());
        }
        return table.toString();
    }

    private String seaBlock(Means all) {
        BiFunction<double[], Double, String> list = (values, otherwise) -> Arrays.stream(values)
                .mapToObj(value -> Text.format("%.2f", Double.isNaN(value) ? otherwise : value))
                .collect(Collectors.joining(", ", "[", "]"));
        return Text.format(
                """
                # A synthetic sea fitted to this record, to paste into a scenario%s
                sea:
                  type: monthly
                  hs_m: %s
                  tp_s: %s
                  variability: %.2f
                  persistence_h: %.0f
                  period_exponent: %.2f
                """,
                Arrays.stream(fit.hs()).anyMatch(Double::isNaN)
                        ? ". Months that it lacks are assumed to have its mean"
                        : "",
                list.apply(fit.hs(), all.hs()),
                list.apply(fit.tp(), all.tp()),
                fit.wander().variability(),
                fit.wander().persistenceHours(),
                fit.wander().periodExponent());
    }
}
