package org.wavelift.scenario.readers;

import static org.wavelift.scenario.keys.Kind.SHARE;
import static org.wavelift.scenario.keys.Kind.TEXT;
import static org.wavelift.scenario.keys.Kind.choice;
import static org.wavelift.scenario.keys.Kind.number;
import static org.wavelift.scenario.keys.Kind.numbers;
import static org.wavelift.scenario.keys.Kind.oneOf;
import static org.wavelift.scenario.keys.Kind.section;
import static org.wavelift.scenario.keys.Kind.whole;

import java.nio.file.Path;
import java.time.Month;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.wavelift.input.load.LoadFile;
import org.wavelift.input.load.LoadUnit;
import org.wavelift.plant.Appliance;
import org.wavelift.plant.Hours;
import org.wavelift.plant.Load;
import org.wavelift.scenario.keys.Form;
import org.wavelift.scenario.keys.Key;
import org.wavelift.scenario.keys.Kind;
import org.wavelift.scenario.keys.Section;

/** Reads the {@code load} section. */
public final class LoadReader {
    static final Kind<Double> POWER = number(0, 1e7);

    private static final Form ANY = new Form();
    private static final Key<Set<Month>> MONTHS = ANY.usual("months", Times.MONTHS, Times.ALL_MONTHS, "Its season");
    private static final Key<Double> OFF_SEASON =
            ANY.usual("off_season_share", SHARE, 0, "What remains in the other months");
    private static final Key<Double> SCATTER =
            ANY.usual("scatter", SHARE, 0, "The standard deviation of the log of each day's factor");
    private static final Key<Double> GROWTH =
            ANY.usual("yearly_growth", number(-0.5, 0.5), 0, "The step at each anniversary of the start");

    static final Form CONSUMERS = new Form();
    private static final Key<List<Double>> PEAKS =
            CONSUMERS.optional("consumer_peaks_kw", POWER.list(), "Each consumer's own peak, for the diversity factor");
    private static final Form SURVEYED = new Form(ANY, CONSUMERS);
    private static final Key<Double> CONNECTED =
            SURVEYED.optional("connected_kw", POWER, "All that could be on, for the demand factor");

    private static final Form CONSTANT = new Form("constant", SURVEYED);
    private static final Key<Double> KW = CONSTANT.required("kw", POWER, "In every hour");
    private static final Form DAILY = new Form("daily", SURVEYED);
    private static final Key<double[]> HOURLY = DAILY.required("kw", numbers(24, POWER), "From local midnight");

    private static final Form FILE = new Form("file", SURVEYED, FileKeys.TIMED);
    private static final Key<String> COLUMN = FILE.optional("column", TEXT, "Of the load");
    private static final Key<String> TIME = FILE.optional("time_column", TEXT, "Of the times");
    private static final Key<LoadUnit> UNIT =
            FILE.assumed("unit", choice(LoadUnit.values()), "kw", "Of the values, unless the file says");
    private static final Key<Double> ANNUAL =
            FILE.optional("annual_kwh", number(0, 1e11), "Scales it to this energy in 365 days");

    private static final Key<LoadFile.Stamps> STAMPS = FILE.optional(
            "stamps",
            choice(LoadFile.Stamps.values()),
            "Which end of its interval a time is, where the file does not show it");
    private static final Key<Integer> YEAR =
            FILE.optional("year", whole(1800, 2300), "The calendar year of a file with no dates, for its weekdays");

    private static final Form SURVEY = new Form("appliances", ANY);
    private static final Form LINE = new Form();
    private static final Key<List<Section>> APPLIANCES =
            SURVEY.required("appliances", section(LINE).list(), "The lines of a survey");
    private static final Key<String> NAME = LINE.usual("name", TEXT, "appliance", "What it is");
    private static final Key<String> CONSUMER =
            LINE.usual("consumer", TEXT, new Key.Derived("its name"), "Whose it is, for the diversity factor");
    private static final Key<Integer> COUNT = LINE.usual("count", whole(0, 1e7), 1, "How many");
    private static final Key<Double> WATTS = LINE.required("power_w", number(0, 1e9), "Each one's rating");
    private static final Key<Double> DUTY = LINE.usual("duty", SHARE, 1, "The share of that which is drawn");
    private static final Key<BitSet> HOURS = LINE.required("hours", Times.MINUTES, "When it is on");

    public static final Kind<Section> KIND = oneOf("type", CONSTANT, DAILY, SURVEY, FILE);

    private LoadReader() {}

    public static Load read(Section load, Site site) {
        if (load.kind().equals(SURVEY.name())) {
            List<Appliance> lines =
                    load.get(APPLIANCES).stream().map(LoadReader::appliance).toList();
            if (lines.isEmpty()) {
                throw load.error(APPLIANCES, "expected a list, each item with its count, power_w and hours");
            }
            return withFactors(
                    load, Appliance.profile(lines), Appliance.connectedKw(lines), Appliance.sumOfPeaksKw(lines));
        }
        Load.Profile profile = switch (load.kind()) {
            case "file" -> file(load, site);
            case "daily" -> new Load.Daily(load.get(HOURLY));
            default ->
                new Load.Daily(
                        DoubleStream.generate(() -> load.get(KW)).limit(24).toArray());
        };
        return withFactors(load, profile, load.find(CONNECTED).orElse(0.0), sumOfPeaks(load));
    }

    static double sumOfPeaks(Section section) {
        return section.all(PEAKS).stream().mapToDouble(Double::doubleValue).sum();
    }

    private static Load.Profile file(Section load, Site site) {
        Path file = load.reading().file(load, FileKeys.FILE);
        LoadFile.Options options = new LoadFile.Options(
                FileKeys.table(load, load.find(TIME).orElse(null)),
                load.find(COLUMN).orElse(null),
                load.find(UNIT).orElse(null),
                load.find(ANNUAL).orElse(null),
                load.find(STAMPS).orElse(null),
                load.find(YEAR).orElse(null));
        LoadFile.Result result = load.reading()
                .cache
                .once(
                        load,
                        site.offset(),
                        LoadFile.Result.class,
                        notes -> LoadFile.read(file, options, site.offset(), notes));
        if (!result.unitKnown()) {
            load.get(UNIT);
        }
        return result.series();
    }

    private static Appliance appliance(Section line) {
        String consumer = line.get(CONSUMER, line.get(NAME));
        double kw = line.get(COUNT) * line.get(WATTS) / 1000;
        return new Appliance(consumer, kw, line.get(DUTY), new Hours(line.get(HOURS), Set.of(Month.values())));
    }

    /** Takes 0 for a connected load or a sum of peaks that is not known. */
    private static Load withFactors(Section load, Load.Profile profile, double connectedKw, double sumOfPeaksKw) {
        return new Load(
                profile,
                new Load.Variation(load.get(MONTHS), load.get(OFF_SEASON), load.get(SCATTER), load.get(GROWTH)),
                connectedKw > 0 ? OptionalDouble.of(connectedKw) : OptionalDouble.empty(),
                sumOfPeaksKw > 0 && profile.peak() > 0
                        ? OptionalDouble.of(sumOfPeaksKw / profile.peak())
                        : OptionalDouble.empty());
    }
}
