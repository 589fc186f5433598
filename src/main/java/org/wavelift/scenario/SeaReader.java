package org.wavelift.scenario;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.wavelift.core.Text;
import org.wavelift.core.Timeline;
import org.wavelift.input.InputException;
import org.wavelift.input.UserFile;
import org.wavelift.input.table.Table;
import org.wavelift.input.waves.RecordOptions;
import org.wavelift.input.waves.ScatterFile;
import org.wavelift.input.waves.WaveFiles;
import org.wavelift.input.waves.WaveRows;
import org.wavelift.sea.Climate;
import org.wavelift.sea.Jonswap;
import org.wavelift.sea.MonthlyClimate;
import org.wavelift.sea.NamedStorm;
import org.wavelift.sea.PeriodKind;
import org.wavelift.sea.ScatterClimate;
import org.wavelift.sea.SeaState;
import org.wavelift.sea.SpectralShape;
import org.wavelift.sea.WaveRecord;

/** Reads the {@code sea} section. */
final class SeaReader {
    static final Range HEIGHT = Range.upTo(30);
    static final Range PERIOD = new Range(0.5, 60);

    private static final List<String> IRREGULAR = List.of("type", "hs_m", "tp_s", "te_s", "tz_s", "gamma");

    private SeaReader() {}

    static Climate read(Section sea, Site site) {
        sea.alwaysAllow("storms");
        return switch (sea.kind("type", "calm", "regular", "steady", "monthly", "record", "scatter", "wind")) {
            case "calm" -> {
                sea.allow("type");
                yield new Climate.Steady(SeaState.CALM);
            }
            case "regular" -> regular(sea.allow("type", "height_m", "period_s"));
            case "steady" -> steady(sea.allow(IRREGULAR));
            case "monthly" -> monthly(sea.allow(IRREGULAR, "variability", "persistence_h", "period_exponent"));
            case "record" -> record(sea.allow(FileKeys.TABLE, "type", "columns", "period", "at", "gamma"));
            case "scatter" ->
                scatter(sea.allow("type", "file", "sheet", "decimal", "period", "gamma", "persistence_h"));
            default -> WindReader.read(sea, site);
        };
    }

    /** The named storms, with a note on any that the run never meets. */
    static List<NamedStorm> storms(Section sea, Site site, Timeline timeline) {
        List<String> names = new ArrayList<>();
        List<NamedStorm> storms = new ArrayList<>();
        for (Section section : sea.sections("storms")) {
            section.allow("name", "start", "hours", "hs_m", "tp_s", "gamma", "surge_m");
            NamedStorm storm = new NamedStorm(
                    section.uniqueName(names, "storm"),
                    Times.start(section, site.offset()).required().toEpochSecond(),
                    section.integer("hours", new Range(1, 1000)).assuming(48),
                    new SeaState.Irregular(
                            section.number("hs_m", HEIGHT).required(),
                            section.number("tp_s", PERIOD).required(),
                            shape(section)),
                    section.number("surge_m", Range.upTo(15)).assuming(0));
            if (storm.start() >= timeline.epochSecond(timeline.seconds())
                    || storm.start() + (long) storm.hours() * Timeline.HOUR <= timeline.epochSecond(0)) {
                sea.reading().notes().add("the storm " + InputException.quote(storm.name()) + " falls outside the run");
            }
            storms.add(storm);
        }
        return storms;
    }

    private static Climate regular(Section sea) {
        return new Climate.Steady(new SeaState.Regular(
                sea.number("height_m", HEIGHT).required(),
                sea.number("period_s", PERIOD).required()));
    }

    private static Climate steady(Section sea) {
        double hs = sea.number("hs_m", HEIGHT).required();
        String key = periodKey(sea);
        double period = sea.number(key, PERIOD).required();
        SpectralShape shape = shape(sea);
        return new Climate.Steady(new SeaState.Irregular(hs, period / shape.overTp(kind(key)), shape));
    }

    private static Climate monthly(Section sea) {
        double[] hs = sea.numbers("hs_m", 12, HEIGHT).required();
        String key = periodKey(sea);
        double[] periods = sea.numbers(key, 12, PERIOD).required();
        SpectralShape shape = shape(sea);
        double[] tp = Arrays.stream(periods)
                .map(period -> period / shape.overTp(kind(key)))
                .toArray();
        return new MonthlyClimate(hs, tp, shape, wander(sea, 0.25));
    }

    private static Climate record(Section sea) {
        List<Path> files = sea.reading().files(sea, "file");
        RecordOptions options = FileKeys.record(sea, "hs", "period");
        SpectralShape shape = shape(sea);
        return sea.reading()
                .cache()
                .once(
                        sea,
                        "",
                        Climate.class,
                        notes -> record(files.get(0), new WaveFiles(options, shape, notes).read(files), notes));
    }

    static Climate record(Path file, WaveRows.Series series, Consumer<String> notes) {
        series.counts().mended().ifPresent(note -> notes.accept(file + ": " + note));
        return new WaveRecord(series.observations());
    }

    private static Climate scatter(Section sea) {
        Table table = Table.open(UserFile.read(sea.reading().file(sea, "file")), FileKeys.table(sea, null));
        Section.Key<PeriodKind> key = sea.choice("period", PeriodKind.class);
        PeriodKind kind = ScatterFile.periodKind(table)
                .map(named -> key.or(Text.key(named)))
                .orElseGet(() -> key.assuming("te"));
        SpectralShape shape = shape(sea);
        return new ScatterClimate(ScatterFile.read(table, kind, shape), shape, persistence(sea));
    }

    private static double persistence(Section sea) {
        return sea.number("persistence_h", new Range(0.1, 10_000)).assuming(48);
    }

    static MonthlyClimate.Wander wander(Section sea, double periodExponent) {
        return new MonthlyClimate.Wander(
                sea.number("variability", Range.SHARE).assuming(0.25),
                persistence(sea),
                sea.number("period_exponent", Range.upTo(0.5)).assuming(periodExponent));
    }

    private static String periodKey(Section sea) {
        return sea.oneOf("tp_s", "te_s", "tz_s");
    }

    private static PeriodKind kind(String key) {
        return PeriodKind.valueOf(key.substring(0, 2).toUpperCase(Locale.ROOT));
    }

    static SpectralShape shape(Section sea) {
        return new Jonswap(sea.number("gamma", new Range(1, 20)).assuming(3.3));
    }
}
