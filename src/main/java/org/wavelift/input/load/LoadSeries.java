package org.wavelift.input.load;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.wavelift.plant.Load;

/**
 * A load in kW for consecutive local hours, laid on any calendar. An hour that it covers is used as it is. Otherwise,
 * a series of about a year or more gives the same date and hour of its nearest year (28 February for a 29th that it
 * lacks, and its nearest day for any other); a shorter one repeats in whole weeks, or under a week in whole days.
 *
 * @param firstHour hours since 1970 on the local clock
 */
record LoadSeries(long firstHour, double[] kw) implements Load.Profile {
    private static final int DAY = 24;
    private static final int WEEK = 7 * DAY;
    private static final int NEARLY_A_YEAR = 358 * DAY;

    @Override
    public double kw(LocalDateTime hour) {
        long index = indexOf(hour);
        if (index >= 0 && index < kw.length) {
            return kw[(int) index];
        }
        if (kw.length < NEARLY_A_YEAR) {
            int cycle = kw.length >= WEEK ? WEEK : DAY;
            return kw[Math.floorMod(index, kw.length / cycle * cycle)];
        }
        int edgeYear = LocalDate.ofEpochDay(Math.floorDiv(firstHour + (index < 0 ? 0 : kw.length - 1), DAY))
                .getYear();
        int inward = index < 0 ? 1 : -1;
        long moved = IntStream.of(edgeYear, edgeYear + inward)
                .mapToObj(year -> indexOf(hour.withYear(year)))
                .min(Comparator.comparingLong(each -> Math.max(0, Math.max(-each, each - kw.length + 1))))
                .orElseThrow();
        while (moved < 0 || moved >= kw.length) {
            moved += moved < 0 ? DAY : -DAY;
        }
        return kw[(int) moved];
    }

    private long indexOf(LocalDateTime hour) {
        return hour.toLocalDate().toEpochDay() * DAY + hour.getHour() - firstHour;
    }

    public double mean() {
        return Arrays.stream(kw).average().orElseThrow();
    }

    @Override
    public double peak() {
        return Arrays.stream(kw).max().orElseThrow();
    }

    LoadSeries times(double factor) {
        return new LoadSeries(
                firstHour, Arrays.stream(kw).map(value -> value * factor).toArray());
    }
}
