package org.wavelift.converter.heave.parts;

import static org.wavelift.core.Physics.GRAVITY;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wavelift.converter.Exposure;
import org.wavelift.converter.Setting;
import org.wavelift.core.Finding;
import org.wavelift.core.Physics;
import org.wavelift.core.Text;
import org.wavelift.hydro.CoefficientSource;
import org.wavelift.hydro.CoefficientTable;
import org.wavelift.hydro.HeaveSolver;
import org.wavelift.hydro.Hull;
import org.wavelift.sea.Water;

/**
 * One float with all that it drives.
 *
 * @param mass the float with whatever moves with it, kg
 * @param damper a linear damper on the float, N s/m
 * @param leverRatio the float's travel over the piston's
 * @param given the user's own coefficients, in place of the built-in solver's
 * @param ringingSteps the fewest steps in its own period
 */
public record Device(
        Hull hull,
        double mass,
        double dragCoefficient,
        double damper,
        double leverRatio,
        @Nullable Pump pump,
        @Nullable Pipe pipe,
        @Nullable CoefficientTable given,
        Exposure exposure,
        Forces forces,
        int ringingSteps) {
    /** Whether the wave force, the added mass and the radiation follow the draft. */
    public enum Forces {
        CONSTANT,
        IMMERSED
    }

    /** Above this share of the force at hand, a pump moves only in the largest waves. */
    private static final double MOST = 0.7;

    public double draft(Water water) {
        return hull.draft(mass / water.density());
    }

    public Device with(Forces other) {
        return new Device(
                hull, mass, dragCoefficient, damper, leverRatio, pump, pipe, given, exposure, other, ringingSteps);
    }

    public Pump.Losses losses() {
        return pump == null ? Pump.Losses.NONE : pump.losses();
    }

    public double weight() {
        return mass * GRAVITY;
    }

    /** The upward force, N, with the whole hull under water. */
    public double spareBuoyancy(Water water) {
        return water.density() * GRAVITY * hull.totalVolume() - weight();
    }

    /** The hydrostatic stiffness at rest, N/m. */
    public double stiffness(Water water) {
        return water.density() * GRAVITY * Physics.circleArea(2 * hull.radius(draft(water)));
    }

    /** Cubic metres swept per metre that the float rises. */
    public double sweepUp() {
        return pump == null ? 0 : pump.areaUp() / leverRatio;
    }

    public double sweepDown() {
        return pump == null ? 0 : pump.areaDown() / leverRatio;
    }

    /** How far the float can move from rest, either way, before an end stop. */
    public double travel() {
        return pump == null ? Double.POSITIVE_INFINITY : pump.stroke() * leverRatio / 2;
    }

    public CoefficientSource coefficients(Water water) {
        return given != null ? given : new HeaveSolver(hull, draft(water), water);
    }

    public String description() {
        return "a hull of radius " + Text.amount(hull.largestRadius(), "m") + ", " + Text.amount(mass, "kg")
                + (pump == null
                        ? "; no pump"
                        : "; bore " + Text.amount(pump.bore(), "m") + ", stroke " + Text.amount(pump.stroke(), "m"))
                + (pipe == null
                        ? ""
                        : "; pipe " + Text.amount(pipe.diameter(), "m") + " by " + Text.amount(pipe.length(), "m"));
    }

    public List<Finding> faults(Setting setting) {
        List<Finding> faults = new ArrayList<>(exposure.faults());
        double pressure = setting.staticPressure(0) * (1 + losses().friction());
        stall(pressure * sweepDown(), weight(), "down", "weight", "leave the water")
                .ifPresent(faults::add);
        stall(pressure * sweepUp(), spareBuoyancy(setting.water()), "up", "spare buoyancy", "go under")
                .ifPresent(faults::add);
        if (pump != null) {
            faults.addAll(setting.headless());
        }
        if (pipe != null && pipe.airVessel() == 0) {
            double sweep = Math.max(sweepUp(), sweepDown());
            double column = pipe.inertance(setting.pumpedDensity()) * sweep * sweep;
            if (column > mass) {
                faults.add(Finding.Code.HEAVY_COLUMN.says(
                        "the pipe's water weighs on the float as %s t, against its own %s t, and there is no air"
                                + " vessel; add pipe.air_vessel_m3 or widen the pipe",
                        Text.rounded(column / 1000, 3), Text.rounded(mass / 1000, 3)));
            }
        }
        return faults;
    }

    private static Optional<Finding> stall(double needed, double atHand, String stroke, String source, String extreme) {
        if (needed <= MOST * atHand) {
            return Optional.empty();
        }
        return Optional.of(Finding.Code.PUMP_STALLS.says(
                "the %s stroke needs %.1f kN, %.0f %% of the float's %s, so %s; use a smaller bore or a larger float",
                stroke,
                needed / 1000,
                100 * needed / atHand,
                source,
                needed >= atHand ? "the pump stalls" : "the float must nearly " + extreme + " before it pumps"));
    }
}
