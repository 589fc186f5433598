package org.wavelift.report;

import static org.wavelift.core.Text.amount;
import static org.wavelift.report.Words.percent;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Month;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.wavelift.core.Finding;
import org.wavelift.core.Text;
import org.wavelift.core.Timeline;
import org.wavelift.output.json.EnergyPath;
import org.wavelift.output.json.Json;
import org.wavelift.output.json.Yearly;
import org.wavelift.report.Page.Item;
import org.wavelift.report.Plot.Style;

/** The page of a run. */
final class RunPage {
    /** A run of at most this many hours is shown from plant.parquet. */
    private static final int SHORT_RUN = 72;
    /** Longer runs fold their months into one calendar year. */
    private static final int MOST_MONTHS = 24;

    private static final String FLOW = "m\u00b3/s";

    private final Stored run;
    private final Json summary;
    private final History history;
    private final Page page;
    private final boolean generates;
    private final boolean hasLoad;
    private final boolean pumps;

    RunPage(Stored run) {
        this.run = run;
        summary = run.summary();
        history = new History(run, run.table("hourly.parquet"));
        generates = summary.number("rated_kw") > 0;
        hasLoad = summary.number("energy.demand_kwh") > 0;
        pumps = run.pumps();
        page = new Page(
                "Wavelift run",
                summary.text("name"),
                Text.format(
                        "%s from %s, seed %s",
                        span(summary.number("hours")),
                        OffsetDateTime.parse(summary.text("start")).toLocalDate(),
                        summary.entries().getOrDefault("seed", "")));
    }

    private static String span(double hours) {
        if (hours < 1) {
            return Words.count(Math.rint(hours * Timeline.HOUR), "second");
        }
        return hours <= SHORT_RUN ? Words.count(hours, "hour") : Words.count(hours / 24, "day");
    }

    String html() throws IOException {
        answer();
        years();
        PlantDiagram.draw(run, page.section("The plant"));
        PlanViews.rose(page, summary.numbers("sea.rose"), run.scenario().number("site.shore_normal_deg"));
        summary.objects("converters.arrays").forEach(array -> PlanViews.array(page, array));
        energy();
        if (pumps || generates) {
            months();
        }
        timeline();
        unmet();
        durations();
        MotionSection.write(run, page);
        return page.fineprint(summary.texts("warnings"), summary.object("assumptions"), run)
                .html();
    }

