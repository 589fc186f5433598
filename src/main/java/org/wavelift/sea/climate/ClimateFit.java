package org.wavelift.sea.climate;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.wavelift.core.Timeline;

/**
 * The synthetic climate that matches a record: its monthly means, and how it wanders about them.
 *
 * @param hs by calendar month, NaN for one with no hours; as is {@code tp}
 */
public record ClimateFit(double[] hs, double[] tp, MonthlyClimate.Wander wander) {
    private static final int LONGEST_LAG = 24 * 30;

    public static ClimateFit of(WaveRecord record) {
        Timeline timeline = record.timeline();
        int[] months = new int[timeline.hours()];
        double[] heights = new double[months.length];
        double[] periods = new double[months.length];
        record.hours(timeline, 0).forEachRemaining(hour -> {
            months[hour.index()] =
                    timeline.local((long) hour.index() * Timeline.HOUR).getMonthValue() - 1;
            heights[hour.index()] = hour.filled() ? Double.NaN : hour.state().hs();
            periods[hour.index()] = hour.filled() ? Double.NaN : hour.state().tp();
        });
        double[] logHs = anomalies(heights, months);
        double variance = covariance(logHs, logHs, 0);
        int lag = 1;
        while (lag < LONGEST_LAG && covariance(logHs, logHs, lag) > variance / Math.E) {
            lag++;
        }
        double exponent = variance > 0 ? covariance(logHs, anomalies(periods, months), 0) / variance : 0;
        return new ClimateFit(
                means(heights, months),
                means(periods, months),
                new MonthlyClimate.Wander(
                        variance > 0 ? Math.min(1, Math.sqrt(variance)) : 0,
                        lag,
                        Math.min(0.5, Math.max(0, exponent))));
    }

    private static double[] means(double[] values, int[] months) {
        return IntStream.range(0, 12)
                .mapToDouble(month -> IntStream.range(0, values.length)
                        .filter(i -> months[i] == month)
                        .mapToDouble(i -> values[i])
                        .filter(Double::isFinite)
                        .average()
                        .orElse(Double.NaN))
                .toArray();
    }

    /** Each value's log, less the mean log of its calendar month. */
    private static double[] anomalies(double[] values, int[] months) {
        double[] logs = Arrays.stream(values).map(StrictMath::log).toArray();
        double[] means = means(logs, months);
        Arrays.setAll(logs, i -> logs[i] - means[months[i]]);
        return logs;
    }

    private static double covariance(double[] one, double[] other, int lag) {
        double sum = 0;
        int count = 0;
        for (int i = lag; i < one.length; i++) {
            double product = one[i] * other[i - lag];
            if (Double.isFinite(product)) {
                sum += product;
                count++;
            }
        }
        return sum / count;
    }
}
