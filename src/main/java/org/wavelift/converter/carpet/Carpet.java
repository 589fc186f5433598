package org.wavelift.converter.carpet;

import static org.wavelift.core.Physics.GRAVITY;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wavelift.converter.Component;
import org.wavelift.converter.Converter;
import org.wavelift.converter.HourlyRig;
import org.wavelift.converter.Portrait;
import org.wavelift.converter.Setting;
import org.wavelift.converter.Simulator;
import org.wavelift.converter.StormRig;
import org.wavelift.core.Finding;
import org.wavelift.core.Physics;
import org.wavelift.core.Text;
import org.wavelift.sea.Survival;
import org.wavelift.sea.Water;
import org.wavelift.sea.waves.Waves;

/**
 * A carpet on the seabed, with its pumps spread evenly along the waves' direction. Lengths are in metres.
 *
 * @param depth of the water above it
 * @param stiffness per area, Pa/m
 * @param efficiency the share of a pump's work that lifts water; the rest is friction
 */
public record Carpet(
        String name,
        double length,
        double width,
        double depth,
        double stiffness,
        int pumps,
        double bore,
        double efficiency,
        Map<Component, Double> limits)
        implements Converter {
    public static final List<Component> COMPONENTS = List.of(Component.STROKE, Component.ANCHOR);

    /** The paper's gamma. At 1 the water's weight overcomes the bed's springs. */
    public double gamma(Water water) {
        return water.density() * GRAVITY / stiffness;
    }

    /** The force with which a pump resists, N. */
    public double pumpForce(double staticPressure) {
        return staticPressure * Physics.circleArea(bore) / efficiency;
    }

    /** The carpet that one pump carries, m2. */
    double panelArea() {
        return width * length / pumps;
    }

    /** The damping ratio that the first pump gives in a sea, which is very large when it sticks. */
    public double firstDamping(Setting setting, Waves waves) {
        return new CarpetSimulator(this, setting).firstDamping(waves);
    }

    @Override
    public Bulk bulk() {
        return new Bulk(pumps, 0, 0);
    }

    @Override
    public Portrait portrait() {
        return new Portrait(
                Portrait.Drawing.CARPET,
                Text.amount(length, "m") + " by " + Text.amount(width, "m") + ", on "
                        + Text.amount(pumps, pumps == 1 ? "pump" : "pumps"),
                "A carpet reflects nothing and has no end stops, so its yield is an upper bound.",
                true);
    }

    @Override
    public List<Finding> faults(Setting setting) {
        return setting.headless();
    }

    @Override
    public Simulator prepare(Setting setting) {
        return new CarpetSimulator(this, setting);
    }

    @Override
    public Optional<StormRig> rig(Setting setting, Survival survival) {
        return Optional.of(new HourlyRig(COMPONENTS, new CarpetSimulator(this, setting)::load));
    }
}
