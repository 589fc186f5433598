package org.wavelift.storm;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.wavelift.core.Quantiles;
import org.wavelift.core.Randomness;

/**
 * A 90 % interval for a quantile of storm maxima. A sample's quantile misses the true one by a multiple of the sample's standard
 * deviation, whose distribution under Gumbel's law depends on nothing but the sample's size; it is found by simulation.
 */
public record QuantileInterval(double low, double high) {
    private static final int DRAWS = 1000;
    private static final double HIGHEST_SHARE = 0.999;
    private static final Map<List<Number>, QuantileInterval> MISSES = new ConcurrentHashMap<>();

    /** A single value gives NaN at both ends. */
    public static QuantileInterval of(double[] sample, double share) {
        if (sample.length < 2) {
            return new QuantileInterval(Double.NaN, Double.NaN);
        }
        QuantileInterval miss =
                MISSES.computeIfAbsent(List.of(sample.length, share), key -> misses(sample.length, share));
        double value = Quantiles.of(sample, share);
        double deviation = Math.sqrt(StatUtils.variance(sample));
        return new QuantileInterval(
                Math.max(0, value + Math.min(0, miss.low) * deviation), value + Math.max(0, miss.high) * deviation);
    }

    private static QuantileInterval misses(int size, double share) {
        double truth = gumbel(Math.max(1 - HIGHEST_SHARE, Math.min(HIGHEST_SHARE, share)));
        double[] misses = IntStream.range(0, DRAWS)
                .mapToDouble(draw -> {
                    double[] sample = IntStream.range(0, size)
                            .mapToDouble(i -> gumbel(Randomness.uniform(Randomness.at(1, draw), i)))
                            .toArray();
                    return (truth - Quantiles.of(sample, share)) / Math.sqrt(StatUtils.variance(sample));
                })
                .toArray();
        return new QuantileInterval(Quantiles.of(misses, 0.05), Quantiles.of(misses, 0.95));
    }

    private static double gumbel(double share) {
        return -StrictMath.log(-StrictMath.log(share));
    }

    /** Of the larger of two quantities. */
    QuantileInterval max(QuantileInterval other) {
        return new QuantileInterval(Math.max(low, other.low), Math.max(high, other.high));
    }
}
