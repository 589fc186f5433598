package org.wavelift.converter.heave;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * The twin of {@link ScalarKernel} in SIMD lanes, line for line. It is loaded only where the incubating module is
 * present. Lanes beyond those in use are stepped too, and never read.
 */
final class VectorKernel extends Kernel {
    private static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_PREFERRED;
    private static final int STRIDE = SPECIES.length();

    private VectorKernel(FloatModel model, float[] state, int lanes, double step) {
        super(model, state, lanes, step);
    }

    /** Returns the supertype, so that verifying a caller does not load this class. */
    static Kernel of(FloatModel model, float[] state, int lanes, double step) {
        return new VectorKernel(model, state, lanes, step);
    }

    @Override
    void excite(float[] knots, int first) {
        float[] s = state;
        float[] w = weights;
        for (int i = 0; i < lanes; i += STRIDE) {
            FloatVector a = FloatVector.fromArray(SPECIES, knots, first + i);
            FloatVector b = FloatVector.fromArray(SPECIES, knots, first + Lanes.WIDTH + i);
            FloatVector c = FloatVector.fromArray(SPECIES, knots, first + 2 * Lanes.WIDTH + i);
            FloatVector d = FloatVector.fromArray(SPECIES, knots, first + 3 * Lanes.WIDTH + i);
            FloatVector value = a.mul(w[0]).add(b.mul(w[1])).add(c.mul(w[2]).add(d.mul(w[3])));
            FloatVector rate = a.mul(w[4]).add(b.mul(w[5])).add(c.mul(w[6]).add(d.mul(w[7])));
            value.sub(FloatVector.fromArray(SPECIES, s, HEAVE + i))
                    .add(restDraft)
                    .intoArray(s, DRAFT + i);
            rate.intoArray(s, WATER_VELOCITY + i);
            FloatVector.broadcast(SPECIES, -weight).intoArray(s, BUOYANCY + i);
            FloatVector.zero(SPECIES).intoArray(s, MEMORY + i);
        }
    }

    @Override
    void immerse(Slice slice) {
        float[] s = state;
        for (int i = 0; i < lanes; i += STRIDE) {
            FloatVector x = FloatVector.fromArray(SPECIES, s, DRAFT + i)
                    .sub(slice.bottom())
                    .max(0)
                    .min(slice.height());
            FloatVector.fromArray(SPECIES, s, BUOYANCY + i)
                    .add(x.mul(slice.cube())
                            .add(slice.square())
                            .mul(x)
                            .add(slice.linear())
                            .mul(x))
                    .intoArray(s, BUOYANCY + i);
        }
    }

    @Override
    void radiate(Mode mode, int row) {
        float[] s = state;
        for (int i = 0; i < lanes; i += STRIDE) {
            FloatVector before = FloatVector.fromArray(SPECIES, s, row + Lanes.WIDTH + i);
            FloatVector y = FloatVector.fromArray(SPECIES, s, row + i);
            FloatVector memory = FloatVector.fromArray(SPECIES, s, MEMORY + i);
            FloatVector rate = before.mul(mode.fromRate())
                    .add(y.mul(mode.fromY()))
                    .add(FloatVector.fromArray(SPECIES, s, VELOCITY + i)
                            .mul(mode.fromVelocity())
                            .add(TINY));
            y = y.add(before.add(rate).mul(dt / 2));
            y.intoArray(s, row + i);
            rate.intoArray(s, row + Lanes.WIDTH + i);
            memory.add(y.mul(mode.gain()).add(rate.mul(mode.rateGain()))).intoArray(s, MEMORY + i);
        }
    }

