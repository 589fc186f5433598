package org.wavelift.converter.heave;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wavelift.converter.ArrayYield;
import org.wavelift.converter.ForceCheck;
import org.wavelift.converter.Motion;
import org.wavelift.converter.Numerics;
import org.wavelift.converter.Setting;
import org.wavelift.converter.Simulator;
import org.wavelift.converter.Yield;
import org.wavelift.converter.heave.array.Neighbours;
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

    /** A lone float is tried beside an array in its first hours, and then in one hour of so many. */
    private static final int FIRST_HOURS = 48;

    private static final int LONE_EVERY = 11;

    private final FloatArray array;
    private final FloatModel model;

    private final @Nullable Neighbours neighbours;

    /** The batches of a run that is one unbroken stretch; otherwise empty. */
    private final List<Batch> unbroken = new ArrayList<>();

    /** One lane's hour, and then its yield. */
    private static final class Lane {
        final Supplier<Waves> waves;
        final double period;
        final int stepsPerSecond;
        Yield result = new Yield();

        Lane(Supplier<Waves> waves, double period, int stepsPerSecond) {
            this.waves = waves;
            this.period = period;
            this.stepsPerSecond = stepsPerSecond;
        }
    }

    ArraySimulator(FloatArray array, FloatModel model) {
        this.array = array;
        this.model = model;
        neighbours = array.formation().interacts()
                ? new Neighbours(model, array.formation().layout())
                : null;
    }

    @Override
    public boolean carriesState() {
        return array.initialHeave().isPresent();
    }

    @Override
    public int hoursPerCall() {
        int distinct = array.count() <= array.formation().mostSimulated() ? array.count() : 1;
        return model.setting.numerics().solver() != Numerics.Solver.REFERENCE
                ? Math.max(1, Math.min(3 * Lanes.WIDTH, BATCHES_PER_CALL * Lanes.WIDTH / distinct))
                : 1;
    }

    private Stream<Batch> batchesOf(int lanes) {
        return IntStream.iterate(0, first -> first < lanes, first -> first + Lanes.WIDTH)
                .mapToObj(first -> new Batch(model, Math.min(Lanes.WIDTH, lanes - first), array.initialHeave()));
    }

    @Override
    public List<Yield> run(List<Waves> hours, int seconds) {
        if (carriesState() && hours.size() > 1) {
            return hours.stream()
                    .map(hour -> run(List.of(hour), seconds).get(0))
                    .toList();
        }
        int each = carriesState() && neighbours != null ? array.count() : 0;
        List<Cast> casts = hours.stream()
                .map(open -> Cast.of(array.formation(), neighbours, open, each))
                .toList();
        List<List<Lane>> byHour = IntStream.range(0, hours.size())
                .mapToObj(h -> lanesOf(hours.get(h), casts.get(h)))
                .toList();
        List<Lane> all = byHour.stream().flatMap(List::stream).toList();
        if (carriesState()) {
            unbroken.addAll(unbroken.isEmpty() ? batchesOf(all.size()).toList() : List.of());
            run(unbroken.stream(), all, seconds);
        } else {
            // A batch steps as finely as its roughest lane needs, and has as many knots as its shortest waves need,
            // so lanes go with others of their kind.
            all.stream()
                    .sorted(Comparator.comparingDouble(lane -> -lane.period))
                    .collect(Collectors.groupingBy(lane -> lane.stepsPerSecond))
                    .values()
                    .forEach(alike -> run(batchesOf(alike.size()), alike, seconds));
        }
        return IntStream.range(0, hours.size())
                .mapToObj(h -> sum(hours.get(h).hour(), casts.get(h), byHour.get(h)))
                .toList();
    }

    /** For how many hours a lone float's yield in this one stands; 0 if none is tried. */
    private int loneWeight(SeaHour hour) {
        return neighbours == null
                ? 0
                : carriesState() || hour.index() < FIRST_HOURS ? 1 : hour.index() % LONE_EVERY == 0 ? LONE_EVERY : 0;
    }

    private List<Lane> lanesOf(Waves open, Cast cast) {
        int steps = model.stepsPerSecond(model.device.exposure().meet(open).hour());
        Stream<Supplier<Waves>> lone = loneWeight(open.hour()) > 0 ? Stream.of(() -> open) : Stream.empty();
        return Stream.concat(cast.roles().stream().map(Cast.Role::waves), lone)
                .map(waves -> new Lane(waves, open.hour().state().tp(), steps))
                .toList();
    }

    private static void run(Stream<Batch> batches, List<Lane> lanes, int seconds) {
        int next = 0;
        for (Iterator<Batch> each = batches.iterator(); each.hasNext(); ) {
            Batch batch = each.next();
            batch.enter(lanes.subList(next, next + batch.size()).stream()
                    .map(lane -> lane.waves.get())
                    .toList());
            for (Yield one : batch.run(seconds, Batch.Watcher.NONE)) {
                lanes.get(next++).result = one;
            }
        }
    }

    private Yield sum(SeaHour hour, Cast cast, List<Lane> lanes) {
        Yield sum = new Yield();
        double[] floats = new double[neighbours == null ? 0 : array.count()];
        for (int r = 0; r < cast.roles().size(); r++) {
            int[] played = cast.roles().get(r).floats();
            Yield one = lanes.get(r).result;
            if (hour.sheltering()) {
                sum.addForgone(one, played.length);
            } else {
                sum.add(one, played.length);
            }
            if (neighbours != null) {
                double perStrength = useful(one)
                        / Arrays.stream(played)
                                .mapToDouble(i -> cast.strengths()[i])
                                .average()
                                .orElseThrow();
                Arrays.stream(played).forEach(i -> floats[i] = perStrength * cast.strengths()[i]);
            }
        }
        if (neighbours != null && !hour.sheltering()) {
            int weight = loneWeight(hour);
            sum.work()
                    .addArray(
                            array.name(),
                            new ArrayYield(
                                    array.formation().layout(),
                                    floats,
                                    weight * Arrays.stream(floats).sum(),
                                    weight * useful(lanes.get(lanes.size() - 1).result) * array.count()),
                            1);
        }
        return sum;
    }

    private static double useful(Yield one) {
        return one.work().lifted() + one.work().losses().getOrDefault("damper", 0.0);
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
        Batch batch = new Batch(one, hours.size(), array.initialHeave());
        batch.enter(hours);
        return batch;
    }

    private static double pumped(List<Yield> yields) {
        return yields.stream().mapToDouble(Yield::totalPumped).sum();
    }

    @Override
    public void trace(IntFunction<Waves> waves, long from, long to, int devices, Consumer<Motion> sink) {
        Response elevation = Response.elevation(model.setting.water());
        int traced = Math.min(devices, array.count());
        List<Batch> batches = batchesOf(traced).toList();
        int first = carriesState() ? 0 : (int) (from / Timeline.HOUR);
        for (int hour = first; (long) hour * Timeline.HOUR < to; hour++) {
            long start = (long) hour * Timeline.HOUR;
            Waves now = waves.apply(hour);
            List<Waves> own = Cast.of(array.formation(), neighbours, now, traced).roles().stream()
                    .map(role -> role.waves().get())
                    .toList();
            for (int i = 0; i < batches.size(); i++) {
                Batch batch = batches.get(i);
                batch.enter(own.subList(i * Lanes.WIDTH, i * Lanes.WIDTH + batch.size()));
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
