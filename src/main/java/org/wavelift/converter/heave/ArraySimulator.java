package org.wavelift.converter.heave;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wavelift.converter.ForceCheck;
import org.wavelift.converter.Motion;
import org.wavelift.converter.Numerics;
import org.wavelift.converter.Setting;
import org.wavelift.converter.Simulator;
import org.wavelift.converter.Yield;
import org.wavelift.converter.heave.parts.Device;
import org.wavelift.converter.heave.solver.Batch;
import org.wavelift.converter.heave.solver.FloatModel;
import org.wavelift.converter.heave.solver.Lanes;
import org.wavelift.core.Text;
import org.wavelift.core.Timeline;
import org.wavelift.sea.SeaHour;
import org.wavelift.sea.waves.Response;
import org.wavelift.sea.waves.Signal;
import org.wavelift.sea.waves.SignalWindow;
import org.wavelift.sea.waves.Waves;

/** Deals the hours and floats of an array into batches of lanes, and adds up what they yield. */
final class ArraySimulator implements Simulator {
    /** Enough that the last batch's empty lanes hardly count, and few enough that a short run keeps threads busy. */
    private static final int BATCHES_PER_CALL = 8;

    private final FloatArray array;
    private final FloatModel model;

    /** How many floats move differently from one another. */
    private final int distinct;

    /** The batches of a run that is one unbroken stretch; otherwise empty. */
    private final List<Batch> unbroken;

    ArraySimulator(FloatArray array, FloatModel model) {
        this.array = array;
        this.model = model;
        distinct = array.spacing() == 0 ? 1 : array.count();
        unbroken = carriesState() ? batchesOf(distinct) : List.of();
    }

    @Override
    public boolean carriesState() {
        return array.initialHeave().isPresent();
    }

    @Override
    public int hoursPerCall() {
        return model.setting.numerics().solver() == Numerics.Solver.FAST
                ? Math.max(1, Math.min(Lanes.WIDTH, BATCHES_PER_CALL * Lanes.WIDTH / distinct))
                : 1;
    }

    /** Batches for lanes that count through the array's floats, and then through them again. */
    private List<Batch> batchesOf(int lanes) {
        List<Batch> batches = new ArrayList<>();
        for (int first = 0; first < lanes; first += Lanes.WIDTH) {
            double[] distances = IntStream.range(first, Math.min(lanes, first + Lanes.WIDTH))
                    .mapToDouble(lane -> lane % distinct * array.spacing())
                    .toArray();
            batches.add(new Batch(model, distances, array.initialHeave()));
        }
        return batches;
    }

    @Override
    public List<Yield> run(List<Waves> hours, int seconds) {
        if (carriesState()) {
            return hours.stream()
                    .map(hour -> run(unbroken, List.of(hour), seconds).get(0))
                    .toList();
        }
        // A batch steps as finely as its roughest lane needs, so hours go with others of their kind.
        Map<Waves, Yield> yields = new HashMap<>();
        for (List<Waves> alike : hours.stream()
                .collect(Collectors.groupingBy(this::stepsPerSecond))
                .values()) {
            List<Yield> own = run(batchesOf(alike.size() * distinct), alike, seconds);
            IntStream.range(0, own.size()).forEach(i -> yields.put(alike.get(i), own.get(i)));
        }
        return hours.stream()
                .map(hour -> Objects.requireNonNull(yields.get(hour)))
                .toList();
    }

    private int stepsPerSecond(Waves open) {
        return model.stepsPerSecond(model.device.exposure().meet(open).hour());
    }

    private List<Yield> run(List<Batch> batches, List<Waves> hours, int seconds) {
        List<Yield> yields = Stream.generate(Yield::new).limit(hours.size()).toList();
        int lane = 0;
        for (Batch batch : batches) {
            batch.enter(IntStream.range(lane, lane + batch.size())
                    .mapToObj(each -> hours.get(each / distinct))
                    .toList());
            for (Yield one : batch.run(seconds, Batch.Watcher.NONE)) {
                if (hours.get(lane / distinct).hour().sheltering()) {
                    yields.get(lane / distinct).addForgone(one, array.count() / distinct);
                } else {
                    yields.get(lane / distinct).add(one, array.count() / distinct);
                }
                lane++;
            }
        }
        return yields;
    }