    @Override
    void push() {
        float[] s = state;
        for (int i = 0; i < lanes; i += STRIDE) {
            FloatVector velocity = FloatVector.fromArray(SPECIES, s, VELOCITY + i);
            FloatVector water = FloatVector.fromArray(SPECIES, s, WATER_VELOCITY + i);
            FloatVector force =
                    FloatVector.fromArray(SPECIES, s, BUOYANCY + i).sub(FloatVector.fromArray(SPECIES, s, MEMORY + i));
            FloatVector drag = FloatVector.zero(SPECIES)
                    .blend(
                            velocity.sub(water).abs().mul(dragFactor),
                            FloatVector.fromArray(SPECIES, s, DRAFT + i).compare(VectorOperators.GT, 0f));
            drag.intoArray(s, DRAG_PER_SPEED + i);
            drag.mul(dt).add(inertiaAfter).intoArray(s, INERTIA + i);
            velocity.mul(inertiaBefore).add(force.add(drag.mul(water)).mul(dt)).intoArray(s, MOMENTUM + i);
        }
    }

    @Override
    void rebound() {
        float[] s = state;
        for (int i = 0; i < lanes; i += STRIDE) {
            FloatVector heave = FloatVector.fromArray(SPECIES, s, HEAVE + i);
            FloatVector.fromArray(SPECIES, s, MOMENTUM + i)
                    .add(heave.max(-bufferTravel)
                            .min(bufferTravel)
                            .sub(heave)
                            .mul(bufferStiffness)
                            .mul(dt))
                    .intoArray(s, MOMENTUM + i);
        }
    }

    @Override
    void resist() {
        float[] s = state;
        for (int i = 0; i < lanes; i += STRIDE) {
            FloatVector flow = FloatVector.fromArray(SPECIES, s, FLOW + i);
            FloatVector root = flow.sqrt();
            root.mul(root.sqrt()).mul(smooth).add(flow.mul(rough).add(laminar)).intoArray(s, RESISTANCE + i);
            flow.intoArray(s, LAST_FLOW + i);
        }
    }

    @Override
    void pumpIntoOutlet() {
        float[] s = state;
        for (int i = 0; i < lanes; i += STRIDE) {
            FloatVector momentum = FloatVector.fromArray(SPECIES, s, MOMENTUM + i);
            FloatVector flow = FloatVector.fromArray(SPECIES, s, FLOW + i);
            VectorMask<Float> up = momentum.compare(VectorOperators.GT, 0f);
            FloatVector sweep = FloatVector.broadcast(SPECIES, sweepDown).blend(sweepUp, up);
            FloatVector resistance = flow.mul(rough);
            FloatVector excess = momentum.abs()
                    .sub(sweep.mul(FloatVector.fromArray(SPECIES, s, STATIC_PRESSURE + i)
                            .mul(dt)));
            FloatVector speed = excess.max(0)
                    .div(FloatVector.fromArray(SPECIES, s, INERTIA + i)
                            .add(sweep.mul(sweep).mul(resistance.mul(dt))));
            speed.neg().blend(speed, up).intoArray(s, UNSTOPPED_VELOCITY + i);
            resistance.intoArray(s, RESISTANCE + i);
            flow.intoArray(s, LAST_FLOW + i);
        }
    }

    @Override
    void pumpIntoPipe() {
        float[] s = state;
        for (int i = 0; i < lanes; i += STRIDE) {
            FloatVector momentum = FloatVector.fromArray(SPECIES, s, MOMENTUM + i);
            FloatVector inertia = FloatVector.fromArray(SPECIES, s, INERTIA + i);
            VectorMask<Float> up = momentum.compare(VectorOperators.GT, 0f);
            FloatVector sweep = FloatVector.broadcast(SPECIES, sweepDown).blend(sweepUp, up);
            FloatVector columnInertia =
                    FloatVector.fromArray(SPECIES, s, RESISTANCE + i).mul(dt).add(inertance);
            FloatVector columnMomentum = FloatVector.fromArray(SPECIES, s, FLOW + i)
                    .mul(inertance)
                    .sub(FloatVector.fromArray(SPECIES, s, STATIC_PRESSURE + i).mul(dt));
            FloatVector alone = momentum.abs().div(inertia);
            FloatVector loaded = momentum.abs()
                    .add(sweep.mul(columnMomentum))
                    .div(inertia.add(sweep.mul(sweep).mul(columnInertia)));
            FloatVector speed = alone.min(loaded).max(0);
            speed.neg().blend(speed, up).intoArray(s, UNSTOPPED_VELOCITY + i);
            columnMomentum.div(columnInertia).intoArray(s, FLOW + i);
        }
    }

