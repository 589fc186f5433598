package org.wavelift.core;

/** Random numbers that depend only on a seed, a purpose and a position, never on the order of the calls. */
public final class Randomness {
    /** Each purpose has its own stream. The ordinals decide the numbers, so new purposes go last. */
    public enum Purpose {
        WAVE_PHASES,
        CLIMATE,
        LOAD,
        OUTAGES,
        SUN
    }

    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    private Randomness() {}

    public static long stream(long seed, Purpose purpose) {
        return at(at(0, seed), purpose.ordinal());
    }

    /** The 64 bits at a position of a stream, by SplitMix64. They can serve as a stream in turn. */
    public static long at(long stream, long position) {
        long z = stream + (position + 1) * GOLDEN_RATIO;
        z = (z ^ (z >>> 30)) * 0xBF58476D1CE4E5B9L;
        z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
        return z ^ (z >>> 31);
    }

    /** Uniform between 0 and 1, both excluded. */
    public static double uniform(long stream, long position) {
        return ((at(stream, position) >>> 12) + 0.5) * 0x1p-52;
    }

    /** Standard normal, by Box and Muller. */
    public static double normal(long stream, long position) {
        double radius = Math.sqrt(-2 * StrictMath.log(uniform(stream, 2 * position)));
        return radius * StrictMath.cos(2 * Math.PI * uniform(stream, 2 * position + 1));
    }
}
