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
            broadcast(V, -weight).intoArray(s, BUOYANCY + i);
            broadcast(V, 0f).intoArray(s, MEMORY + i);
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
    void accelerate(float[] knots, int first) {
        float[] s = state;
        float[] w = weights;
        for (int i = 0; i < lanes; i += STRIDE) {
            fromArray(V, knots, first + i).mul(w[0]).add(fromArray(V, knots, first + Lanes.WIDTH + i).mul(w[1])).add(fromArray(V, knots, first + 2 * Lanes.WIDTH + i).mul(w[2]).add(fromArray(V, knots, first + 3 * Lanes.WIDTH + i).mul(w[3]))).intoArray(s, ACCELERATION + i);
            fromArray(V, s, MASS + i).intoArray(s, LAST_MASS + i);
            broadcast(V, dryMass).intoArray(s, MASS + i);
            broadcast(V, 0f).intoArray(s, STRUCK + i);
            broadcast(V, 0f).intoArray(s, WATERPLANE + i);
        }
    }

    @Override
    void flare(Face face) {
        float[] s = state;
        for (int i = 0; i < lanes; i += STRIDE) {
            FloatVector x = fromArray(V, s, DRAFT + i).sub(face.bottom()).max(0).min(face.height());
            FloatVector area = x.mul(face.square()).add(face.linear()).mul(x);
            FloatVector wetted = area.add(face.base()).abs();
            fromArray(V, s, WATERPLANE + i).add(area).intoArray(s, WATERPLANE + i);
            fromArray(V, s, MASS + i).add(wetted.sqrt().mul(wetted).mul(face.mass()).sub(face.baseMass())).intoArray(s, MASS + i);
        }
    }

    @Override
    void ramp(Face face) {
        float[] s = state;
        for (int i = 0; i < lanes; i += STRIDE) {
            FloatVector x = fromArray(V, s, DRAFT + i).sub(face.bottom()).max(0).min(face.height());
            fromArray(V, s, WATERPLANE + i).add(x.mul(face.square()).add(face.linear()).mul(x)).intoArray(s, WATERPLANE + i);
            fromArray(V, s, MASS + i).add(x.mul(face.mass())).intoArray(s, MASS + i);
            fromArray(V, s, STRUCK + i).add(x.mul(face.struck())).intoArray(s, STRUCK + i);
        }
    }

    @Override
    void couple() {
        float[] s = state;
        for (int i = 0; i < lanes; i += STRIDE) {
            FloatVector coupling = broadcast(V, 0f).blend(fromArray(V, s, WATERPLANE + i).abs().sqrt(), fromArray(V, s, WATERPLANE + i).compare(VectorOperators.GT, 0f));
            fromArray(V, s, BUOYANCY + i).mul(PER_GRAVITY).add(fromArray(V, s, MASS + i)).mul(fromArray(V, s, ACCELERATION + i)).intoArray(s, WATER_FORCE + i);
            coupling.intoArray(s, COUPLING + i);
            coupling.mul(fromArray(V, s, VELOCITY + i)).intoArray(s, COUPLED_VELOCITY + i);
        }
    }

    @Override
    void strike() {
        float[] s = state;
        for (int i = 0; i < lanes; i += STRIDE) {
            FloatVector gained = fromArray(V, s, STRUCK + i).sub(fromArray(V, s, LAST_STRUCK + i));
            FloatVector joined = fromArray(V, s, LAST_MASS + i).add(gained);
            FloatVector through = fromArray(V, s, VELOCITY + i).sub(fromArray(V, s, WATER_VELOCITY + i));
            FloatVector slowing = broadcast(V, 0f).blend(gained.div(joined), gained.compare(VectorOperators.GT, 0f));
            FloatVector force = slowing.mul(through).mul(fromArray(V, s, MASS + i)).mul(-perStep);
            FloatVector lost = gained.abs().mul(broadcast(V, 1f).sub(slowing)).mul(through).mul(through).mul(perStep / 2);
            fromArray(V, s, MOMENTUM + i).add(force.mul(dt)).intoArray(s, MOMENTUM + i);
            fromArray(V, s, BUOYANCY + i).add(force).intoArray(s, BUOYANCY + i);
            fromArray(V, s, SPLASH + i).add(lost).intoArray(s, SPLASH + i);
            fromArray(V, s, WAVE_WORK + i).add(lost.add(gained.mul(fromArray(V, s, VELOCITY + i)).mul(fromArray(V, s, VELOCITY + i)).mul(perStep / 2))).intoArray(s, WAVE_WORK + i);
            joined.intoArray(s, LAST_MASS + i);
            fromArray(V, s, STRUCK + i).intoArray(s, LAST_STRUCK + i);
        }
    }

    @Override
    void carryWater() {
        float[] s = state;
        for (int i = 0; i < lanes; i += STRIDE) {
            FloatVector mass = fromArray(V, s, MASS + i);
            FloatVector velocity = fromArray(V, s, VELOCITY + i);
            FloatVector force = fromArray(V, s, WATER_FORCE + i).add(mass.mul(fromArray(V, s, LAST_MASS + i)).sqrt().sub(mass).mul(velocity.sub(fromArray(V, s, WATER_VELOCITY + i))).mul(perStep));
            FloatVector memory = fromArray(V, s, MEMORY + i).mul(fromArray(V, s, COUPLING + i));
            fromArray(V, s, MOMENTUM + i).add(mass.sub(restInertia).mul(velocity).add(force.add(fromArray(V, s, MEMORY + i)).sub(memory).mul(dt))).intoArray(s, MOMENTUM + i);
            fromArray(V, s, INERTIA + i).add(mass.sub(restInertia)).intoArray(s, INERTIA + i);
            fromArray(V, s, BUOYANCY + i).add(force).intoArray(s, BUOYANCY + i);
            memory.intoArray(s, MEMORY + i);
            fromArray(V, s, WAVE_WORK + i).add(mass.sub(fromArray(V, s, LAST_MASS + i)).mul(velocity).mul(velocity).mul(perStep / 2)).intoArray(s, WAVE_WORK + i);
        }
    }

    @Override
    void throttle() {
        float[] s = state;
        for (int i = 0; i < lanes; i += STRIDE) {
            FloatVector velocity = fromArray(V, s, VELOCITY + i);
            FloatVector damping = broadcast(V, -throttleDown).blend(throttleUp, velocity.compare(VectorOperators.GT, 0f)).mul(velocity);
            fromArray(V, s, VALVES + i).add(fromArray(V, s, THROTTLE + i).mul(velocity).mul(velocity.add(fromArray(V, s, LAST_VELOCITY + i)).mul(0.5F))).intoArray(s, VALVES + i);
            damping.intoArray(s, THROTTLE + i);
            fromArray(V, s, INERTIA + i).add(damping.mul(dt)).intoArray(s, INERTIA + i);
        }
    }

    @Override
    void radiate(Mode mode, int row, int drive) {
        float[] s = state;
        for (int i = 0; i < lanes; i += STRIDE) {
            FloatVector before = fromArray(V, s, row + Lanes.WIDTH + i);
            FloatVector rate = before.mul(mode.fromRate()).add(fromArray(V, s, row + i).mul(mode.fromY())).add(fromArray(V, s, drive + i).mul(mode.fromVelocity()).add(TINY));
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
            FloatVector drag = broadcast(V, 0f).blend(fromArray(V, s, VELOCITY + i).sub(fromArray(V, s, WATER_VELOCITY + i)).abs().mul(dragFactor), fromArray(V, s, DRAFT + i).compare(VectorOperators.GT, 0f));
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
            FloatVector thrust = broadcast(V, thrustDown).blend(thrustUp, momentum.compare(VectorOperators.GT, 0f));
            FloatVector resistance = fromArray(V, s, FLOW + i).mul(rough);
            FloatVector excess = momentum.abs().sub(thrust.mul(fromArray(V, s, STATIC_PRESSURE + i).mul(dt)));
            FloatVector speed = excess.max(0).div(fromArray(V, s, INERTIA + i).add(thrust.mul(broadcast(V, deliveryDown).blend(deliveryUp, momentum.compare(VectorOperators.GT, 0f))).mul(resistance.mul(dt))));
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
            FloatVector thrust = broadcast(V, thrustDown).blend(thrustUp, momentum.compare(VectorOperators.GT, 0f));
            FloatVector columnInertia = fromArray(V, s, RESISTANCE + i).mul(dt).add(inertance);
            FloatVector columnMomentum = fromArray(V, s, FLOW + i).mul(inertance).sub(fromArray(V, s, STATIC_PRESSURE + i).mul(dt));
            FloatVector alone = momentum.abs().div(fromArray(V, s, INERTIA + i));
            FloatVector loaded = momentum.abs().add(thrust.mul(columnMomentum)).div(fromArray(V, s, INERTIA + i).add(thrust.mul(broadcast(V, deliveryDown).blend(deliveryUp, momentum.compare(VectorOperators.GT, 0f))).mul(columnInertia)));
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
            FloatVector thrust = broadcast(V, thrustDown).blend(thrustUp, momentum.compare(VectorOperators.GT, 0f));
            FloatVector ratio = broadcast(V, slackAir).div(fromArray(V, s, AIR + i).add(restAir));
            FloatVector pressure = ratio.sqrt().sqrt().mul(ratio).sub(1).mul(ATMOSPHERE);
            FloatVector speed = momentum.abs().sub(thrust.mul(pressure).mul(dt)).div(fromArray(V, s, INERTIA + i)).max(0);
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
            fromArray(V, s, IMPACTS + i).add(broadcast(V, 0f).blend(1f, reach.sub(heave).mul(velocity).compare(VectorOperators.GT, 0f))).intoArray(s, IMPACTS + i);
            heave.intoArray(s, HEAVE + i);
            fromArray(V, s, VELOCITY + i).intoArray(s, LAST_VELOCITY + i);
            velocity.intoArray(s, VELOCITY + i);
        }
    }

    @Override
    void discharge() {
        float[] s = state;
        for (int i = 0; i < lanes; i += STRIDE) {
            broadcast(V, deliveryDown).blend(deliveryUp, fromArray(V, s, VELOCITY + i).compare(VectorOperators.GT, 0f)).mul(fromArray(V, s, VELOCITY + i).abs()).intoArray(s, FLOW + i);
        }
    }

    @Override
    void carryColumn() {
        float[] s = state;
        for (int i = 0; i < lanes; i += STRIDE) {
            FloatVector sweep = broadcast(V, deliveryDown).blend(deliveryUp, fromArray(V, s, UNSTOPPED_VELOCITY + i).compare(VectorOperators.GT, 0f));
            FloatVector driven = sweep.mul(fromArray(V, s, VELOCITY + i).abs());
            FloatVector runOn = sweep.mul(fromArray(V, s, UNSTOPPED_VELOCITY + i).abs()).sub(fromArray(V, s, RESISTANCE + i).mul(fromArray(V, s, LAST_FLOW + i)).add(fromArray(V, s, STATIC_PRESSURE + i)).mul(runOnSlowing));
            fromArray(V, s, FLOW + i).max(broadcast(V, 0f).blend(driven.max(runOn), driven.compare(VectorOperators.GT, 0f))).intoArray(s, FLOW + i);
        }
    }

    @Override
    void fillVessel() {
        float[] s = state;
        for (int i = 0; i < lanes; i += STRIDE) {
            FloatVector sweep = broadcast(V, deliveryDown).blend(deliveryUp, fromArray(V, s, VELOCITY + i).compare(VectorOperators.GT, 0f));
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
