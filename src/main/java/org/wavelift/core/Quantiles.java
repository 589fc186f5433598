package org.wavelift.core;

import java.util.Arrays;

/** Quantiles of a sample, interpolated between its ranks. */
public final class Quantiles {
    private Quantiles() {}

    public static double of(double[] sample, double share) {
        double[] sorted = sample.clone();
        Arrays.sort(sorted);
        return ofSorted(sorted, share);
    }

    public static double ofSorted(double[] sorted, double share) {
        double rank = share * (sorted.length - 1);
        int below = (int) rank;
        return sorted[below] + (rank - below) * (sorted[Math.min(below + 1, sorted.length - 1)] - sorted[below]);
    }
}