    @Override
    void pumpIntoVessel() {
        float[] s = state;
        for (int i = 0; i < lanes; i += STRIDE) {
            FloatVector momentum = FloatVector.fromArray(SPECIES, s, MOMENTUM + i);
            VectorMask<Float> up = momentum.compare(VectorOperators.GT, 0f);
            FloatVector sweep = FloatVector.broadcast(SPECIES, sweepDown).blend(sweepUp, up);
            FloatVector ratio = FloatVector.broadcast(SPECIES, slackAir)
                    .div(FloatVector.fromArray(SPECIES, s, AIR + i).add(restAir));
            FloatVector pressure = ratio.sqrt().sqrt().mul(ratio).sub(1).mul(ATMOSPHERE);
            FloatVector speed = momentum.abs()
                    .sub(sweep.mul(pressure).mul(dt))
                    .div(FloatVector.fromArray(SPECIES, s, INERTIA + i))
                    .max(0);
            FloatVector columnMomentum = FloatVector.fromArray(SPECIES, s, FLOW + i)
                    .mul(inertance)
                    .add(pressure.sub(FloatVector.fromArray(SPECIES, s, STATIC_PRESSURE + i))
                            .mul(dt));
            FloatVector columnInertia =
                    FloatVector.fromArray(SPECIES, s, RESISTANCE + i).mul(dt).add(inertance);
            speed.neg().blend(speed, up).intoArray(s, UNSTOPPED_VELOCITY + i);
            columnMomentum.div(columnInertia).max(0).intoArray(s, FLOW + i);
        }
    }

    @Override
    void move() {
        float[] s = state;
        for (int i = 0; i < lanes; i += STRIDE) {
            FloatVector before = FloatVector.fromArray(SPECIES, s, HEAVE + i);
            FloatVector last = FloatVector.fromArray(SPECIES, s, VELOCITY + i);
            FloatVector unstopped = FloatVector.fromArray(SPECIES, s, UNSTOPPED_VELOCITY + i);
            FloatVector reach = before.add(unstopped.mul(dt));
            FloatVector heave = reach.max(-travel).min(travel);
            FloatVector velocity = heave.sub(before).mul(perStep).blend(unstopped, heave.eq(reach));
            FloatVector loss = unstopped
                    .sub(velocity)
                    .mul(FloatVector.fromArray(SPECIES, s, INERTIA + i))
                    .mul(velocity.add(last).mul(0.5f));
            FloatVector arrivals = FloatVector.zero(SPECIES)
                    .blend(1f, reach.sub(heave).mul(velocity).compare(VectorOperators.GT, 0f));
            FloatVector.fromArray(SPECIES, s, END_STOPS + i).add(loss).intoArray(s, END_STOPS + i);
            FloatVector.fromArray(SPECIES, s, IMPACTS + i).add(arrivals).intoArray(s, IMPACTS + i);
            heave.intoArray(s, HEAVE + i);
            last.intoArray(s, LAST_VELOCITY + i);
            velocity.intoArray(s, VELOCITY + i);
        }
    }

    @Override
    void discharge() {
        float[] s = state;
        for (int i = 0; i < lanes; i += STRIDE) {
            FloatVector velocity = FloatVector.fromArray(SPECIES, s, VELOCITY + i);
            FloatVector.broadcast(SPECIES, sweepDown)
                    .blend(sweepUp, velocity.compare(VectorOperators.GT, 0f))
                    .mul(velocity.abs())
                    .intoArray(s, FLOW + i);
        }
    }

