package org.wavelift.converter.heave.solver;

import org.jspecify.annotations.Nullable;
import org.wavelift.sea.waves.SignalWindow;

/** The fast solver: fixed steps of a {@link Kernel} over all lanes at once. */
final class SteppedLanes implements Lanes {
    private static final Total[] TOTALS = Total.values();

    private final FloatModel model;
    private final int count;
    private final float[] state;
    private final double[] totals = new double[TOTALS.length * WIDTH];
    private final SignalWindow window = new SignalWindow(WIDTH);
    private final SignalWindow acceleration = new SignalWindow(WIDTH);
    private @Nullable Kernel kernel;
    private int kernelSteps;

    SteppedLanes(FloatModel model, int count) {
        this.model = model;
        this.count = count;
        state = new float[Kernel.size(model)];
        for (int lane = 0; lane < WIDTH; lane++) {
            place(lane, 0);
        }
    }

    @Override
    public void place(int lane, double heave) {
        state[Kernel.HEAVE + lane] = (float) heave;
        state[Kernel.MASS + lane] = (float) model.inertia;
        if (model.vessel != null) {
            state[Kernel.AIR + lane] =
                    (float) (model.vessel.volume(state[Kernel.STATIC_PRESSURE + lane]) - model.restAir());
        }
    }

    @Override
    public void setStaticPressure(int lane, double pressure) {
        state[Kernel.STATIC_PRESSURE + lane] = (float) pressure;
    }

    @Override
    public void advance(Forcing forcing, int from, int to, int stepsPerSecond, @Nullable Observer observer) {
        double dt = 1.0 / stepsPerSecond;
        boolean first = kernel == null;
        if (kernel == null || kernelSteps != stepsPerSecond) {
            kernelSteps = stepsPerSecond;
            kernel = model.setting.numerics().vector()
                    ? VectorKernel.of(model, state, count, dt)
                    : new ScalarKernel(model, state, count, dt);
        }
        forcing.load(window, acceleration, from, to);
        if (first) {
            window.seek(from);
            kernel.begin(window);
        }
        int every = observer == null ? model.setting.numerics().accountEvery() : 1;
        for (int step = from * stepsPerSecond; step < to * stepsPerSecond; step++) {
            if (observer != null) {
                show(observer, (double) step / stepsPerSecond, dt);
            }
            window.seek((step + 0.5) * dt);
            kernel.step(window, acceleration, step % every == 0);
        }
        for (int i = 0; i < totals.length; i++) {
            int row = Kernel.DELIVERED + i;
            totals[i] += state[row]
                    * (row >= Kernel.END_STOPS ? 1 : row >= Kernel.WAVE_WORK && row < Kernel.SPLASH ? every * dt : dt);
            state[row] = 0;
        }
        for (int lane = 0; lane < WIDTH; lane++) {
            totals[Total.WAVE_WORK.ordinal() * WIDTH + lane] += state[Kernel.STRUCK_WORK + lane] * dt;
            state[Kernel.STRUCK_WORK + lane] = 0;
        }
    }

    private void show(Observer observer, double time, double dt) {
        double throttleUp = model.throttle(1);
        double throttleDown = model.throttle(-1);
        for (int i = 0; i < count; i++) {
            double last = state[Kernel.LAST_VELOCITY + i];
            double velocity = state[Kernel.VELOCITY + i];
            double pumpImpulse = (double) state[Kernel.INERTIA + i] * state[Kernel.UNSTOPPED_VELOCITY + i]
                    - state[Kernel.MOMENTUM + i];
            observer.see(
                    i,
                    time,
                    state[Kernel.HEAVE + i] - velocity * dt / 2,
                    velocity,
                    model.device.pump() == null
                            ? 0
                            : pumpImpulse / dt - (last > 0 ? throttleUp : -throttleDown) * last * velocity,
                    state[Kernel.FLOW + i]);
        }
    }

    @Override
    public double total(int lane, Total total) {
        return totals[total.ordinal() * WIDTH + lane];
    }

    @Override
    public double kineticEnergy(int lane) {
        double velocity = state[Kernel.VELOCITY + lane];
        return 0.5 * state[Kernel.MASS + lane] * velocity * velocity;
    }

    @Override
    public double pipeEnergy(int lane) {
        return model.pipeEnergy(state[Kernel.FLOW + lane], state[Kernel.AIR + lane] + model.restAir());
    }
}
