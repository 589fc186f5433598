package org.wavelift.converter.heave.solver;

import static org.wavelift.core.Physics.GRAVITY;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.hipparchus.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.wavelift.converter.Numerics;
import org.wavelift.converter.Setting;
import org.wavelift.converter.heave.parts.AirVessel;
import org.wavelift.converter.heave.parts.Device;
import org.wavelift.converter.heave.parts.Pipe;
import org.wavelift.core.Physics;
import org.wavelift.core.Timeline;
import org.wavelift.hydro.CoefficientTable;
import org.wavelift.hydro.Hull;
import org.wavelift.hydro.Hydrodynamics;
import org.wavelift.hydro.Radiation;
import org.wavelift.hydro.Wetting;
import org.wavelift.sea.SeaHour;
import org.wavelift.sea.SeaState;
import org.wavelift.sea.Water;
import org.wavelift.sea.waves.Response;

/**
 * The forces on one float, by Cummins' equation with the buoyancy of the real hull:
 *
 * <pre>(m + A) z'' = rho g V(d0 + e - z) - m g - radiation - drag - damper z' + pump</pre>
 *
 * Here e is the linear excitation force over the hydrostatic stiffness, so small motions follow linear theory while
 * the wave force stays bounded when the hull leaves the water or goes under. That is {@code forces: constant}.
 *
 * <p>With immersed forces, e is the surface averaged over the waterplane, the added mass follows the draft d by its
 * {@link Wetting}, and the rest of linear theory's excitation is an acceleration a of the water that the hull displaces and
 * carries:
 *
 * <pre>(m + A(d)) z'' = rho g V(d) - m g + (rho V(d) + A(d)) a + A'(d) u^2 / 2 - radiation - drag - damper z' + pump</pre>
 *
 * The term in u = z' - e' is Lagrange's for the energy A u^2 / 2, which it conserves. A flat face instead strikes the water
 * inelastically and leaves it behind when it lifts out, which both lose energy. All in SI units, positive upward.
 */
public final class FloatModel {
    private static final int FEWEST_STEPS_PER_SECOND = 10;
    private static final double STEPS_PER_WAVE = 40;

    /** The most that one step may turn an oscillation, in radians, and damp a motion, in e-foldings. */
    private static final double TURN_PER_STEP = 0.45;

    /** On a buffer it is the peak that is wanted, and not a mean. */
    private static final double TURN_PER_STEP_ON_BUFFER = 0.2;

    private static final double DECAY_PER_STEP = 2.2;

    /** A hull that carries no water is quicker, but is so only for moments, and may take this many times the turn. */
    private static final double DRY_ALLOWANCE = 1.5;

    private static final int MOST_SOLVED = 256;
    private static final Map<Afloat, Hydrodynamics> SOLVED = new ConcurrentHashMap<>();

    public final Device device;
    public final Setting setting;
    /** The height e. */
    public final Response excitation;

    /** With immersed forces, the acceleration a, and how the hull is wetted. */
    public final @Nullable Response acceleration;

    public final @Nullable Wetting wetting;

    public final List<Radiation.Mode> modes;

    /** Mass and added mass at rest. */
    public final double inertia;

    public final double restDraft;
    public final double specificWeight;
    public final double dragFactor;
    public final double sweepUp;
    public final double sweepDown;
    private final double valveResistance;
    public final Stops stops;

    /** How far the float can move before a rigid stop. */
    public final double travel;

    public final double inertance;
    public final Pipe.Resistance resistance;
    public final @Nullable AirVessel vessel;

    public final Hydrodynamics hydrodynamics;
    private final double ownSteps;

    /**
     * End stops as the float feels them.
     *
     * @param stiffness of a lossless buffer, N/m; infinite for a stop that takes the float's speed at once
     */
    public record Stops(double travel, double stiffness) {
        boolean buffered() {
            return Double.isFinite(stiffness) && Double.isFinite(travel);
        }
    }

