package org.wavelift.converter.heave.solver;

import java.util.Arrays;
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

    /** Less the weight, and with immersed forces plus those of the water's inertia. */
    static final int BUOYANCY = 7 * Lanes.WIDTH;

    static final int MEMORY = 8 * Lanes.WIDTH;
    static final int MOMENTUM = 9 * Lanes.WIDTH;
    static final int INERTIA = 10 * Lanes.WIDTH;
    static final int RESISTANCE = 11 * Lanes.WIDTH;
    static final int UNSTOPPED_VELOCITY = 12 * Lanes.WIDTH;
    static final int LAST_VELOCITY = 13 * Lanes.WIDTH;
    static final int LAST_FLOW = 14 * Lanes.WIDTH;

    /** Over that at rest. */
    static final int WATERPLANE = 15 * Lanes.WIDTH;

    static final int COUPLING = 16 * Lanes.WIDTH;
    static final int COUPLED_VELOCITY = 17 * Lanes.WIDTH;

    /** With the added mass. */
    static final int MASS = 18 * Lanes.WIDTH;

    static final int LAST_MASS = 19 * Lanes.WIDTH;

    // Rows that never change, from which sums start.
    static final int ZERO = 20 * Lanes.WIDTH;
    static final int DRY_MASS = 21 * Lanes.WIDTH;

    /** The part of the waves' work that is done on flat faces, which is summed at every step. */
    static final int STRUCK_WORK = 22 * Lanes.WIDTH;

    // Sums over the steps, in the order of Lanes.Total. All but the last two lack a factor of the step, and those from
    // the
    // waves' work to the valves may be taken at only some of the steps.
    static final int DELIVERED = 23 * Lanes.WIDTH;
    static final int WAVE_WORK = DELIVERED + Lanes.WIDTH;
    static final int RADIATION = WAVE_WORK + Lanes.WIDTH;
    static final int DRAG = RADIATION + Lanes.WIDTH;
    static final int DAMPER = DRAG + Lanes.WIDTH;
    static final int PIPE = DAMPER + Lanes.WIDTH;
    static final int VALVES = PIPE + Lanes.WIDTH;
    static final int SPLASH = VALVES + Lanes.WIDTH;
    static final int END_STOPS = SPLASH + Lanes.WIDTH;
    static final int IMPACTS = END_STOPS + Lanes.WIDTH;

    /** Two rows for each radiation mode: y and its rate. Then one for each ramp: the mass that it carried a step ago. */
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
    final float halfDamper;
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
     * @param flat whether it strikes the water
     */
    record Face(
            float bottom,
            float height,
            float linear,
            float square,
            float base,
            float mass,
            float baseMass,
            boolean flat) {
        private static Face of(Wetting.Band band, double rest, double base, double mass, boolean flat) {
            return new Face(
                    (float) band.bottom(),
                    (float) band.height(),
                    (float) (band.linear() / rest),
                    (float) (band.square() / rest),
                    (float) base,
                    (float) mass,
                    (float) (mass * base * Math.sqrt(base)),
                    flat);
        }

        static Face of(Wetting.Flare flare, Wetting hull) {
            double rest = hull.restWaterplane;
            return of(flare.band(), rest, flare.base() / rest, hull.scale * rest * Math.sqrt(rest), false);
        }

        static Face of(Wetting.Ramp ramp, Wetting hull) {
            double mass = hull.scale * ramp.carried();
            return of(ramp.band(), hull.restWaterplane, 0, mass, ramp.flat());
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
        halfDamper = (float) (step * model.device.damper() / 2);
        Arrays.fill(state, DRY_MASS, DRY_MASS + Lanes.WIDTH, (float) model.device.mass());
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

    static int size(FloatModel model) {
        return MODES
                + (2 * model.modes.size() + (model.wetting == null ? 0 : model.wetting.ramps.size())) * Lanes.WIDTH;
    }

    private int struckRow(int ramp) {
        return MODES + (2 * modes.length + ramp) * Lanes.WIDTH;
    }

    /** Gives the floats the added mass of where they start, at the window's present time. */
    final void begin(SignalWindow excitation) {
        locate(excitation);
        for (int r = 0; r < ramps.length; r++) {
            for (int i = 0; i < lanes; i++) {
                state[struckRow(r) + i] = Math.min(Math.max(state[DRAFT + i] - ramps[r].bottom(), 0), ramps[r].height())
                        * ramps[r].mass();
            }
        }
    }

    private void keep(int row, int last) {
        System.arraycopy(state, row, state, last, Lanes.WIDTH);
    }

    private void locate(SignalWindow excitation) {
        for (int i = 0; i < weights.length; i++) {
            weights[i] = (float) excitation.weights()[i];
        }
        excite(excitation.knots(), excitation.offset(), slices[0]);
        for (int i = 1; i < slices.length; i++) {
            immerse(slices[i]);
        }
        for (int i = 0; i < flares.length; i++) {
            flare(flares[i], i == 0 ? DRY_MASS : MASS, i == 0 ? ZERO : WATERPLANE);
        }
        for (int i = 0; i < ramps.length; i++) {
            ramp(ramps[i], i + flares.length == 0 ? DRY_MASS : MASS, i + flares.length == 0 ? ZERO : WATERPLANE);
        }
    }

    /**
     * Takes a step whose middle is the first window's present time. The second has the same knots.
     *
     * @param accounted whether the step adds to the sums of work
     */
    final void step(SignalWindow excitation, SignalWindow acceleration, boolean accounted) {
        if (immersed) {
            keep(MASS, LAST_MASS);
        }
        if (accounted) {
            keep(VELOCITY, LAST_VELOCITY);
        }
        if (accounted || (inertance > 0 && !hasVessel)) {
            keep(FLOW, LAST_FLOW);
        }
        locate(excitation);
        if (immersed) {
            couple();
            accelerate(acceleration.knots(), excitation.offset());
        }
        for (int i = 0; i < ramps.length; i++) {
            if (ramps[i].flat()) {
                strike(ramps[i], struckRow(i));
            }
        }
        for (int i = 0; i < modes.length; i++) {
            radiate(
                    modes[i],
                    MODES + 2 * i * Lanes.WIDTH,
                    immersed ? COUPLED_VELOCITY : VELOCITY,
                    i == 0 ? ZERO : MEMORY);
        }
        if (immersed) {
            pushImmersed();
        } else {
            push();
        }
        if (throttleUp + throttleDown > 0) {
            throttle();
        }
        if (buffered) {
            rebound();
        }
        if (accounted || inertance > 0) {
            resist();
        }
        pump();
        if (accounted) {
            if (immersed) {
                accountWater();
            }
            account();
            accountPump();
        }
    }

    private void pump() {
        if (hasVessel) {
            pumpIntoVessel();
            move();
            fillVessel();
        } else if (inertance > 0) {
            pumpIntoPipe();
            move();
            carryColumn();
        } else {
            pumpIntoOutlet();
            move();
            discharge();
        }
    }

    /** Sets the draft, the water's velocity, and the lowest slice's buoyancy less the weight. */
    abstract void excite(float[] knots, int first, Slice keel);

    abstract void immerse(Slice slice);

    /** Adds a face's mass and waterplane to the sums so far, which stand in these rows. */
    abstract void flare(Face face, int mass, int waterplane);

    abstract void ramp(Face face, int mass, int waterplane);

    /** Sets the memory's coupling. */
    abstract void couple();

    /** Adds the force of the water's acceleration. */
    abstract void accelerate(float[] knots, int first);

    /** Joins a flat face to the water that it strikes, or parts it from what it sheds, and counts the loss. */
    abstract void strike(Face face, int row);

    abstract void radiate(Mode mode, int row, int drive, int memory);

    /** As {@link #push}. The rest of the change in mass keeps the energy of the motion through the water, however long the step. */
    abstract void pushImmersed();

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

    /** Puts the immersed forces in the terms that {@link #account} takes. */
    abstract void accountWater();

    abstract void account();

    abstract void accountPump();
}