    private void answer() {
        List<Item> hindrances = new Hindrances(run, history.shortfall).list();
        double served = summary.number("energy.served_kwh") / summary.number("energy.demand_kwh");
        boolean throttles = run.scenario().objects("units").stream().anyMatch(unit -> unit.has("rated_kw"));
        double byHand = throttles ? Double.NaN : summary.number("hand_estimate.plant_factor");
        String inflow = amount(summary.number("water.mean_inflow_m3_s"), FLOW);
        List<Item> figures = new ArrayList<>();
        String answer = pumps
                ? "The converters pump " + inflow + " on average. The scenario has no turbine."
                : "The scenario has neither a converter nor a turbine.";
        if (!generates
                && hasLoad
                && (run.scenario().has("solar") || run.devices().isEmpty())) {
            answer = "The plant serves " + percent(served)
                    + " of the load without a backup. No wave makes electricity in it.";
            figures.add(new Item(percent(served), "of the load served"));
        }
        if (generates) {
            String factor = Text.format("%.2f", summary.number("plant_factor"));
            answer = "The plant factor is " + factor
                    + (hasLoad
                            ? ", and the plant serves " + percent(served) + " of the load."
                            : history.shortfall.hasLoad() ? "." : ". The scenario has no load.")
                    + hindrances.stream()
                            .findFirst()
                            .map(first -> " What holds it back most is "
                                    + first.name().toLowerCase(Locale.ROOT).replace("no demand", "a lack of demand")
                                    + ".")
                            .orElse(" Nothing holds it back much.");
            figures.add(new Item(
                    factor, "plant factor" + (Double.isFinite(byHand) ? Text.format("; by hand %.2f", byHand) : "")));
            if (summary.number("long_term.years") > 1) {
                figures.add(new Item(
                        Text.format("%.2f", summary.number("long_term.plant_factor.p90")),
                        "or more in nine years of ten (P90)"));
            }
            if (hasLoad) {
                figures.add(new Item(percent(served), "of the load served"));
            }
            figures.add(new Item(
                    amount(summary.number("energy.generated_kwh"), "kWh"),
                    "generated from " + amount(summary.number("rated_kw"), "kW")));
        }
        if (summary.number("energy.solar_kwh") > 0) {
            figures.add(new Item(amount(summary.number("energy.solar_kwh"), "kWh"), "from the panels"));
        }
        if (pumps) {
            figures.add(new Item(inflow, "pumped, on average"));
        }
        if (Double.isFinite(summary.number("economics.cost_per_kwh"))) {
            figures.add(new Item(
                    amount(summary.number("economics.cost_per_kwh"), summary.text("economics.currency")),
                    "a kWh; diesel alone " + amount(summary.number("economics.diesel_alone_per_kwh"), "")));
        }
        if (Double.isFinite(summary.number("economics.net_present_cost"))) {
            figures.add(new Item(
                    amount(summary.number("economics.net_present_cost"), summary.text("economics.currency")),
                    "net present cost"));
        }
        page.answer(answer).items("figures", figures);
        int warnings = summary.texts("warnings").size();
        page.note((generates
                        ? "The plant factor is the energy generated over what the rated power would give if it never stopped. "
                        : "")
                + (warnings > 0
                        ? "See the " + (warnings == 1 ? "warning" : warnings + " warnings") + " at the end."
                        : ""));
        run.found(Finding.Code.ONE_YEAR).forEach(page::note);
        if (!hindrances.isEmpty()) {
            page.section("What holds it back").items("causes", hindrances);
            if (hasLoad || (generates && !history.shortfall.hasLoad())) {
                page.note("Shares of the " + (hasLoad ? "demand" : "rated output")
                        + " come from ideal plants run on the same hourly inflow.");
            }
        }
    }

    private void years() {
        Json term = summary.object("long_term");
        if (!(term.number("years") > 1 && (generates || hasLoad))) {
            return;
        }
        List<Json> whole = summary.objects("yearly").stream()
                .filter(year -> year.is("whole"))
                .toList();
        Plot plot = new Plot(
                "Year",
                whole.stream().map(year -> Text.plain(year.number("year"))).toList());
        for (Yearly figure : Yearly.values()) {
            String key = Text.key(figure);
            if (Double.isFinite(term.number(key + ".p90"))) {
                plot.panel(figure.label()
                                + (figure == Yearly.COST_PER_KWH
                                        ? ", " + summary.text("economics.currency")
                                        : ", share"))
                        .add(
                                figure.label(),
                                Style.BARS,
                                List.of(Colour.GREEN, Colour.ORANGE, Colour.PURPLE)
                                        .get(figure.ordinal()),
                                whole.stream()
                                        .mapToDouble(year -> year.number(key))
                                        .toArray())
                        .level("P90", Colour.BLACK, term.number(key + ".p90"));
            }
        }
        page.section("Year by year")
                .table(Yearly.table(term))
                .note("Half of the whole years reach the P50 or better, and nine in ten the P90.")
                .chart("Each year against the P90", plot.json())
                .folded("Every year", Yearly.table(summary.objects("yearly")));
    }

