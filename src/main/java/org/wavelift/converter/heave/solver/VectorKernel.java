package org.wavelift.converter.heave.solver;

import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * {@link ScalarKernel} in SIMD lanes, written from it by scripts/validate: edit that one. It is loaded only
 * where the incubating module is present. Lanes beyond those in use are stepped too, and never read.
 */
final class VectorKernel extends Kernel {
    private static final VectorSpecies<Float> V = FloatVector.SPECIES_PREFERRED;
    private static final int STRIDE = V.length();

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
            FloatVector a = fromArray(V, knots, first + i);
            FloatVector b = fromArray(V, knots, first + Lanes.WIDTH + i);
            FloatVector c = fromArray(V, knots, first + 2 * Lanes.WIDTH + i);
            FloatVector d = fromArray(V, knots, first + 3 * Lanes.WIDTH + i);
            a.mul(w[0]).add(b.mul(w[1])).add(c.mul(w[2]).add(d.mul(w[3]))).sub(fromArray(V, s, HEAVE + i)).add(restDraft).intoArray(s, DRAFT + i);
            a.mul(w[4]).add(b.mul(w[5])).add(c.mul(w[6]).add(d.mul(w[7]))).intoArray(s, WATER_VELOCITY + i);
            broadcast(V, (float) (-weight)).intoArray(s, BUOYANCY + i);
            broadcast(V, (float) (0)).intoArray(s, MEMORY + i);
        }
    }

    @Override
    void immerse(Slice slice) {
        float[] s = state;
        for (int i = 0; i < lanes; i += STRIDE) {
            FloatVector x = fromArray(V, s, DRAFT + i).sub(slice.bottom()).max(0).min(slice.height());
            fromArray(V, s, BUOYANCY + i).add(x.mul(slice.cube()).add(slice.square()).mul(x).add(slice.linear()).mul(x)).intoArray(s, BUOYANCY + i);
        }
    }

    @Override
    void radiate(Mode mode, int row) {
        float[] s = state;
        for (int i = 0; i < lanes; i += STRIDE) {
            FloatVector before = fromArray(V, s, row + Lanes.WIDTH + i);
            FloatVector rate = before.mul(mode.fromRate()).add(fromArray(V, s, row + i).mul(mode.fromY())).add(fromArray(V, s, VELOCITY + i).mul(mode.fromVelocity()).add(TINY));
            FloatVector y = fromArray(V, s, row + i).add(before.add(rate).mul(dt / 2));
            y.intoArray(s, row + i);
            rate.intoArray(s, row + Lanes.WIDTH + i);
            fromArray(V, s, MEMORY + i).add(y.mul(mode.gain()).add(rate.mul(mode.rateGain()))).intoArray(s, MEMORY + i);
        }
    }

    @Override
    void push() {
        float[] s = state;
        for (int i = 0; i < lanes; i += STRIDE) {
            FloatVector drag = broadcast(V, (float) (0)).blend(fromArray(V, s, VELOCITY + i).sub(fromArray(V, s, WATER_VELOCITY + i)).abs().mul(dragFactor), fromArray(V, s, DRAFT + i).compare(VectorOperators.GT, 0f));
            drag.intoArray(s, DRAG_PER_SPEED + i);
            drag.mul(dt).add(inertiaAfter).intoArray(s, INERTIA + i);
            fromArray(V, s, VELOCITY + i).mul(inertiaBefore).add(fromArray(V, s, BUOYANCY + i).sub(fromArray(V, s, MEMORY + i)).add(drag.mul(fromArray(V, s, WATER_VELOCITY + i))).mul(dt)).intoArray(s, MOMENTUM + i);
        }
    }

    @Override
    void rebound() {
        float[] s = state;
        for (int i = 0; i < lanes; i += STRIDE) {
            fromArray(V, s, MOMENTUM + i).add(fromArray(V, s, HEAVE + i).max(-bufferTravel).min(bufferTravel).sub(fromArray(V, s, HEAVE + i)).mul(bufferStiffness).mul(dt)).intoArray(s, MOMENTUM + i);
        }
    }

    @Override
    void resist() {
        float[] s = state;
        for (int i = 0; i < lanes; i += STRIDE) {
            FloatVector flow = fromArray(V, s, FLOW + i);
            FloatVector root = flow.sqrt();
            root.mul(root.sqrt()).mul(smooth).add(flow.mul(rough).add(laminar)).intoArray(s, RESISTANCE + i);
            flow.intoArray(s, LAST_FLOW + i);
        }
    }

    @Override
    void pumpIntoOutlet() {
        float[] s = state;
        for (int i = 0; i < lanes; i += STRIDE) {
            FloatVector momentum = fromArray(V, s, MOMENTUM + i);
            FloatVector sweep = broadcast(V, (float) (sweepDown)).blend(sweepUp, momentum.compare(VectorOperators.GT, 0f));
            FloatVector resistance = fromArray(V, s, FLOW + i).mul(rough);
            FloatVector excess = momentum.abs().sub(sweep.mul(fromArray(V, s, STATIC_PRESSURE + i).mul(dt)));
            FloatVector speed = excess.max(0).div(fromArray(V, s, INERTIA + i).add(sweep.mul(sweep).mul(resistance.mul(dt))));
            speed.neg().blend(speed, momentum.compare(VectorOperators.GT, 0f)).intoArray(s, UNSTOPPED_VELOCITY + i);
            resistance.intoArray(s, RESISTANCE + i);
            fromArray(V, s, FLOW + i).intoArray(s, LAST_FLOW + i);
        }
    }

    @Override
    void pumpIntoPipe() {
        float[] s = state;
        for (int i = 0; i < lanes; i += STRIDE) {
            FloatVector momentum = fromArray(V, s, MOMENTUM + i);
            FloatVector sweep = broadcast(V, (float) (sweepDown)).blend(sweepUp, momentum.compare(VectorOperators.GT, 0f));
            FloatVector columnInertia = fromArray(V, s, RESISTANCE + i).mul(dt).add(inertance);
            FloatVector columnMomentum = fromArray(V, s, FLOW + i).mul(inertance).sub(fromArray(V, s, STATIC_PRESSURE + i).mul(dt));
            FloatVector alone = momentum.abs().div(fromArray(V, s, INERTIA + i));
            FloatVector loaded = momentum.abs().add(sweep.mul(columnMomentum)).div(fromArray(V, s, INERTIA + i).add(sweep.mul(sweep).mul(columnInertia)));
            FloatVector speed = alone.min(loaded).max(0);
            speed.neg().blend(speed, momentum.compare(VectorOperators.GT, 0f)).intoArray(s, UNSTOPPED_VELOCITY + i);
            columnMomentum.div(columnInertia).intoArray(s, FLOW + i);
        }
    }

    @Override
    void pumpIntoVessel() {
        float[] s = state;
        for (int i = 0; i < lanes; i += STRIDE) {
            FloatVector momentum = fromArray(V, s, MOMENTUM + i);
            FloatVector sweep = broadcast(V, (float) (sweepDown)).blend(sweepUp, momentum.compare(VectorOperators.GT, 0f));
            FloatVector ratio = broadcast(V, (float) (slackAir)).div(fromArray(V, s, AIR + i).add(restAir));
            FloatVector pressure = ratio.sqrt().sqrt().mul(ratio).sub(1).mul(ATMOSPHERE);
            FloatVector speed = momentum.abs().sub(sweep.mul(pressure).mul(dt)).div(fromArray(V, s, INERTIA + i)).max(0);
            FloatVector columnMomentum = fromArray(V, s, FLOW + i).mul(inertance).add(pressure.sub(fromArray(V, s, STATIC_PRESSURE + i)).mul(dt));
            speed.neg().blend(speed, momentum.compare(VectorOperators.GT, 0f)).intoArray(s, UNSTOPPED_VELOCITY + i);
            columnMomentum.div(fromArray(V, s, RESISTANCE + i).mul(dt).add(inertance)).max(0).intoArray(s, FLOW + i);
        }
    }

    @Override
    void move() {
        float[] s = state;
        for (int i = 0; i < lanes; i += STRIDE) {
            FloatVector unstopped = fromArray(V, s, UNSTOPPED_VELOCITY + i);
            FloatVector reach = fromArray(V, s, HEAVE + i).add(unstopped.mul(dt));
            FloatVector heave = reach.max(-travel).min(travel);
            FloatVector velocity = heave.sub(fromArray(V, s, HEAVE + i)).mul(perStep).blend(unstopped, heave.compare(VectorOperators.EQ, reach));
            FloatVector taken = unstopped.sub(velocity);
            fromArray(V, s, END_STOPS + i).add(taken.mul(fromArray(V, s, INERTIA + i)).mul(velocity.add(fromArray(V, s, VELOCITY + i)).mul(0.5F))).intoArray(s, END_STOPS + i);
            fromArray(V, s, IMPACTS + i).add(broadcast(V, (float) (0)).blend(1f, reach.sub(heave).mul(velocity).compare(VectorOperators.GT, 0f))).intoArray(s, IMPACTS + i);
            heave.intoArray(s, HEAVE + i);
            fromArray(V, s, VELOCITY + i).intoArray(s, LAST_VELOCITY + i);
            velocity.intoArray(s, VELOCITY + i);
        }
    }

    @Override
    void discharge() {
        float[] s = state;
        for (int i = 0; i < lanes; i += STRIDE) {
            broadcast(V, (float) (sweepDown)).blend(sweepUp, fromArray(V, s, VELOCITY + i).compare(VectorOperators.GT, 0f)).mul(fromArray(V, s, VELOCITY + i).abs()).intoArray(s, FLOW + i);
        }
    }

    @Override
    void carryColumn() {
        float[] s = state;
        for (int i = 0; i < lanes; i += STRIDE) {
            FloatVector sweep = broadcast(V, (float) (sweepDown)).blend(sweepUp, fromArray(V, s, UNSTOPPED_VELOCITY + i).compare(VectorOperators.GT, 0f));
            FloatVector driven = sweep.mul(fromArray(V, s, VELOCITY + i).abs());
            FloatVector runOn = sweep.mul(fromArray(V, s, UNSTOPPED_VELOCITY + i).abs()).sub(fromArray(V, s, RESISTANCE + i).mul(fromArray(V, s, LAST_FLOW + i)).add(fromArray(V, s, STATIC_PRESSURE + i)).mul(runOnSlowing));
            fromArray(V, s, FLOW + i).max(broadcast(V, (float) (0)).blend(driven.max(runOn), driven.compare(VectorOperators.GT, 0f))).intoArray(s, FLOW + i);
        }
    }

    @Override
    void fillVessel() {
        float[] s = state;
        for (int i = 0; i < lanes; i += STRIDE) {
            FloatVector sweep = broadcast(V, (float) (sweepDown)).blend(sweepUp, fromArray(V, s, VELOCITY + i).compare(VectorOperators.GT, 0f));
            FloatVector air = fromArray(V, s, AIR + i).add(fromArray(V, s, FLOW + i).sub(sweep.mul(fromArray(V, s, VELOCITY + i).abs())).mul(dt));
            air.max(fromArray(V, s, AIR + i).add(restAir).mul(SQUEEZE).sub(restAir)).min(slackAir - restAir).intoArray(s, AIR + i);
        }
    }

    @Override
    void account() {
        float[] s = state;
        for (int i = 0; i < lanes; i += STRIDE) {
            FloatVector mean = fromArray(V, s, VELOCITY + i).add(fromArray(V, s, LAST_VELOCITY + i)).mul(0.5F);
            FloatVector water = fromArray(V, s, WATER_VELOCITY + i);
            FloatVector drag = fromArray(V, s, VELOCITY + i).sub(water).mul(fromArray(V, s, DRAG_PER_SPEED + i));
            fromArray(V, s, DELIVERED + i).add(fromArray(V, s, FLOW + i)).intoArray(s, DELIVERED + i);
            fromArray(V, s, WAVE_WORK + i).add(fromArray(V, s, BUOYANCY + i).mul(mean).sub(drag.mul(water))).intoArray(s, WAVE_WORK + i);
            fromArray(V, s, RADIATION + i).add(fromArray(V, s, MEMORY + i).mul(mean)).intoArray(s, RADIATION + i);
            fromArray(V, s, DRAG + i).add(drag.mul(mean.sub(water))).intoArray(s, DRAG + i);
            fromArray(V, s, DAMPER + i).add(mean.mul(mean).mul(damper)).intoArray(s, DAMPER + i);
            fromArray(V, s, PIPE + i).add(fromArray(V, s, RESISTANCE + i).mul(fromArray(V, s, FLOW + i)).mul(fromArray(V, s, FLOW + i).add(fromArray(V, s, LAST_FLOW + i)).mul(0.5F))).intoArray(s, PIPE + i);
        }
    }
}
