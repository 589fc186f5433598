package org.wavelift.converter.heave.solver;

import java.util.stream.Stream;
import org.wavelift.core.Physics;
import org.wavelift.hydro.Hull;
import org.wavelift.hydro.Radiation;
import org.wavelift.hydro.Wetting;
import org.wavelift.sea.waves.SignalWindow;
import org.wavelift.sea.waves.Spline;

/**
 * One semi-implicit step for all lanes. Velocities stand at whole steps and positions half a step ahead, as in
 * Verlet's method. Drag, the damper, the pump and the pipe are implicit, which turns dry friction, check valves and
 * end stops into clamps.
 *
 * <p>The state is one array of rows of {@link Lanes#WIDTH} lanes. It is in single precision, which doubles the lanes
 * of a vector and rounds a thousand times finer than the step's own error. A step is a few passes over the lanes: each
 * stays small enough for the compiler to keep its vectors in registers, and the lanes hide each other's latency. Both
 * kernels do the same operations in the same order, so they give the same bits.
 */
abstract class Kernel {
    static final int HEAVE = 0;
    static final int VELOCITY = Lanes.WIDTH;
    static final int FLOW = 2 * Lanes.WIDTH;
    /** Less the air's volume at the mean static lift, so that a large vessel does not round a stroke away. */
    static final int AIR = 3 * Lanes.WIDTH;

    static final int STATIC_PRESSURE = 4 * Lanes.WIDTH;

    // What one pass hands to the next.
    static final int DRAFT = 5 * Lanes.WIDTH;
    static final int WATER_VELOCITY = 6 * Lanes.WIDTH;
    static final int BUOYANCY = 7 * Lanes.WIDTH;
    static final int MEMORY = 8 * Lanes.WIDTH;
    static final int DRAG_PER_SPEED = 9 * Lanes.WIDTH;
    static final int MOMENTUM = 10 * Lanes.WIDTH;
    static final int INERTIA = 11 * Lanes.WIDTH;
    static final int RESISTANCE = 12 * Lanes.WIDTH;
    static final int UNSTOPPED_VELOCITY = 13 * Lanes.WIDTH;
    static final int LAST_VELOCITY = 14 * Lanes.WIDTH;
    static final int LAST_FLOW = 15 * Lanes.WIDTH;

    static final int THROTTLE = 16 * Lanes.WIDTH;
    static final int ACCELERATION = 17 * Lanes.WIDTH;

    /** Over that at rest. */
    static final int WATERPLANE = 18 * Lanes.WIDTH;

    static final int COUPLING = 19 * Lanes.WIDTH;
    static final int COUPLED_VELOCITY = 20 * Lanes.WIDTH;

    // Mass and added mass, and the part of it that flat faces carry; both as they were a step ago, too.
    static final int MASS = 21 * Lanes.WIDTH;
    static final int LAST_MASS = 22 * Lanes.WIDTH;
    static final int STRUCK = 23 * Lanes.WIDTH;
    static final int LAST_STRUCK = 24 * Lanes.WIDTH;

    /** The force of the water's acceleration. */
    static final int WATER_FORCE = 25 * Lanes.WIDTH;

    // Sums over the steps, in the order of Lanes.Total. All but the last two lack a factor of the step.
    static final int DELIVERED = 26 * Lanes.WIDTH;
    static final int WAVE_WORK = DELIVERED + Lanes.WIDTH;
    static final int RADIATION = WAVE_WORK + Lanes.WIDTH;
    static final int DRAG = RADIATION + Lanes.WIDTH;
    static final int DAMPER = DRAG + Lanes.WIDTH;
    static final int PIPE = DAMPER + Lanes.WIDTH;
    static final int VALVES = PIPE + Lanes.WIDTH;
    static final int SPLASH = VALVES + Lanes.WIDTH;
    static final int END_STOPS = SPLASH + Lanes.WIDTH;
    static final int IMPACTS = END_STOPS + Lanes.WIDTH;

    /** Two rows for each radiation mode: y and its rate. */
    static final int MODES = IMPACTS + Lanes.WIDTH;

    static final float PER_GRAVITY = (float) (1 / Physics.GRAVITY);

    /** Keeps a still float's memory out of the slow subnormal numbers. */
    static final float TINY = 1e-12f;
    /** The most that one step may compress a vessel's air, which keeps its volume positive. */
    static final float SQUEEZE = 0.5f;

    static final float ATMOSPHERE = (float) Physics.ATMOSPHERE_PA;

    final float[] state;
    final int lanes;
    final float[] weights = new float[2 * Spline.SUPPORT];

