package org.wavelift.converter;

/**
 * How the equations are integrated.
 *
 * @param refinement divides the fast solver's step and the reference solver's tolerance
 * @param vector whether the fast solver uses SIMD lanes, which changes its speed and none of its bits
 */
public record Numerics(Solver solver, int refinement, boolean vector) {

    public enum Solver {
        FAST,
        REFERENCE,
        /** The fast solver in a library of hours, from which all the others take their yields. */
        TABLE
    }

    public Numerics(Solver solver, int refinement) {
        this(solver, refinement, VectorModule.AVAILABLE);
    }
}
