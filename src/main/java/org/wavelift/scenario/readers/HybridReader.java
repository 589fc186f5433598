package org.wavelift.scenario.readers;

import static org.wavelift.scenario.keys.Kind.choice;
import static org.wavelift.scenario.keys.Kind.number;
import static org.wavelift.scenario.keys.Kind.numbers;
import static org.wavelift.scenario.keys.Kind.oneOf;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.wavelift.core.Finding;
import org.wavelift.core.Physics;
import org.wavelift.core.Text;
import org.wavelift.input.load.LoadFile;
import org.wavelift.input.load.LoadUnit;
import org.wavelift.input.load.SolarFile;
import org.wavelift.plant.Battery;
import org.wavelift.plant.Solar;
import org.wavelift.scenario.keys.Form;
import org.wavelift.scenario.keys.Key;
import org.wavelift.scenario.keys.Kind;
import org.wavelift.scenario.keys.Section;

/** Reads the {@code solar} and {@code battery} sections. */
public final class HybridReader {
    /** No panels give this many times their rating. */
    private static final double MOST_OUTPUT = 1.4;

    /** Beyond these kWh a year for each kW, a file's rating or unit is in doubt. */
    private static final double LEAST_YIELD = 300;

    private static final double MOST_YIELD = 2800;

    private static final Form PANELS = new Form();
    private static final Key<Double> RATED = PANELS.required("rated_kw", LoadReader.POWER, "Of the panels");
    private static final Form MONTHS = new Form(PANELS);
    private static final Key<double[]> MONTHLY = MONTHS.required(
            "monthly_kwh_per_kw", numbers(12, number(0, 320)), "Each month's whole yield, after losses");
    private static final Key<Double> LATITUDE = MONTHS.required("latitude_deg", number(-90, 90), "North");
    private static final Key<Double> VARIABILITY =
            MONTHS.assumed("variability", Kind.SHARE, 0.35, "A day's standard deviation over its mean");
    private static final Form FILE = new Form(PANELS, FileKeys.TIMED);
    private static final Key<String> COLUMN = FILE.optional("column", Kind.TEXT, "Of the output");
    private static final Key<String> TIME = FILE.optional("time_column", Kind.TEXT, "Of the times");
    private static final Key<LoadUnit> UNIT =
            FILE.optional("unit", choice(LoadUnit.values()), "Of the values; kW unless the file says");
    private static final Key<LoadFile.Stamps> STAMPS =
            FILE.optional("stamps", choice(LoadFile.Stamps.values()), "Which end of its interval a time is");
    private static final Key<Double> FILE_RATED =
            FILE.assumed("file_rated_kw", number(1e-6, 1e7), 1, "Of the file's own panels, unless it says");
    public static final Kind<Section> SOLAR = oneOf("", MONTHS, FILE);

    public static final Form BATTERY = new Form();
    private static final Key<Double> CAPACITY = BATTERY.required("capacity_kwh", number(0, 1e8), "When full");
    private static final Key<Double> POWER = BATTERY.assumed(
            "power_kw", LoadReader.POWER, new Key.Derived("half the capacity an hour"), "The most, in or out");
    private static final Key<Double> CHARGE =
            BATTERY.assumed("charge_efficiency", Kind.EFFICIENCY, 0.95, "With its inverter");
    private static final Key<Double> DISCHARGE =
            BATTERY.assumed("discharge_efficiency", Kind.EFFICIENCY, 0.95, "With its inverter");
    private static final Key<Double> LEAST =
            BATTERY.assumed("min_share", number(0, 0.99), 0, "Of the capacity, which is never drawn");
    private static final Key<Double> INITIAL =
            BATTERY.assumed("initial_share", Kind.SHARE, new Key.Derived("`min_share`"), "At the start");
    private static final Key<String> ORDER = BATTERY.usual(
            "order", choice(List.of("after_reservoir", "before_reservoir")), "after_reservoir", "When it is drawn on");

    private HybridReader() {}

    public static Solar solar(Section section, Site site) {
        double rated = section.get(RATED);
        if (!section.has(FileKeys.FILE)) {
            double[] monthly = section.get(MONTHLY);
            if (StatUtils.max(monthly) > 0 && StatUtils.max(monthly) < 10) {
                section.reading()
                        .notes
                        .add(Finding.Code.SOLAR_DOUBTFUL.says(
                                "solar.monthly_kwh_per_kw looks like days' yields; a sunny month gives about 150"));
            }
            return new Solar(
                    rated, new Solar.Monthly(monthly, Math.toRadians(section.get(LATITUDE)), section.get(VARIABILITY)));
        }
        Path file = section.reading().file(section, FileKeys.FILE);
        LoadFile.Options options = new LoadFile.Options(
                FileKeys.table(section, section.find(TIME).orElse(null)),
                section.find(COLUMN).orElse(null),
                section.find(UNIT).orElse(null),
                null,
                section.find(STAMPS).orElse(null),
                null);
        SolarFile.Result read = section.reading()
                .cache
                .once(
                        section,
                        List.of(file, options, site.offset()),
                        true,
                        SolarFile.Result.class,
                        notes -> SolarFile.read(file, options, site.offset(), notes));
        double own = read.ratedKw().isPresent()
                ? section.get(FILE_RATED, read.ratedKw().getAsDouble(), false)
                : section.get(FILE_RATED);
        if (read.output().peak() > MOST_OUTPUT * own) {
            throw section.error(
                    FILE_RATED,
                    "the file peaks at %s kW, which %s kW of panels cannot give; expected its own rating here, or its unit",
                    Text.rounded(read.output().peak(), 3),
                    Text.plain(own));
        }
        double yearly = 8760 * read.output().mean() / own;
        if (yearly < LEAST_YIELD || yearly > MOST_YIELD) {
            section.reading()
                    .notes
                    .add(Finding.Code.SOLAR_DOUBTFUL.says(
                            "the solar file gives %s kWh a year for each kW, where panels give about 700 to 2,300; check solar.file_rated_kw, taken as %s, and solar.unit",
                            Text.amount(yearly), Text.plain(own)));
        }
        return new Solar(
                rated,
                (date, seed) -> IntStream.range(0, 24)
                        .mapToDouble(hour -> read.output().kw(date.atTime(hour, 0)) / own)
                        .toArray());
    }

    public static Battery battery(Section section) {
        double capacity = section.get(CAPACITY);
        double power = section.get(POWER, capacity / 2);
        double least = section.get(LEAST);
        return new Battery(
                capacity * Physics.JOULES_PER_KWH,
                1000 * power,
                section.get(CHARGE),
                section.get(DISCHARGE),
                section.get(INITIAL, least),
                least,
                section.get(ORDER).startsWith("before"));
    }
}
