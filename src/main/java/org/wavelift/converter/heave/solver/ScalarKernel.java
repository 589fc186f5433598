package org.wavelift.converter.heave.solver;

/** The step in plain Java. */
final class ScalarKernel extends Kernel {
    ScalarKernel(FloatModel model, float[] state, int lanes, double step) {
        super(model, state, lanes, step);
    }

    private static float sqrt(float value) {
        return (float) Math.sqrt(value);
    }

    @Override
    void excite(float[] knots, int first) {
        float[] s = state;
        float[] w = weights;
        for (int i = 0; i < lanes; i++) {
            float a = knots[first + i];
            float b = knots[first + Lanes.WIDTH + i];
            float c = knots[first + 2 * Lanes.WIDTH + i];
            float d = knots[first + 3 * Lanes.WIDTH + i];
            s[DRAFT + i] = (a * w[0] + b * w[1]) + (c * w[2] + d * w[3]) - s[HEAVE + i] + restDraft;
            s[WATER_VELOCITY + i] = (a * w[4] + b * w[5]) + (c * w[6] + d * w[7]);
            s[BUOYANCY + i] = -weight;
            s[MEMORY + i] = 0;
        }
    }

    @Override
    void immerse(Slice slice) {
        float[] s = state;
        for (int i = 0; i < lanes; i++) {
            float x = Math.min(Math.max(s[DRAFT + i] - slice.bottom(), 0), slice.height());
            s[BUOYANCY + i] += ((x * slice.cube() + slice.square()) * x + slice.linear()) * x;
        }
    }

    @Override
    void accelerate(float[] knots, int first) {
        float[] s = state;
        float[] w = weights;
        for (int i = 0; i < lanes; i++) {
            s[ACCELERATION + i] = (knots[first + i] * w[0] + knots[first + Lanes.WIDTH + i] * w[1])
                    + (knots[first + 2 * Lanes.WIDTH + i] * w[2] + knots[first + 3 * Lanes.WIDTH + i] * w[3]);
            s[LAST_MASS + i] = s[MASS + i];
            s[MASS + i] = dryMass;
            s[STRUCK + i] = 0;
            s[WATERPLANE + i] = 0;
        }
    }

    @Override
    void flare(Face face) {
        float[] s = state;
        for (int i = 0; i < lanes; i++) {
            float x = Math.min(Math.max(s[DRAFT + i] - face.bottom(), 0), face.height());
            float area = (x * face.square() + face.linear()) * x;
            float wetted = Math.abs(area + face.base());
            s[WATERPLANE + i] += area;
            s[MASS + i] += sqrt(wetted) * wetted * face.mass() - face.baseMass();
        }
    }

    @Override
    void ramp(Face face) {
        float[] s = state;
        for (int i = 0; i < lanes; i++) {
            float x = Math.min(Math.max(s[DRAFT + i] - face.bottom(), 0), face.height());
            s[WATERPLANE + i] += (x * face.square() + face.linear()) * x;
            s[MASS + i] += x * face.mass();
            s[STRUCK + i] += x * face.struck();
        }
    }

    @Override
    void couple() {
        float[] s = state;
        for (int i = 0; i < lanes; i++) {
            float coupling = s[WATERPLANE + i] > 0 ? sqrt(Math.abs(s[WATERPLANE + i])) : 0;
            s[WATER_FORCE + i] = (s[BUOYANCY + i] * PER_GRAVITY + s[MASS + i]) * s[ACCELERATION + i];
            s[COUPLING + i] = coupling;
            s[COUPLED_VELOCITY + i] = coupling * s[VELOCITY + i];
        }
    }

    @Override
    void strike() {
        float[] s = state;
        for (int i = 0; i < lanes; i++) {
            float gained = s[STRUCK + i] - s[LAST_STRUCK + i];
            float joined = s[LAST_MASS + i] + gained;
            float through = s[VELOCITY + i] - s[WATER_VELOCITY + i];
            float slowing = gained > 0 ? gained / joined : 0;
            float force = slowing * through * s[MASS + i] * -perStep;
            float lost = Math.abs(gained) * (1 - slowing) * through * through * (perStep / 2);
            s[MOMENTUM + i] += force * dt;
            s[BUOYANCY + i] += force;

            s[SPLASH + i] += lost;
            s[WAVE_WORK + i] += lost + gained * s[VELOCITY + i] * s[VELOCITY + i] * (perStep / 2);
            s[LAST_MASS + i] = joined;
            s[LAST_STRUCK + i] = s[STRUCK + i];
        }
    }

