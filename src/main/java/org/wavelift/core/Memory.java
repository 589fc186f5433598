package org.wavelift.core;

import java.util.function.Supplier;

/** Keeps numbers that are dear to compute. */
public abstract class Memory {
    private static volatile Memory shared = new Memory() {
        @Override
        public double[] get(String key, Supplier<double[]> compute) {
            return compute.get();
        }
    };

    /** The process's own. It keeps nothing until the command line gives it one: a library keeps out of its user's home. */
    public static Memory shared() {
        return shared;
    }

    public static void share(Memory memory) {
        shared = memory;
    }

    /** The key must spell out all that the numbers depend on. */
    public abstract double[] get(String key, Supplier<double[]> compute);
}
