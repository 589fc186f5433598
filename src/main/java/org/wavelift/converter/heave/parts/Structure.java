package org.wavelift.converter.heave.parts;

import java.util.Map;
import java.util.Optional;
import org.wavelift.converter.Component;

/**
 * What turns a float's motion into loads, and what those loads may be.
 *
 * @param buffer the end stops' stiffness at the piston, N/m
 * @param sideDrag Morison's drag coefficient for flow across the hull
 * @param sideInertia Morison's inertia coefficient
 * @param slam the slamming pressure over the dynamic pressure at re-entry
 * @param rodLength unsupported, as the scenario gives it; 0 if it does not
 */
public record Structure(
        double buffer,
        double sideDrag,
        double sideInertia,
        double slam,
        Map<Component, Double> limits,
        Optional<Fatigue> fatigue,
        double rodLength,
        Hydraulics hydraulics) {
    /**
     * The rod's S-N curve, of one slope and with no endurance limit.
     *
     * @param strength the range of stress that it bears for {@link #CYCLES} cycles, Pa
     * @param lifeYears how long it must last
     */
    public record Fatigue(double strength, double slope, double lifeYears) {
        public static final double CYCLES = 2e6;
    }

    /** Euler's load for a solid round rod pinned at both ends, N. */
    public static double bucklingLoad(double diameter, double length, double modulus) {
        return Math.PI
                * Math.PI
                * modulus
                * (Math.PI * diameter * diameter * diameter * diameter / 64)
                / (length * length);
    }
}