    @Override
    void carryWater() {
        float[] s = state;
        for (int i = 0; i < lanes; i++) {
            float mass = s[MASS + i];
            float velocity = s[VELOCITY + i];
            float force = s[WATER_FORCE + i]
                    + (sqrt(mass * s[LAST_MASS + i]) - mass) * (velocity - s[WATER_VELOCITY + i]) * perStep;
            float memory = s[MEMORY + i] * s[COUPLING + i];
            s[MOMENTUM + i] += (mass - restInertia) * velocity + (force + s[MEMORY + i] - memory) * dt;
            s[INERTIA + i] += mass - restInertia;
            s[BUOYANCY + i] += force;
            s[MEMORY + i] = memory;
            s[WAVE_WORK + i] += (mass - s[LAST_MASS + i]) * velocity * velocity * (perStep / 2);
        }
    }

    @Override
    void throttle() {
        float[] s = state;
        for (int i = 0; i < lanes; i++) {
            float velocity = s[VELOCITY + i];
            float damping = (velocity > 0 ? throttleUp : -throttleDown) * velocity;
            s[VALVES + i] += s[THROTTLE + i] * velocity * ((velocity + s[LAST_VELOCITY + i]) * 0.5f);
            s[THROTTLE + i] = damping;
            s[INERTIA + i] += damping * dt;
        }
    }

    @Override
    void radiate(Mode mode, int row, int drive) {
        float[] s = state;
        for (int i = 0; i < lanes; i++) {
            float before = s[row + Lanes.WIDTH + i];
            float rate = (before * mode.fromRate() + s[row + i] * mode.fromY())
                    + (s[drive + i] * mode.fromVelocity() + TINY);
            float y = s[row + i] + (before + rate) * (dt / 2);
            s[row + i] = y;
            s[row + Lanes.WIDTH + i] = rate;
            s[MEMORY + i] += y * mode.gain() + rate * mode.rateGain();
        }
    }

    @Override
    void push() {
        float[] s = state;
        for (int i = 0; i < lanes; i++) {
            float drag = s[DRAFT + i] > 0 ? Math.abs(s[VELOCITY + i] - s[WATER_VELOCITY + i]) * dragFactor : 0;

            s[DRAG_PER_SPEED + i] = drag;
            s[INERTIA + i] = drag * dt + inertiaAfter;
            s[MOMENTUM + i] = s[VELOCITY + i] * inertiaBefore
                    + (s[BUOYANCY + i] - s[MEMORY + i] + drag * s[WATER_VELOCITY + i]) * dt;
        }
    }

    @Override
    void rebound() {
        float[] s = state;
        for (int i = 0; i < lanes; i++) {
            s[MOMENTUM + i] += (Math.min(Math.max(s[HEAVE + i], -bufferTravel), bufferTravel) - s[HEAVE + i])
                    * bufferStiffness
                    * dt;
        }
    }

    @Override
    void resist() {
        float[] s = state;
        for (int i = 0; i < lanes; i++) {
            float flow = s[FLOW + i];
            float root = sqrt(flow);
            s[RESISTANCE + i] = root * sqrt(root) * smooth + (flow * rough + laminar);
            s[LAST_FLOW + i] = flow;
        }
    }

    @Override
    void pumpIntoOutlet() {
        float[] s = state;
        for (int i = 0; i < lanes; i++) {
            float momentum = s[MOMENTUM + i];
            float thrust = momentum > 0 ? thrustUp : thrustDown;
            float resistance = s[FLOW + i] * rough;
            float excess = Math.abs(momentum) - thrust * (s[STATIC_PRESSURE + i] * dt);
            float speed = Math.max(excess, 0)
                    / (s[INERTIA + i] + thrust * (momentum > 0 ? deliveryUp : deliveryDown) * (resistance * dt));
            s[UNSTOPPED_VELOCITY + i] = momentum > 0 ? speed : -speed;
            s[RESISTANCE + i] = resistance;
            s[LAST_FLOW + i] = s[FLOW + i];
        }
    }

    @Override
    void pumpIntoPipe() {
        float[] s = state;
        for (int i = 0; i < lanes; i++) {
            float momentum = s[MOMENTUM + i];
            float thrust = momentum > 0 ? thrustUp : thrustDown;
            float columnInertia = s[RESISTANCE + i] * dt + inertance;
            float columnMomentum = s[FLOW + i] * inertance - s[STATIC_PRESSURE + i] * dt;
            float alone = Math.abs(momentum) / s[INERTIA + i];
            float loaded = (Math.abs(momentum) + thrust * columnMomentum)
                    / (s[INERTIA + i] + thrust * (momentum > 0 ? deliveryUp : deliveryDown) * columnInertia);
            float speed = Math.max(Math.min(alone, loaded), 0);
            s[UNSTOPPED_VELOCITY + i] = momentum > 0 ? speed : -speed;
            s[FLOW + i] = columnMomentum / columnInertia;
        }
    }

