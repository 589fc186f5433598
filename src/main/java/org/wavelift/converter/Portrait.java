package org.wavelift.converter;

/**
 * How a page presents a converter.
 *
 * @param caveat what a reader must know of its model; may be empty
 * @param pumps whether its yield is water
 */
public record Portrait(Drawing drawing, String description, String caveat, boolean pumps) {
    public enum Drawing {
        /** For what has no part in the sea. */
        NONE,
        FLOAT,
        CARPET,
        FUNNEL,
        /** Of any other make. */
        DEVICE
    }
}
