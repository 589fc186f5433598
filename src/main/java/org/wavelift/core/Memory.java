package org.wavelift.core;

import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;

/** Keeps numbers that are dear to compute. */
public interface Memory {
    /** The process's own. It keeps nothing until the command line sets it: a library keeps out of its user's home. */
    AtomicReference<Memory> SHARED = new AtomicReference<>((key, compute) -> compute.get());

    /** The key must spell out all that the numbers depend on. */
    double[] get(String key, Supplier<double[]> compute);
}
