package org.wavelift.converter.heave.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wavelift.converter.Work;
import org.wavelift.converter.Yield;
import org.wavelift.converter.heave.parts.Pump;
import org.wavelift.core.Text;
import org.wavelift.core.Timeline;
import org.wavelift.sea.waves.Probe;
import org.wavelift.sea.waves.Response;
import org.wavelift.sea.waves.Signal;
import org.wavelift.sea.waves.Waves;

/**
 * Takes a set of lanes through hours of waves. The first hour starts from a discarded lead-in, or from a release at
 * a given heave; each later hour carries on unbroken.
 */
public final class Batch {
    /** The losses that a float reports, under their names in the outputs. */
    private static final List<Lanes.Total> LOSSES = List.of(
            Lanes.Total.RADIATION, Lanes.Total.DRAG, Lanes.Total.DAMPER, Lanes.Total.END_STOPS, Lanes.Total.PIPE);

    private static final List<String> LOSS_NAMES =
            LOSSES.stream().map(Text::key).toList();
    private static final Lanes.Total[] TOTALS = Lanes.Total.values();

    private final FloatModel model;
    private final Lanes lanes;
    private final int size;
    private final OptionalDouble release;
    private List<Waves> previous = List.of();
    private List<Waves> current = List.of();

    /** Is told of each span of at most a minute before it is integrated, and says who should see it. */
    public interface Watcher {
        Watcher NONE = (from, to) -> null;

        Lanes.@Nullable Observer watch(int from, int to);
    }

    public Batch(FloatModel model, int size, OptionalDouble release) {
        this.model = model;
        this.size = size;
        this.release = release;
        lanes = Lanes.of(model, size);
    }

    public int size() {
        return size;
    }

    /** Moves on to an hour, given as each lane's waves. */
    public void enter(List<Waves> hour) {
        previous = current;
        current = hour.stream().map(model.device.exposure()::meet).toList();
    }

    /** Each lane's response to the present hour. */
    public List<Signal> signals(Response response) {
        List<Probe> probes = new ArrayList<>();
        for (List<Waves> hour : List.of(current, previous)) {
            for (int lane = 0; lane < hour.size(); lane++) {
                probes.add(new Probe(hour.get(lane), response, 0));
            }
        }
        List<Signal> signals = Probe.signals(probes, model.setting.numerics().vector());
        return previous.isEmpty()
                ? signals
                : IntStream.range(0, size())
                        .mapToObj(lane -> Signal.join(signals.get(size() + lane), signals.get(lane)))
                        .toList();
    }

    Forcing forcing() {
        return new Forcing(
                signals(model.excitation), model.acceleration == null ? List.of() : signals(model.acceleration));
    }

    /** Simulates the first seconds of the present hour, and gives each lane's yield. */
    public List<Yield> run(int seconds, Watcher watcher) {
        Forcing excitation = forcing();
        int stepsPerSecond = current.stream()
                .mapToInt(waves -> model.stepsPerSecond(waves.hour()))
                .max()
                .orElseThrow();
        for (int lane = 0; lane < size; lane++) {
            lanes.setStaticPressure(lane, model.setting.staticPressure(level(lane)));
        }
        if (previous.isEmpty()) {
            start(excitation, stepsPerSecond);
        }
        List<Account> accounts = IntStream.range(0, size).mapToObj(Account::new).toList();
        for (int from = 0; from < seconds; from += Timeline.MINUTE) {
            int to = Math.min(seconds, from + Timeline.MINUTE);
            lanes.advance(excitation, from, to, stepsPerSecond, watcher.watch(from, to));
            for (Account account : accounts) {
                account.closeMinute(from / Timeline.MINUTE);
            }
        }
        excitation.release();
        return accounts.stream().map(Account::close).toList();
    }

    double total(int lane, Lanes.Total total) {
        return lanes.total(lane, total);
    }

    private double level(int lane) {
        return current.get(lane).hour().level();
    }

    private void start(Forcing excitation, int stepsPerSecond) {
        for (int lane = 0; lane < size; lane++) {
            lanes.place(lane, release.orElse(Math.min(Math.max(level(lane), -model.travel), model.travel)));
        }
        for (int from = release.isPresent() ? 0 : -model.leadIn(); from < 0; from += Timeline.MINUTE) {
            lanes.advance(excitation, from, from + Timeline.MINUTE, stepsPerSecond, null);
        }
    }

    /** One lane's yield, as the change in its totals since the hour began. */
    private final class Account {
        private final int lane;
        private final Yield result = new Yield();
        private final double[] opening = new double[TOTALS.length];
        private final double openingMotion;
        private final double openingPipe;
        private double delivered;

        Account(int lane) {
            this.lane = lane;
            for (Lanes.Total total : TOTALS) {
                opening[total.ordinal()] = lanes.total(lane, total);
            }
            openingMotion = lanes.kineticEnergy(lane);
            openingPipe = lanes.pipeEnergy(lane);
        }

        private double change(Lanes.Total total) {
            return lanes.total(lane, total) - opening[total.ordinal()];
        }

        void closeMinute(int minute) {
            double now = Math.max(delivered, change(Lanes.Total.DELIVERED));
            result.addPumped(minute, now - delivered);
            delivered = now;
        }

        /** Slip and friction are fixed shares of what the piston does, so they follow from what the pipe was given. */
        private void addPumpLosses(Work work, double given) {
            Pump.Losses losses = model.device.losses();
            if (losses.friction() + losses.slip() + losses.valveHeads() > 0) {
                double swept = given / (1 - losses.slip());
                double valves = change(Lanes.Total.VALVES) / (1 + losses.friction());
                work.addLoss("seals", losses.friction() * (swept + valves));
                work.addLoss("valves", valves);
                work.addLoss("slip", swept - given);
            }
        }

        Yield close() {
            Work work = result.work();
            double lifted = delivered * model.setting.staticPressure(level(lane));
            double inPipe = lanes.pipeEnergy(lane) - openingPipe;
            work.add(change(Lanes.Total.WAVE_WORK), lifted, lanes.kineticEnergy(lane) - openingMotion + inPipe);
            for (int i = 0; i < LOSSES.size(); i++) {
                work.addLoss(LOSS_NAMES.get(i), change(LOSSES.get(i)));
            }
            if (model.wetting != null) {
                work.addLoss("splash", change(Lanes.Total.SPLASH));
            }
            addPumpLosses(work, Math.max(0, lifted + inPipe + change(Lanes.Total.PIPE)));
            work.addImpacts(Math.round(change(Lanes.Total.IMPACTS)));
            if (!Double.isFinite(work.residual())) {
                throw new IllegalStateException("a float's motion is not finite in hour "
                        + current.get(lane).hour().index());
            }
            return result;
        }
    }
}