    /** The float of an ordinary run: pumping, between rigid stops. */
    public FloatModel(Device device, Setting setting) {
        this(
                device,
                setting,
                hydrodynamics(device, setting.water()),
                new Stops(device.travel(), Double.POSITIVE_INFINITY),
                true);
    }

    private FloatModel(Device device, Setting setting, Hydrodynamics hydrodynamics, Stops stops, boolean pumping) {
        this.device = device;
        this.setting = setting;
        this.hydrodynamics = hydrodynamics;
        this.stops = stops;
        Water water = setting.water();

        modes = hydrodynamics.radiation().modes();
        inertia = device.mass() + hydrodynamics.radiation().addedMass();
        restDraft = device.draft(water);
        if (device.forces() == Device.Forces.IMMERSED) {
            double radius = device.hull().radius(restDraft);
            double perHeight = device.stiffness(water) / inertia;
            excitation = Response.height(water, omega -> new Complex(hydrodynamics.meanSurface(omega, water, radius)))
                    .upTo(hydrodynamics.highestOmega());
            acceleration = Response.of(
                            water,
                            omega -> hydrodynamics
                                    .equivalentHeight(omega)
                                    .subtract(hydrodynamics.meanSurface(omega, water, radius))
                                    .multiply(perHeight))
                    .upTo(hydrodynamics.highestOmega());
            wetting = new Wetting(
                    device.hull(), restDraft, hydrodynamics.radiation().addedMass());
        } else {
            excitation = Response.height(water, hydrodynamics::equivalentHeight).upTo(hydrodynamics.highestOmega());
            acceleration = null;
            wetting = null;
        }
        valveResistance = device.losses().valveResistance(setting.pumpedDensity());
        specificWeight = water.density() * GRAVITY;
        dragFactor = 0.5 * water.density() * device.dragCoefficient() * planArea();
        sweepUp = pumping ? device.sweepUp() : 0;
        sweepDown = pumping ? device.sweepDown() : 0;
        travel = stops.buffered() ? Double.POSITIVE_INFINITY : stops.travel();
        Pipe pipe = pumping ? device.pipe() : null;
        inertance = pipe == null ? 0 : pipe.inertance(setting.pumpedDensity());
        resistance = pipe == null ? Pipe.Resistance.NONE : pipe.resistance(setting.pumpedDensity());
        vessel = pipe == null || pipe.airVessel() == 0
                ? null
                : AirVessel.holding(pipe.airVessel(), setting.staticPressure(0));
        ownSteps = ownSteps();
    }

    public FloatModel with(Numerics numerics, Stops others, boolean pumping) {
        return new FloatModel(device, setting.with(numerics), hydrodynamics, others, pumping);
    }

    public double bufferForce(double heave) {
        return stops.buffered() && Math.abs(heave) > stops.travel()
                ? (Math.copySign(stops.travel(), heave) - heave) * stops.stiffness()
                : 0;
    }

    private record Afloat(
            Hull hull, double mass, Water water, @Nullable CoefficientTable given) {}

    /** Studies try one hull many times over, so the latest solutions are kept. */
    private static Hydrodynamics hydrodynamics(Device device, Water water) {
        if (SOLVED.size() > MOST_SOLVED) {
            SOLVED.clear();
        }
        return SOLVED.computeIfAbsent(
                new Afloat(device.hull(), device.mass(), water, device.given()),
                key -> key.given() == null
                        ? Hydrodynamics.solved(device.hull(), device.draft(water), water, device.stiffness(water))
                        : new Hydrodynamics(key.given().table(), device.stiffness(water)));
    }

    private double planArea() {
        return Physics.circleArea(2 * device.hull().largestRadius());
    }

    public double draft(double excitationHeight, double heave) {
        return excitationHeight + restDraft - heave;
    }

    /** Buoyancy less weight, with this volume under water. */
    public double netBuoyancy(double volume) {
        return volume * specificWeight - device.weight();
    }

    /** Drag over the float's velocity through the water, N s/m. */
    public double dragPerSpeed(double draft, double relativeVelocity) {
        return draft > 0 ? Math.abs(relativeVelocity) * dragFactor : 0;
    }