    private void energy() {
        List<EnergyPath.Step> steps =
                EnergyPath.of(summary, run.pressure("lift_m")).steps();
        if (steps.isEmpty()) {
            return;
        }
        double waves = summary.number("converters.wave_work_kwh");
        Bars bars = new Bars("Energy, kWh");
        double left = 0;
        for (EnergyPath.Step step : steps) {
            boolean stage = step.kind() == EnergyPath.Kind.STAGE;
            double from = stage ? 0 : left;
            left = from + (step.kind() == EnergyPath.Kind.LOSS ? -step.kwh() : step.kwh());
            String label = step.label() + ": " + amount(step.kwh(), "kWh")
                    + (waves > 0 ? " (" + percent(step.kwh() / waves) + ")" : "");
            bars.add(
                    label,
                    Math.max(0, from),
                    Math.max(0, left),
                    stage ? Colour.BLUE : left < from ? Colour.ORANGE : Colour.GREEN);
        }
        page.section("From wave to load")
                .note(
                        "Bars from zero are what is left at each stage, and those between them what is lost or gained on the way.")
                .chart("The energy's path, with each loss", bars.json());
    }

    private void months() {
        boolean fold = summary.objects("monthly").size() > MOST_MONTHS;
        Map<String, List<Json>> months = new LinkedHashMap<>();
        summary.objects("monthly").stream()
                .sorted(Comparator.comparingDouble(month -> fold ? month.number("month") : 0))
                .forEach(month -> months.computeIfAbsent(monthName(month, fold), name -> new ArrayList<>())
                        .add(month));
        Function<String, double[]> means = key -> months.values().stream()
                .mapToDouble(same -> same.stream()
                                .mapToDouble(month -> month.number(key) * month.number("hours"))
                                .sum()
                        / same.stream()
                                .mapToDouble(month -> month.number("hours"))
                                .sum())
                .toArray();
        Plot plot = new Plot(fold ? "Month, over all years" : "Month", List.copyOf(months.keySet()));
        if (pumps) {
            plot.panel("Mean inflow, " + FLOW)
                    .add("Simulated inflow", Style.BARS, Colour.BLUE, means.apply("mean_inflow_m3_s"));
            if (Double.isFinite(summary.number("hand_estimate.mean_inflow_m3_s"))) {
                plot.add("Inflow by the hand method", Style.POINTS, Colour.ORANGE, means.apply("hand_inflow_m3_s"));
            }
            threshold(plot);
        }
        if (generates) {
            plot.panel("Plant factor, share of rated output")
                    .upTo(1)
                    .add("Plant factor", Style.BARS, Colour.GREEN, means.apply("plant_factor"));
        }
        page.section("Month by month").chart("Monthly inflow and plant factor", plot.json());
    }

    private String monthName(Json month, boolean fold) {
        String name = Month.of((int) month.number("month")).name();
        boolean oneYear =
                summary.objects("monthly").stream().allMatch(other -> other.number("year") == month.number("year"));
        return name.charAt(0)
                + name.substring(1, 3).toLowerCase(Locale.ROOT)
                + (fold || oneYear ? "" : " " + (int) month.number("year"));
    }

    /** The least inflow at which a unit starts; or else the flow that fixed units take. */
    private void threshold(Plot plot) {
        List<Json> units = run.scenario().objects("units");
        OptionalDouble threshold = units.stream()
                .mapToDouble(unit -> unit.number("control.threshold_m3_s"))
                .filter(Double::isFinite)
                .min();
        double flow =
                units.stream().mapToDouble(unit -> unit.number("flow_m3_s")).sum();
        if (threshold.isPresent()) {
            plot.level(
                    "Threshold to start, " + amount(threshold.getAsDouble(), FLOW),
                    Colour.BLACK,
                    threshold.getAsDouble());
        } else if (flow > 0) {
            plot.level("The units' flow, " + amount(flow, FLOW), Colour.BLACK, flow);
        }
    }

