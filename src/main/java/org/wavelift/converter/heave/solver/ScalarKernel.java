package org.wavelift.converter.heave.solver;

/** The step in plain Java. */
final class ScalarKernel extends Kernel {
    ScalarKernel(FloatModel model, float[] state, int lanes, double step) {
        super(model, state, lanes, step);
    }

    // Math's own take several instructions more, to order NaN and the two zeros.
    private static float max(float a, float b) {
        return a > b ? a : b;
    }

    private static float min(float a, float b) {
        return a < b ? a : b;
    }

    private static float sqrt(float value) {
        return (float) Math.sqrt(value);
    }

    @Override
    void excite(float[] knots, int first, Slice keel) {
        float[] s = state;
        float[] w = weights;
        for (int i = 0; i < lanes; i++) {
            float a = knots[first + i];
            float b = knots[first + Lanes.WIDTH + i];
            float c = knots[first + 2 * Lanes.WIDTH + i];
            float d = knots[first + 3 * Lanes.WIDTH + i];
            float draft = (a * w[0] + b * w[1]) + (c * w[2] + d * w[3]) - s[HEAVE + i] + restDraft;
            float x = min(max(draft, 0), keel.height());
            s[DRAFT + i] = draft;
            s[WATER_VELOCITY + i] = (a * w[4] + b * w[5]) + (c * w[6] + d * w[7]);
            s[BUOYANCY + i] = ((x * keel.cube() + keel.square()) * x + keel.linear()) * x - weight;
        }
    }

    @Override
    void immerse(Slice slice) {
        float[] s = state;
        for (int i = 0; i < lanes; i++) {
            float x = min(max(s[DRAFT + i] - slice.bottom(), 0), slice.height());
            s[BUOYANCY + i] += ((x * slice.cube() + slice.square()) * x + slice.linear()) * x;
        }
    }

    @Override
    void flare(Face face, int mass, int waterplane) {
        float[] s = state;
        for (int i = 0; i < lanes; i++) {
            float x = min(max(s[DRAFT + i] - face.bottom(), 0), face.height());
            float area = (x * face.square() + face.linear()) * x;
            float wetted = Math.abs(area + face.base());
            s[WATERPLANE + i] = s[waterplane + i] + area;
            s[MASS + i] = sqrt(wetted) * wetted * face.mass() + (s[mass + i] - face.baseMass());
        }
    }

    @Override
    void ramp(Face face, int mass, int waterplane) {
        float[] s = state;
        for (int i = 0; i < lanes; i++) {
            float x = min(max(s[DRAFT + i] - face.bottom(), 0), face.height());
            s[WATERPLANE + i] = (x * face.square() + face.linear()) * x + s[waterplane + i];
            s[MASS + i] = x * face.mass() + s[mass + i];
        }
    }

    @Override
    void couple() {
        float[] s = state;
        for (int i = 0; i < lanes; i++) {
            float coupling = sqrt(max(s[WATERPLANE + i], 0));
            s[COUPLING + i] = coupling;
            s[COUPLED_VELOCITY + i] = coupling * s[VELOCITY + i];
        }
    }

    @Override
    void accelerate(float[] knots, int first) {
        float[] s = state;
        float[] w = weights;
        for (int i = 0; i < lanes; i++) {
            float acceleration = (knots[first + i] * w[0] + knots[first + Lanes.WIDTH + i] * w[1])
                    + (knots[first + 2 * Lanes.WIDTH + i] * w[2] + knots[first + 3 * Lanes.WIDTH + i] * w[3]);
            s[BUOYANCY + i] += (s[BUOYANCY + i] * PER_GRAVITY + s[MASS + i]) * acceleration;
        }
    }