    private double sweep(double direction) {
        return direction > 0 ? sweepUp : sweepDown;
    }

    /** Cubic metres delivered per metre of travel in the direction of this sign. */
    public double delivery(double direction) {
        return sweep(direction) * (1 - device.losses().slip());
    }

    /** The force on the float per pascal on the piston, with the seals' friction, m2. */
    public double thrust(double direction) {
        return sweep(direction) * (1 + device.losses().friction());
    }

    /** The force that the valves' loss costs, over the square of the float's speed. */
    public double throttle(double direction) {
        return thrust(direction) * valveResistance * sweep(direction) * sweep(direction);
    }

    /** Mass and added mass at a draft. */
    double inertia(double draft) {
        return wetting == null ? inertia : device.mass() + wetting.addedMass(draft);
    }

    /** The vessel's air at the mean static lift, m3; 0 without one. */
    public double restAir() {
        return vessel == null ? 0 : vessel.volume(setting.staticPressure(0));
    }

    /** The energy in the pipe's water and the vessel's air. */
    double pipeEnergy(double flow, double air) {
        return 0.5 * inertance * flow * flow + (vessel == null ? 0 : vessel.energy(air));
    }

    /**
     * Enough steps for the waves and for the device. Impacts are only first-order accurate, so a sea that often reaches
     * the end stops gets twice as many.
     */
    public int stepsPerSecond(SeaHour hour) {
        SeaState sea = hour.state();
        return Math.max(FEWEST_STEPS_PER_SECOND, (int)
                        Math.ceil(Math.max(ownSteps, sea.tp() > 0 ? STEPS_PER_WAVE / sea.tp() : 0)))
                * (sea.hs() / 2 + Math.abs(hour.level()) > travel ? 2 : 1)
                * setting.numerics().refinement();
    }

    /** Steps a second for the fastest of the float's bobbing, its damping, the vessel's spring and the buffers. */
    private double ownSteps() {
        double sweep = Math.max(sweepUp, sweepDown);
        double push = Math.max(device.weight(), device.spareBuoyancy(setting.water()));
        double spring = specificWeight * planArea();
        double damping = device.damper() + 2 * Math.sqrt((dragFactor + Math.max(throttle(1), throttle(-1))) * push);
        double lightest = wetting == null ? inertia : Math.min(inertia, DRY_ALLOWANCE * DRY_ALLOWANCE * device.mass());
        double pipeRate = 0;
        if (vessel == null) {
            double quadratic = resistance.at(sweep) * sweep * sweep;
            damping += 2 * Math.sqrt(quadratic * push) * inertia / (inertia + inertance * sweep * sweep);
        } else {
            double air = vessel.stiffness(Math.max(setting.staticPressure(0), push / sweep));
            spring += air * sweep * sweep;
            pipeRate = Math.sqrt(air / inertance);
        }
        double steps = Math.max(
                Math.max(Math.sqrt(spring / lightest), pipeRate) / TURN_PER_STEP, damping / lightest / DECAY_PER_STEP);
        steps = Math.max(
                steps, device.ringingSteps() * Math.sqrt(device.stiffness(setting.water()) / inertia) / (2 * Math.PI));
        return stops.buffered()
                ? Math.max(steps, Math.sqrt(stops.stiffness() / lightest) / TURN_PER_STEP_ON_BUFFER)
                : steps;
    }

    /** Whole minutes, in seconds, in which the float and the pipe's water forget that they started at rest. */
    public int leadIn() {
        double seconds = 8 * 2 * Math.PI * Math.sqrt(inertia / device.stiffness(setting.water()));
        Pipe pipe = device.pipe();
        if (vessel != null && pipe != null) {
            double air = vessel.stiffness(setting.staticPressure(0));
            double surge = 2 * Math.PI * Math.sqrt(inertance / air);
            double fill = 2 * resistance.at(2 * pipe.area()) / air;
            seconds = Math.max(seconds, 2 * (surge + fill));
        }
        return Math.min(Timeline.HOUR, Timeline.MINUTE * (int) Math.ceil(seconds / Timeline.MINUTE));
    }
}