    // The model's constants, rounded once.
    final float dt;
    final float perStep;
    final float restDraft;
    final float weight;
    final float dragFactor;
    final float damper;
    final float inertiaBefore;
    final float inertiaAfter;
    final float dryMass;
    final float restInertia;
    final float deliveryUp;
    final float deliveryDown;
    final float thrustUp;
    final float thrustDown;
    final float throttleUp;
    final float throttleDown;
    final float travel;
    final float bufferTravel;
    final float bufferStiffness;
    final float inertance;
    final float laminar;
    final float smooth;
    final float rough;
    final float restAir;
    final float slackAir;
    /**
     * The flow lost per pascal by a column that runs on from an end stop, as a mean over the step of arrival and over
     * the moments in it at which the arrival may fall.
     */
    final float runOnSlowing;

    final Slice[] slices;
    final Mode[] modes;
    private final Face[] flares;
    private final Face[] ramps;
    private final boolean immersed;
    private final boolean strikes;
    private final boolean buffered;
    private final boolean hasVessel;

    /** A slice of the hull, whose buoyancy is a cubic in the height that is under water. */
    record Slice(float bottom, float height, float linear, float square, float cube) {
        static Slice of(Hull.Slice slice, double specificWeight) {
            return new Slice(
                    (float) slice.bottom(),
                    (float) slice.height(),
                    (float) (specificWeight * slice.volumeCoefficient(1)),
                    (float) (specificWeight * slice.volumeCoefficient(2)),
                    (float) (specificWeight * slice.volumeCoefficient(3)));
        }
    }

    /**
     * A band of the hull's {@link Wetting}, with areas over the waterplane at rest.
     *
     * @param mass the added mass of a flare per area to the power 1.5, and of a ramp per metre
     * @param baseMass what a flare's base would carry
     * @param struck the mass of a ramp that is flat; otherwise 0
     */
    record Face(
            float bottom,
            float height,
            float linear,
            float square,
            float base,
            float mass,
            float baseMass,
            float struck) {
        private static Face of(Wetting.Band band, double rest, double base, double mass, double struck) {
            return new Face(
                    (float) band.bottom(),
                    (float) band.height(),
                    (float) (band.linear() / rest),
                    (float) (band.square() / rest),
                    (float) base,
                    (float) mass,
                    (float) (mass * base * Math.sqrt(base)),
                    (float) struck);
        }

        static Face of(Wetting.Flare flare, Wetting hull) {
            double rest = hull.restWaterplane;
            return of(flare.band(), rest, flare.base() / rest, hull.scale * rest * Math.sqrt(rest), 0);
        }

        static Face of(Wetting.Ramp ramp, Wetting hull) {
            double mass = hull.scale * ramp.carried();
            return of(ramp.band(), hull.restWaterplane, 0, mass, ramp.flat() ? mass : 0);
        }
    }

    /** A radiation mode's trapezoidal step, which keeps it passive: the new rate from the old state and velocity. */
    record Mode(float fromRate, float fromY, float fromVelocity, float gain, float rateGain) {
        static Mode of(Radiation.Mode mode, double dt) {
            double loss = dt / 2 * mode.friction() + dt * dt / 4 * mode.stiffness();
            return new Mode(
                    (float) ((1 - loss) / (1 + loss)),
                    (float) (-dt * mode.stiffness() / (1 + loss)),
                    (float) (dt / (1 + loss)),
                    (float) mode.gain(),
                    (float) mode.rateGain());
        }
    }