    @Override
    void strike(Face face, int row) {
        float[] s = state;
        for (int i = 0; i < lanes; i++) {
            float struck = min(max(s[DRAFT + i] - face.bottom(), 0), face.height()) * face.mass();
            float gained = struck - s[row + i];
            if (gained != 0) {
                float joined = s[LAST_MASS + i] + gained;
                float through = s[VELOCITY + i] - s[WATER_VELOCITY + i];
                float slowing = max(gained, 0) / joined;
                float lost = Math.abs(gained) * (1 - slowing) * through * through * (perStep / 2);
                s[BUOYANCY + i] += slowing * through * s[MASS + i] * -perStep;
                s[SPLASH + i] += lost;
                s[STRUCK_WORK + i] += lost + gained * s[VELOCITY + i] * s[VELOCITY + i] * (perStep / 2);
                s[LAST_MASS + i] = joined;
                s[row + i] = struck;
            }
        }
    }

    @Override
    void pushImmersed() {
        float[] s = state;
        for (int i = 0; i < lanes; i++) {
            float mass = s[MASS + i];
            float velocity = s[VELOCITY + i];
            float through = velocity - s[WATER_VELOCITY + i];
            float drag = s[DRAFT + i] > 0 ? Math.abs(through) * (dragFactor * dt) : 0;
            s[INERTIA + i] = drag + (mass + halfDamper);
            s[MOMENTUM + i] = (velocity * (mass - halfDamper) + (sqrt(mass * s[LAST_MASS + i]) - mass) * through)
                    + ((s[BUOYANCY + i] - s[MEMORY + i] * s[COUPLING + i]) * dt + drag * s[WATER_VELOCITY + i]);
        }
    }

    @Override
    void throttle() {
        float[] s = state;
        for (int i = 0; i < lanes; i++) {
            s[INERTIA + i] += (s[VELOCITY + i] > 0 ? throttleUp * dt : -throttleDown * dt) * s[VELOCITY + i];
        }
    }

    @Override
    void radiate(Mode mode, int row, int drive, int memory) {
        float[] s = state;
        for (int i = 0; i < lanes; i++) {
            float before = s[row + Lanes.WIDTH + i];
            float rate = (before * mode.fromRate() + s[row + i] * mode.fromY())
                    + (s[drive + i] * mode.fromVelocity() + TINY);
            float y = s[row + i] + (before + rate) * (dt / 2);
            s[row + i] = y;
            s[row + Lanes.WIDTH + i] = rate;
            s[MEMORY + i] = (y * mode.gain() + s[memory + i]) + rate * mode.rateGain();
        }
    }

    @Override
    void push() {
        float[] s = state;
        for (int i = 0; i < lanes; i++) {
            float drag = s[DRAFT + i] > 0 ? Math.abs(s[VELOCITY + i] - s[WATER_VELOCITY + i]) * (dragFactor * dt) : 0;
            s[INERTIA + i] = drag + (restInertia + halfDamper);
            s[MOMENTUM + i] = s[VELOCITY + i] * (restInertia - halfDamper)
                    + ((s[BUOYANCY + i] - s[MEMORY + i]) * dt + drag * s[WATER_VELOCITY + i]);
        }
    }

    @Override
    void rebound() {
        float[] s = state;
        for (int i = 0; i < lanes; i++) {
            s[MOMENTUM + i] +=
                    (min(max(s[HEAVE + i], -bufferTravel), bufferTravel) - s[HEAVE + i]) * bufferStiffness * dt;
        }
    }

    @Override
    void resist() {
        float[] s = state;
        for (int i = 0; i < lanes; i++) {
            float flow = s[FLOW + i];
            float root = sqrt(flow);
            s[RESISTANCE + i] = root * sqrt(root) * smooth + (flow * rough + laminar);
        }
    }

    @Override
    void pumpIntoOutlet() {
        float[] s = state;
        for (int i = 0; i < lanes; i++) {
            float momentum = s[MOMENTUM + i];
            float held = (momentum > 0 ? thrustUp * dt : thrustDown * dt) * s[STATIC_PRESSURE + i];
            float exit = (momentum > 0 ? thrustUp * deliveryUp * rough * dt : thrustDown * deliveryDown * rough * dt)
                    * s[FLOW + i];
            s[UNSTOPPED_VELOCITY + i] = (momentum - min(max(momentum, -held), held)) / (s[INERTIA + i] + exit);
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
            float speed = max(min(alone, loaded), 0);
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
            float speed = max((Math.abs(momentum) - thrust * pressure * dt) / s[INERTIA + i], 0);
            float columnMomentum = s[FLOW + i] * inertance + (pressure - s[STATIC_PRESSURE + i]) * dt;
            s[UNSTOPPED_VELOCITY + i] = momentum > 0 ? speed : -speed;
            s[FLOW + i] = max(columnMomentum / (s[RESISTANCE + i] * dt + inertance), 0);
        }
    }

