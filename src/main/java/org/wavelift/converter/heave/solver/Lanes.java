package org.wavelift.converter.heave.solver;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wavelift.converter.StormRig;
import org.wavelift.sea.waves.Signal;

/** Some independent copies of one float, each in its own waves, integrated together. */
public interface Lanes {
    /** The most copies in one set. It is fixed, so that no result can depend on the width of a machine's vectors. */
    int WIDTH = StormRig.LANES;

    /** What has accumulated in a lane since it started: cubic metres, joules and a count. */
    enum Total {
        DELIVERED,
        WAVE_WORK,
        RADIATION,
        DRAG,
        DAMPER,
        PIPE,
        END_STOPS,
        IMPACTS
    }

    /** Sees every lane at every step. The pump's force is that on the float, and the flow that at the outlet. */
    interface Observer {
        void see(int lane, double time, double heave, double velocity, double pumpForce, double flow);
    }

    static Lanes of(FloatModel model, int count) {
        return switch (model.setting.numerics().solver()) {
            case FAST -> new SteppedLanes(model, count);
            case REFERENCE -> new ReferenceLanes(model, count);
        };
    }

    /** Holds a lane still at this heave, with its vessel at the static pressure that it has been given. */
    void place(int lane, double heave);

    void setStaticPressure(int lane, double pressure);

    /** Integrates between two times of the excitation, in seconds, at most a minute apart. */
    void advance(List<Signal> excitation, int from, int to, int stepsPerSecond, @Nullable Observer observer);

    double total(int lane, Total total);

    double storedEnergy(int lane);
}