    Kernel(FloatModel model, float[] state, int lanes, double step) {
        this.state = state;
        this.lanes = lanes;
        dt = (float) step;
        perStep = (float) (1 / step);
        restDraft = (float) model.restDraft;
        weight = (float) model.device.weight();
        dragFactor = (float) model.dragFactor;
        damper = (float) model.device.damper();
        inertiaBefore = (float) (model.inertia - step * model.device.damper() / 2);
        inertiaAfter = (float) (model.inertia + step * model.device.damper() / 2);
        dryMass = (float) model.device.mass();
        restInertia = (float) model.inertia;
        deliveryUp = (float) model.delivery(1);
        deliveryDown = (float) model.delivery(-1);
        thrustUp = (float) model.thrust(1);
        thrustDown = (float) model.thrust(-1);
        throttleUp = (float) model.throttle(1);
        throttleDown = (float) model.throttle(-1);
        Wetting hull = model.wetting;
        immersed = hull != null;
        flares = hull == null
                ? new Face[0]
                : hull.flares.stream().map(flare -> Face.of(flare, hull)).toArray(Face[]::new);
        ramps = hull == null
                ? new Face[0]
                : hull.ramps.stream().map(ramp -> Face.of(ramp, hull)).toArray(Face[]::new);
        strikes = Stream.of(ramps).anyMatch(ramp -> ramp.struck() > 0);
        travel = (float) model.travel;
        bufferTravel = (float) model.stops.travel();
        bufferStiffness = (float) model.stops.stiffness();
        inertance = (float) model.inertance;
        laminar = (float) model.resistance.laminar();
        smooth = (float) model.resistance.smooth();
        rough = (float) model.resistance.rough();
        restAir = (float) model.restAir();
        slackAir = model.vessel == null ? 0 : (float) model.vessel.slackVolume();
        runOnSlowing = dt / 6 / inertance;
        slices = model.device.hull().slices().stream()
                .map(slice -> Slice.of(slice, model.specificWeight))
                .toArray(Slice[]::new);
        modes = model.modes.stream().map(mode -> Mode.of(mode, step)).toArray(Mode[]::new);
        buffered = model.stops.buffered();
        hasVessel = model.vessel != null;
    }

    /** Gives the floats the added mass of where they start, at the window's present time. */
    final void begin(SignalWindow excitation) {
        locate(excitation, excitation);
        System.arraycopy(state, STRUCK, state, LAST_STRUCK, Lanes.WIDTH);
    }

    private void locate(SignalWindow excitation, SignalWindow acceleration) {
        for (int i = 0; i < weights.length; i++) {
            weights[i] = (float) excitation.weights()[i];
        }
        excite(excitation.knots(), excitation.offset());
        for (Slice slice : slices) {
            immerse(slice);
        }
        if (immersed) {
            accelerate(acceleration.knots(), excitation.offset());
            for (Face face : flares) {
                flare(face);
            }
            for (Face face : ramps) {
                ramp(face);
            }
            couple();
        }
    }

    /** Takes a step whose middle is the first window's present time. The second has the same knots. */
    final void step(SignalWindow excitation, SignalWindow acceleration) {
        locate(excitation, acceleration);
        for (int i = 0; i < modes.length; i++) {
            radiate(modes[i], MODES + 2 * i * Lanes.WIDTH, immersed ? COUPLED_VELOCITY : VELOCITY);
        }
        push();
        if (strikes) {
            strike();
        }
        if (immersed) {
            carryWater();
        }
        if (throttleUp + throttleDown > 0) {
            throttle();
        }
        if (buffered) {
            rebound();
        }
        if (hasVessel) {
            resist();
            pumpIntoVessel();
            move();
            fillVessel();
        } else if (inertance > 0) {
            resist();
            pumpIntoPipe();
            move();
            carryColumn();
        } else {
            pumpIntoOutlet();
            move();
            discharge();
        }
        account();
    }

    /** Sets the draft and the water's velocity, and starts the sums of buoyancy less weight and of memory. */
    abstract void excite(float[] knots, int first);

    abstract void immerse(Slice slice);

    /** Sets the water's acceleration, and starts the sums of mass and waterplane. */
    abstract void accelerate(float[] knots, int first);

    abstract void flare(Face face);

    abstract void ramp(Face face);

    /** Sets what follows from those sums: the memory's coupling, and the force of the water's acceleration. */
    abstract void couple();

    abstract void radiate(Mode mode, int row, int drive);

    /** Joins flat faces to the water that they strike, or parts them from what they shed, and counts the loss. */
    abstract void strike();

    /**
     * Corrects {@link #push} for the present draft. The rest of the change in mass keeps the energy of the motion through the
     * water exactly, however long the step.
     */
    abstract void carryWater();

    /** Adds the valves' loss, as a damper that goes with the speed. */
    abstract void throttle();

    /** Gathers all but the pump into: inertia x new velocity = momentum + the pump's impulse. */
    abstract void push();

    /** Adds the impulse of the buffers, where the stops are not rigid. */
    abstract void rebound();

    /** Sets the pipe's resistance at the present flow. */
    abstract void resist();

    /** For a pipe of no length, which costs only the velocity head at its exit. */
    abstract void pumpIntoOutlet();

    /** The piston moves as it would alone or as it would with the column on it, whichever is slower. */
    abstract void pumpIntoPipe();

    abstract void pumpIntoVessel();

    /** Advances the heave as far as the end stops allow. */
    abstract void move();

    abstract void discharge();

    /** The column flows as fast as the piston drives it or as it coasts, whichever is faster. */
    abstract void carryColumn();

    abstract void fillVessel();

    abstract void account();
}
