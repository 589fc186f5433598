package org.wavelift.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.wavelift.core.Text;
import org.wavelift.output.json.Figure;
import org.wavelift.output.text.TextTable;
import org.wavelift.study.SweepPlan.Design;

/** What a sweep comes to: each design's spread over the seeds, its failures, and over a steady sea its matrices. */
final class SweepDigest {
    private static final int MOST_SHOWN = 24;

    private final SweepPlan plan;

    /** By design, then by seed. */
    private final Map<Integer, double[]> plantFactors = new TreeMap<>();

    /** By design, means over the seeds: m3/s, and the kW that lifts it. */
    private final double[] flows;

    private final double[] powers;
    private long failed;
    private String firstError = "";

    SweepDigest(SweepPlan plan) {
        this.plan = plan;
        flows = new double[plan.designs().size()];
        powers = new double[flows.length];
    }

    private static double figure(SweepTask.Row row, String name) {
        return row.figure(IntStream.range(0, Figure.ALL.size())
                .filter(i -> Figure.ALL.get(i).name().equals(name))
                .findFirst()
                .orElseThrow());
    }

    void add(Design design, int seed, SweepTask.Row row) {
        if (!row.error().isEmpty() && failed++ == 0) {
            firstError = row.error();
        }
        plantFactors.computeIfAbsent(design.index(), index -> new double[plan.seeds()])[seed] =
                figure(row, "plant_factor");
        flows[design.index()] += figure(row, "mean_inflow_m3_s") / plan.seeds();
        powers[design.index()] += figure(row, "lifted_kwh") / figure(row, "hours") / plan.seeds();
    }

    Map<String, String> matrices() {
        return failed > 0 ? Map.of() : new SeaMatrices(plan).of(flows, powers);
    }

    String text() {
        StringBuilder text = new StringBuilder(Text.format(
                "%s: %,d runs (designs: %,d, seeds: %,d)\n\n",
                plan.example().name(), plan.runs(), flows.length, plan.seeds()));
        Map<String, String> matrices = matrices();
        matrices.forEach((name, csv) -> {
            TextTable table = new TextTable();
            csv.replaceFirst("^0", "Hs, m \\\\ Te, s").lines().forEach(line -> table.row(line.split(",(?! )", -1)));
            text.append(
                            name.equals(SeaMatrices.FLOW)
                                    ? "One device's flow, m3/s ("
                                    : "One device's lifting power, kW (")
                    .append(name)
                    .append(")\n")
                    .append(table);
        });
        if (matrices.isEmpty()) {
            text.append(designs());
        }
        return text
                + (failed == 0 ? "" : Text.format("%,d runs failed; the first because of %s\n", failed, firstError));
    }

    private String designs() {
        List<String> header =
                new ArrayList<>(plan.axes().stream().map(Axis::key).toList());
        header.addAll(
                plan.seeds() > 1
                        ? List.of("Plant factor", "95 % interval", "P50", "P90", "Inflow, m3/s")
                        : List.of("Plant factor", "Inflow, m3/s"));
        TextTable table = new TextTable().row(header);
        plantFactors.entrySet().stream().limit(MOST_SHOWN).forEach(entry -> {
            List<String> cells =
                    new ArrayList<>(plan.designs().get(entry.getKey()).values());
            Spread spread = new Spread(entry.getValue());
            if (Double.isNaN(spread.mean())) {
                cells.add("failed");
            } else {
                cells.add(Text.format("%.4f", spread.mean()));
                if (plan.seeds() > 1) {
                    cells.addAll(List.of(
                            Text.format(
                                    "%.4f to %.4f",
                                    spread.mean() - spread.halfWidth(), spread.mean() + spread.halfWidth()),
                            Text.format("%.4f", spread.exceededBy(0.5)),
                            Text.format("%.4f", spread.exceededBy(0.9))));
                }
                cells.add(Text.format("%.4f", flows[entry.getKey()]));
            }
            table.row(cells);
        });
        return table
                + (flows.length > MOST_SHOWN
                        ? Text.format("The other %,d designs are in runs.parquet.\n", flows.length - MOST_SHOWN)
                        : "");
    }
}
