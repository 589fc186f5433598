package org.wavelift.input.waves;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wavelift.core.Text;
import org.wavelift.core.Timeline;
import org.wavelift.input.InputException;
import org.wavelift.sea.SeaState;
import org.wavelift.sea.SpectralShape;
import org.wavelift.sea.climate.WaveRecord;

/** Collects the rows of a wave record from its files, and cleans them into a series, counting all that it mends. */
public final class WaveRows {
    /** No sea has been measured this high, or with a peak outside these periods: such values mark missing data. */
    private static final double HIGHEST = 30;

    private static final double SHORTEST_PERIOD = 1;
    private static final double LONGEST_PERIOD = 40;

    /** A height of exactly zero between seas of at least this height is a failed instrument, not a calm. */
    private static final double DROPOUT_NEIGHBOUR = 0.3;

    private static final long LONGEST_SPAN = 500L * 366 * Timeline.DAY;

    private record Row(long epochSecond, double hs, double tp, SpectralShape shape) {}

    /** What was read and mended. */
    public record Counts(int rows, int missing, int dropouts, int duplicates, int outOfOrder, int withoutPeriod) {
        /** What the user should hear of: rows that were not taken as they stand. */
        public Optional<String> mended() {
            String text = Stream.of(
                            Map.entry(dropouts, "dropouts (a height of 0 amid waves) left out"),
                            Map.entry(duplicates, "repeated times left out"),
                            Map.entry(withoutPeriod, "missing periods taken from the nearest row"))
                    .filter(count -> count.getKey() > 0)
                    .map(count -> count.getKey() + " " + count.getValue())
                    .collect(Collectors.joining(", "));
            return text.isEmpty() ? Optional.empty() : Optional.of(text);
        }
    }

    /** The clean series, in order of time. */
    public record Series(List<WaveRecord.Observation> observations, Counts counts) {
        public WaveRecord record(Path file, Consumer<String> notes) {
            counts.mended().ifPresent(note -> notes.accept(file + ": " + note));
            return new WaveRecord(observations);
        }
    }

    private final List<Row> rows = new ArrayList<>();
    private int missing;
    private int outOfOrder;
    private int tooHigh;
    private int contradicted;

    static boolean isPeriod(double period) {
        return period >= SHORTEST_PERIOD && period <= LONGEST_PERIOD;
    }

    void addMissing() {
        missing++;
    }

    /** Adds a row whose height or period may be NaN or a missing marker. */
    void add(long epochSecond, double hs, double tp, SpectralShape shape) {
        if (!(hs >= 0 && hs < HIGHEST)) {
            missing++;
            tooHigh += hs >= HIGHEST && hs < 3000 && !Text.plain(hs).matches("[9.]+") ? 1 : 0;
            return;
        }
        if (!rows.isEmpty() && epochSecond < rows.get(rows.size() - 1).epochSecond()) {
            outOfOrder++;
        }
        rows.add(new Row(epochSecond, hs, isPeriod(tp) ? tp : Double.NaN, shape));
    }

    /** Takes the name under which to report a record that cannot be used. */
    Series clean(Path source) {
        rows.sort(Comparator.comparingLong(Row::epochSecond));
        List<Row> distinct = withoutDuplicates();
        if (tooHigh > 2 + rows.size() / 20) {
            throw InputException.in(
                    source, tooHigh + " heights are over 30 m; expected metres, or (cm) or (ft) in the column's name");
        }
        if (contradicted > 2 + distinct.size() / 2) {
            throw InputException.in(
                    source,
                    "gives " + contradicted
                            + " of its times again with another height, as for several stations or grid points; expected one");
        }
        List<Row> kept = withoutDropouts(distinct);
        if (kept.isEmpty()) {
            throw InputException.in(
                    source,
                    "holds no wave height: "
                            + (missing == 0 ? "it has no rows" : "all " + missing + " rows mark it as missing"));
        }
        if (kept.get(kept.size() - 1).epochSecond() - kept.get(0).epochSecond() > LONGEST_SPAN) {
            throw InputException.in(source, "its times span over 500 years; expected one site's record");
        }
        List<Row> timed = kept.stream().filter(row -> !Double.isNaN(row.tp())).toList();
        if (timed.isEmpty()) {
            throw InputException.in(source, "holds no wave period between 1 and 40 s");
        }
        List<WaveRecord.Observation> observations = new ArrayList<>(kept.size());
        int nearest = 0;
        for (Row row : kept) {
            while (nearest + 1 < timed.size() && apart(timed.get(nearest + 1), row) < apart(timed.get(nearest), row)) {
                nearest++;
            }
            observations.add(new WaveRecord.Observation(
                    row.epochSecond(),
                    new SeaState.Irregular(row.hs(), timed.get(nearest).tp(), row.shape())));
        }
        return new Series(
                observations,
                new Counts(
                        kept.size(),
                        missing,
                        distinct.size() - kept.size(),
                        rows.size() - distinct.size(),
                        outOfOrder,
                        kept.size() - timed.size()));
    }

    private static long apart(Row one, Row other) {
        return Math.abs(one.epochSecond() - other.epochSecond());
    }

    /** Of rows with one time, the first that has a period stays. */
    private List<Row> withoutDuplicates() {
        List<Row> distinct = new ArrayList<>();
        for (Row row : rows) {
            int last = distinct.size() - 1;
            if (last < 0 || distinct.get(last).epochSecond() != row.epochSecond()) {
                distinct.add(row);
            } else if (Double.isNaN(distinct.get(last).tp()) && !Double.isNaN(row.tp())) {
                distinct.set(last, row);
            } else if (distinct.get(last).hs() != row.hs()) {
                contradicted++;
            }
        }
        return distinct;
    }

    private static List<Row> withoutDropouts(List<Row> all) {
        List<Row> kept = new ArrayList<>();
        int from = 0;
        while (from < all.size()) {
            int to = from;
            while (to < all.size() && all.get(to).hs() == 0) {
                to++;
            }
            boolean seaBefore = from == 0 ? to < all.size() : all.get(from - 1).hs() >= DROPOUT_NEIGHBOUR;
            boolean seaAfter = to == all.size() || all.get(to).hs() >= DROPOUT_NEIGHBOUR;
            kept.addAll(all.subList(seaBefore && seaAfter ? to : from, Math.min(all.size(), to + 1)));
            from = to + 1;
        }
        return kept;
    }
}