    @Override
    public Optional<ForceCheck> check(List<Waves> sample, int seconds) {
        Device device = model.device;
        Device.Forces other =
                device.forces() == Device.Forces.IMMERSED ? Device.Forces.CONSTANT : Device.Forces.IMMERSED;
        Setting fast = model.setting.with(
                new Numerics(Numerics.Solver.FAST, 1, model.setting.numerics().vector()));
        FloatModel own = model.with(fast.numerics(), model.stops, true);
        Batch batch = alone(own, sample);
        List<Signal> surface = batch.signals(own.excitation);
        SignalWindow window = new SignalWindow(sample.size());
        double height = device.hull().height();
        double[] seen = new double[3];
        double flow = pumped(batch.run(seconds, (from, to) -> {
            window.load(surface, from, to);
            return (lane, time, heave, velocity, pumpForce, outflow) -> {
                if (lane == 0) {
                    window.seek(time);
                }
                double draft = own.draft(window.value(lane), heave);
                seen[draft <= 0 ? 0 : draft >= height ? 1 : 2]++;
            };
        }));
        double otherFlow =
                pumped(alone(new FloatModel(device.with(other), fast), sample).run(seconds, Batch.Watcher.NONE));
        double all = seen[0] + seen[1] + seen[2];
        return Optional.of(new ForceCheck(
                array.name(), Text.key(other), flow > 0 ? otherFlow / flow : Double.NaN, seen[0] / all, seen[1] / all));
    }

    private Batch alone(FloatModel one, List<Waves> hours) {
        Batch batch = new Batch(one, new double[hours.size()], array.initialHeave());
        batch.enter(hours);
        return batch;
    }

    private static double pumped(List<Yield> yields) {
        return yields.stream().mapToDouble(Yield::totalPumped).sum();
    }

    @Override
    public void trace(IntFunction<Waves> waves, long from, long to, int devices, Consumer<Motion> sink) {
        Response elevation = Response.elevation(model.setting.water());
        List<Batch> batches = batchesOf(Math.min(devices, array.count()));
        int first = carriesState() ? 0 : (int) (from / Timeline.HOUR);
        for (int hour = first; (long) hour * Timeline.HOUR < to; hour++) {
            long start = (long) hour * Timeline.HOUR;
            Waves now = waves.apply(hour);
            for (int i = 0; i < batches.size(); i++) {
                Batch batch = batches.get(i);
                batch.enter(Collections.nCopies(batch.size(), now));
                Consumer<Motion> wanted = motion -> {
                    if (motion.elapsed() >= from) {
                        sink.accept(motion);
                    }
                };
                batch.run(
                        (int) Math.min(Timeline.HOUR, to - start),
                        start + Timeline.HOUR <= from || now.hour().sheltering()
                                ? Batch.Watcher.NONE
                                : tracer(batch.signals(elevation), i * Lanes.WIDTH, now.hour(), wanted));
            }
        }
    }

    private Batch.Watcher tracer(List<Signal> surface, int firstFloat, SeaHour hour, Consumer<Motion> sink) {
        long hourStart = (long) hour.index() * Timeline.HOUR;
        SignalWindow window = new SignalWindow(surface.size());
        List<String> names = IntStream.range(firstFloat, firstFloat + surface.size())
                .mapToObj(i -> array.count() == 1 ? array.name() : array.name() + "-" + (i + 1))
                .toList();
        return (from, to) -> {
            window.load(surface, from, to);
            return (lane, time, heave, velocity, pumpForce, flow) -> {
                window.seek(time);
                sink.accept(new Motion(
                        hourStart + time,
                        names.get(lane),
                        hour.level(),
                        window.value(lane),
                        heave,
                        velocity,
                        pumpForce,
                        flow));
            };
        };
    }
}