    @Override
    void pumpIntoVessel() {
        float[] s = state;
        for (int i = 0; i < lanes; i++) {
            float momentum = s[MOMENTUM + i];
            float thrust = momentum > 0 ? thrustUp : thrustDown;
            float ratio = slackAir / (s[AIR + i] + restAir);
            float pressure = (sqrt(sqrt(ratio)) * ratio - 1) * ATMOSPHERE;
            float speed = Math.max((Math.abs(momentum) - thrust * pressure * dt) / s[INERTIA + i], 0);
            float columnMomentum = s[FLOW + i] * inertance + (pressure - s[STATIC_PRESSURE + i]) * dt;
            s[UNSTOPPED_VELOCITY + i] = momentum > 0 ? speed : -speed;
            s[FLOW + i] = Math.max(columnMomentum / (s[RESISTANCE + i] * dt + inertance), 0);
        }
    }

    @Override
    void move() {
        float[] s = state;
        for (int i = 0; i < lanes; i++) {
            float unstopped = s[UNSTOPPED_VELOCITY + i];
            float reach = s[HEAVE + i] + unstopped * dt;
            float heave = Math.min(Math.max(reach, -travel), travel);
            float velocity = heave == reach ? unstopped : (heave - s[HEAVE + i]) * perStep;
            float taken = unstopped - velocity;
            s[END_STOPS + i] += taken * s[INERTIA + i] * ((velocity + s[VELOCITY + i]) * 0.5f);
            s[IMPACTS + i] += (reach - heave) * velocity > 0 ? 1 : 0;
            s[HEAVE + i] = heave;
            s[LAST_VELOCITY + i] = s[VELOCITY + i];
            s[VELOCITY + i] = velocity;
        }
    }

    @Override
    void discharge() {
        float[] s = state;
        for (int i = 0; i < lanes; i++) {
            s[FLOW + i] = (s[VELOCITY + i] > 0 ? deliveryUp : deliveryDown) * Math.abs(s[VELOCITY + i]);
        }
    }

    @Override
    void carryColumn() {
        float[] s = state;
        for (int i = 0; i < lanes; i++) {
            float sweep = s[UNSTOPPED_VELOCITY + i] > 0 ? deliveryUp : deliveryDown;
            float driven = sweep * Math.abs(s[VELOCITY + i]);
            float runOn = sweep * Math.abs(s[UNSTOPPED_VELOCITY + i])
                    - (s[RESISTANCE + i] * s[LAST_FLOW + i] + s[STATIC_PRESSURE + i]) * runOnSlowing;
            s[FLOW + i] = Math.max(s[FLOW + i], driven > 0 ? Math.max(driven, runOn) : 0);
        }
    }

    @Override
    void fillVessel() {
        float[] s = state;
        for (int i = 0; i < lanes; i++) {
            float sweep = s[VELOCITY + i] > 0 ? deliveryUp : deliveryDown;
            float air = s[AIR + i] + (s[FLOW + i] - sweep * Math.abs(s[VELOCITY + i])) * dt;
            s[AIR + i] = Math.min(Math.max(air, (s[AIR + i] + restAir) * SQUEEZE - restAir), slackAir - restAir);
        }
    }

    @Override
    void account() {
        float[] s = state;
        for (int i = 0; i < lanes; i++) {
            float mean = (s[VELOCITY + i] + s[LAST_VELOCITY + i]) * 0.5f;
            float water = s[WATER_VELOCITY + i];
            float drag = (s[VELOCITY + i] - water) * s[DRAG_PER_SPEED + i];
            s[DELIVERED + i] += s[FLOW + i];
            s[WAVE_WORK + i] += s[BUOYANCY + i] * mean - drag * water;
            s[RADIATION + i] += s[MEMORY + i] * mean;
            s[DRAG + i] += drag * (mean - water);
            s[DAMPER + i] += mean * mean * damper;
            s[PIPE + i] += s[RESISTANCE + i] * s[FLOW + i] * ((s[FLOW + i] + s[LAST_FLOW + i]) * 0.5f);
        }
    }
}