    @Override
    void move() {
        float[] s = state;
        for (int i = 0; i < lanes; i++) {
            float unstopped = s[UNSTOPPED_VELOCITY + i];
            float reach = s[HEAVE + i] + unstopped * dt;
            float before = s[HEAVE + i];
            float last = s[VELOCITY + i];
            s[HEAVE + i] = reach;
            s[VELOCITY + i] = unstopped;
            if (Math.abs(reach) > travel) {
                float heave = min(max(reach, -travel), travel);
                float velocity = heave == reach ? unstopped : (heave - before) * perStep;
                s[END_STOPS + i] += (unstopped - velocity) * s[INERTIA + i] * ((velocity + last) * 0.5f);
                s[IMPACTS + i] += (reach - heave) * velocity > 0 ? 1 : 0;
                s[HEAVE + i] = heave;
                s[VELOCITY + i] = velocity;
            }
        }
    }

    @Override
    void discharge() {
        float[] s = state;
        for (int i = 0; i < lanes; i++) {
            float flow = (s[VELOCITY + i] > 0 ? deliveryUp : -deliveryDown) * s[VELOCITY + i];
            s[FLOW + i] = flow;
            s[DELIVERED + i] += flow;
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
            float flow = max(s[FLOW + i], driven > 0 ? max(driven, runOn) : 0);
            s[FLOW + i] = flow;
            s[DELIVERED + i] += flow;
        }
    }

    @Override
    void fillVessel() {
        float[] s = state;
        for (int i = 0; i < lanes; i++) {
            float sweep = s[VELOCITY + i] > 0 ? deliveryUp : deliveryDown;
            float air = s[AIR + i] + (s[FLOW + i] - sweep * Math.abs(s[VELOCITY + i])) * dt;
            s[DELIVERED + i] += s[FLOW + i];
            s[AIR + i] = min(max(air, (s[AIR + i] + restAir) * SQUEEZE - restAir), slackAir - restAir);
        }
    }

    @Override
    void accountWater() {
        float[] s = state;
        for (int i = 0; i < lanes; i++) {
            float mass = s[MASS + i];
            float last = s[LAST_VELOCITY + i];
            s[BUOYANCY + i] += (sqrt(mass * s[LAST_MASS + i]) - mass) * (last - s[WATER_VELOCITY + i]) * perStep;
            s[MEMORY + i] = s[MEMORY + i] * s[COUPLING + i];
            s[WAVE_WORK + i] += (mass - s[LAST_MASS + i]) * last * last * (perStep / 2);
        }
    }

    @Override
    void account() {
        float[] s = state;
        for (int i = 0; i < lanes; i++) {
            float mean = (s[VELOCITY + i] + s[LAST_VELOCITY + i]) * 0.5f;
            float water = s[WATER_VELOCITY + i];
            float drag = s[DRAFT + i] > 0
                    ? (s[VELOCITY + i] - water) * Math.abs(s[LAST_VELOCITY + i] - water) * dragFactor
                    : 0;
            s[WAVE_WORK + i] += s[BUOYANCY + i] * mean - drag * water;
            s[RADIATION + i] += s[MEMORY + i] * mean;
            s[DRAG + i] += drag * (mean - water);
            s[DAMPER + i] += mean * mean * damper;
        }
    }

    @Override
    void accountPump() {
        float[] s = state;
        for (int i = 0; i < lanes; i++) {
            float last = s[LAST_VELOCITY + i];
            s[VALVES + i] += (last > 0 ? throttleUp : -throttleDown)
                    * last
                    * s[VELOCITY + i]
                    * ((s[VELOCITY + i] + last) * 0.5f);
            s[PIPE + i] += s[RESISTANCE + i] * s[FLOW + i] * ((s[FLOW + i] + s[LAST_FLOW + i]) * 0.5f);
        }
    }
}
