package org.wavelift.converter.heave.solver;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wavelift.sea.waves.Signal;
import org.wavelift.sea.waves.SignalWindow;

/** The fast solver: fixed steps of a {@link Kernel} over all lanes at once. */
final class SteppedLanes implements Lanes {
    private static final Total[] TOTALS = Total.values();

    private final FloatModel model;
    private final int count;
    private final float[] state;
    private final double[] totals = new double[TOTALS.length * WIDTH];
    private final SignalWindow window = new SignalWindow(WIDTH);
    private @Nullable Kernel kernel;
    private int kernelSteps;

    SteppedLanes(FloatModel model, int count) {
        this.model = model;
        this.count = count;
        state = new float[Kernel.MODES + 2 * model.modes.size() * WIDTH];
        for (int lane = 0; lane < WIDTH; lane++) {
            place(lane, 0);
        }
    }

    @Override
    public void place(int lane, double heave) {
        state[Kernel.HEAVE + lane] = (float) heave;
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
    public void advance(List<Signal> excitation, int from, int to, int stepsPerSecond, @Nullable Observer observer) {
        double dt = 1.0 / stepsPerSecond;
        if (kernel == null || kernelSteps != stepsPerSecond) {
            kernelSteps = stepsPerSecond;
            kernel = model.setting.numerics().vector()
                    ? VectorKernel.of(model, state, count, dt)
                    : new ScalarKernel(model, state, count, dt);
        }
        window.load(excitation, from, to);
        for (int step = from * stepsPerSecond; step < to * stepsPerSecond; step++) {
            if (observer != null) {
                show(observer, (double) step / stepsPerSecond, dt);
            }
            window.seek((step + 0.5) * dt);
            kernel.step(window);
        }
        for (int i = 0; i < totals.length; i++) {
            int row = Kernel.DELIVERED + i;
            totals[i] += row < Kernel.END_STOPS ? state[row] * dt : state[row];
            state[row] = 0;
        }
    }

    private void show(Observer observer, double time, double dt) {
        for (int i = 0; i < count; i++) {
            double velocity = state[Kernel.VELOCITY + i];
            double pumpImpulse = (double) state[Kernel.INERTIA + i] * state[Kernel.UNSTOPPED_VELOCITY + i]
                    - state[Kernel.MOMENTUM + i];
            observer.see(
                    i,
                    time,
                    state[Kernel.HEAVE + i] - velocity * dt / 2,
                    velocity,
                    model.device.pump() == null ? 0 : pumpImpulse / dt,
                    state[Kernel.FLOW + i]);
        }
    }

    @Override
    public double total(int lane, Total total) {
        return totals[total.ordinal() * WIDTH + lane];
    }

    @Override
    public double storedEnergy(int lane) {
        return model.storedEnergy(
                state[Kernel.VELOCITY + lane], state[Kernel.FLOW + lane], state[Kernel.AIR + lane] + model.restAir());
    }
}