    @Override
    void carryColumn() {
        float[] s = state;
        for (int i = 0; i < lanes; i += STRIDE) {
            FloatVector unstopped = FloatVector.fromArray(SPECIES, s, UNSTOPPED_VELOCITY + i);
            FloatVector sweep =
                    FloatVector.broadcast(SPECIES, sweepDown).blend(sweepUp, unstopped.compare(VectorOperators.GT, 0f));
            FloatVector driven =
                    sweep.mul(FloatVector.fromArray(SPECIES, s, VELOCITY + i).abs());
            FloatVector pressure = FloatVector.fromArray(SPECIES, s, RESISTANCE + i)
                    .mul(FloatVector.fromArray(SPECIES, s, LAST_FLOW + i))
                    .add(FloatVector.fromArray(SPECIES, s, STATIC_PRESSURE + i));
            FloatVector runOn = sweep.mul(unstopped.abs()).sub(pressure.mul(runOnSlowing));
            FloatVector.fromArray(SPECIES, s, FLOW + i)
                    .max(FloatVector.zero(SPECIES).blend(driven.max(runOn), driven.compare(VectorOperators.GT, 0f)))
                    .intoArray(s, FLOW + i);
        }
    }

    @Override
    void fillVessel() {
        float[] s = state;
        for (int i = 0; i < lanes; i += STRIDE) {
            FloatVector velocity = FloatVector.fromArray(SPECIES, s, VELOCITY + i);
            FloatVector sweep =
                    FloatVector.broadcast(SPECIES, sweepDown).blend(sweepUp, velocity.compare(VectorOperators.GT, 0f));
            FloatVector before = FloatVector.fromArray(SPECIES, s, AIR + i);
            FloatVector air = before.add(FloatVector.fromArray(SPECIES, s, FLOW + i)
                    .sub(sweep.mul(velocity.abs()))
                    .mul(dt));
            air.max(before.add(restAir).mul(SQUEEZE).sub(restAir))
                    .min(slackAir - restAir)
                    .intoArray(s, AIR + i);
        }
    }

    @Override
    void account() {
        float[] s = state;
        for (int i = 0; i < lanes; i += STRIDE) {
            FloatVector velocity = FloatVector.fromArray(SPECIES, s, VELOCITY + i);
            FloatVector mean = velocity.add(FloatVector.fromArray(SPECIES, s, LAST_VELOCITY + i))
                    .mul(0.5f);
            FloatVector water = FloatVector.fromArray(SPECIES, s, WATER_VELOCITY + i);
            FloatVector flow = FloatVector.fromArray(SPECIES, s, FLOW + i);
            FloatVector drag = velocity.sub(water).mul(FloatVector.fromArray(SPECIES, s, DRAG_PER_SPEED + i));
            FloatVector wave =
                    FloatVector.fromArray(SPECIES, s, BUOYANCY + i).mul(mean).sub(drag.mul(water));
            FloatVector radiation =
                    FloatVector.fromArray(SPECIES, s, MEMORY + i).mul(mean);
            FloatVector pipe = FloatVector.fromArray(SPECIES, s, RESISTANCE + i)
                    .mul(flow)
                    .mul(flow.add(FloatVector.fromArray(SPECIES, s, LAST_FLOW + i))
                            .mul(0.5f));
            FloatVector.fromArray(SPECIES, s, DELIVERED + i).add(flow).intoArray(s, DELIVERED + i);
            FloatVector.fromArray(SPECIES, s, WAVE_WORK + i).add(wave).intoArray(s, WAVE_WORK + i);
            FloatVector.fromArray(SPECIES, s, RADIATION + i).add(radiation).intoArray(s, RADIATION + i);
            FloatVector.fromArray(SPECIES, s, DRAG + i)
                    .add(drag.mul(mean.sub(water)))
                    .intoArray(s, DRAG + i);
            FloatVector.fromArray(SPECIES, s, DAMPER + i)
                    .add(mean.mul(mean).mul(damper))
                    .intoArray(s, DAMPER + i);
            FloatVector.fromArray(SPECIES, s, PIPE + i).add(pipe).intoArray(s, PIPE + i);
        }
    }
}