    private void timeline() {
        boolean fine = summary.number("hours") <= SHORT_RUN
                && run.scenario().number("output.plant_interval_s") < Timeline.HOUR
                && Files.exists(run.folder().resolve("plant.parquet"));
        History shown = fine ? new History(run, run.table("plant.parquet")) : history;
        if (shown.times().length < 2) {
            return;
        }
        Plot plot = new Plot("Local time", Plot.Scale.TIME, shown.times())
                .panel("Significant wave height, m")
                .add("Sea", Style.AREA, Colour.SKY, shown.means("hs_m"));
        if (pumps) {
            threshold(plot.panel("Inflow, " + FLOW).add("Inflow", Style.LINE, Colour.BLUE, shown.means("inflow_m3_s")));
        }
        if (run.chambers("capacity_m3") > 0) {
            plot.panel("Level of the reservoir, m\u00b3")
                    .add("Stored water", Style.AREA, Colour.PURPLE, shown.means("stored_m3"));
        }
        if (run.scenario().has("battery")) {
            plot.panel("Battery, kWh").add("Charge", Style.AREA, Colour.BLACK, shown.means("battery_kwh"));
        }
        power(plot, "Power, kW", shown::means);
        page.section("Through the run")
                .note((shown.stride > 1 ? "The finest points are means over " + shown.stride + " hours. " : "")
                        + "Zoom with the buttons, and drag the bar below to move.")
                .chart("Sea, inflow, level, generation and load against time", plot.json());
    }

    private void power(Plot plot, String axis, Function<String, double[]> values) {
        if (generates || hasLoad) {
            plot.panel(axis);
        }
        if (hasLoad) {
            plot.add("Load", Style.LINE, Colour.ORANGE, values.apply("load_kw"));
        }
        if (generates) {
            plot.add("Generation", Style.AREA, Colour.GREEN, values.apply("generation_kw"));
        }
        if (run.scenario().has("solar") && (generates || hasLoad)) {
            plot.add("Solar", Style.LINE, Colour.VERMILION, values.apply("solar_kw"));
        }
    }

    private void unmet() {
        if (!hasLoad) {
            return;
        }
        double unserved = summary.number("energy.unserved_kwh");
        double backup = summary.number("energy.backup_kwh");
        page.section("When the load goes unserved");
        if (unserved + backup == 0) {
            page.paragraph("Never: the plant serves all of it, in every hour.");
            return;
        }
        page.paragraph((backup > 0
                        ? "The map shows all that the plant does not serve without its backup. The backup covers "
                                + amount(backup, "kWh") + " of it. "
                        : "")
                + (unserved > 0
                        ? amount(unserved, "kWh") + " go unserved, in "
                                + Words.count(summary.number("supply.unserved_hours"), "hour")
                                + ". The longest shortage lasts "
                                + Words.count(summary.number("supply.longest_outage_h"), "hour") + "."
                        : "Nobody goes without."));
        double[] unmet = history.unmetByHour();
        DateTimeFormatter day = DateTimeFormatter.ofPattern("d MMM", Locale.ENGLISH);
        page.chart(
                "Unserved load by day and hour",
                new Json()
                        .with("kind", "map")
                        .with("axis", history.folded ? "Day, as a mean over all years" : "Day")
                        .with(
                                "days",
                                IntStream.range(0, unmet.length / 24)
                                        .mapToObj(i -> day.format(
                                                history.firstMappedDay().plusDays(i)))
                                        .toList())
                        .with("values", Plot.rounded(unmet)));
    }

    private void durations() {
        if (summary.number("hours") <= 1 || !(pumps || generates || hasLoad)) {
            return;
        }
        double[] percents =
                IntStream.rangeClosed(0, 200).mapToDouble(i -> i / 2.0).toArray();
        Plot plot = new Plot("Time reached or exceeded, %", Plot.Scale.LINEAR, percents);
        if (pumps) {
            threshold(plot.panel("Hourly inflow, " + FLOW)
                    .add("Inflow", Style.LINE, Colour.BLUE, history.exceeded("inflow_m3_s", percents)));
        }
        power(plot, "Hourly power, kW", column -> history.exceeded(column, percents));
        page.section("Duration curves").chart("Duration curves of inflow, generation and load", plot.json());
    }
}
