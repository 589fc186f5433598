package org.wavelift.converter.heave.storm;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wavelift.converter.Component;
import org.wavelift.converter.Loads;
import org.wavelift.converter.Numerics;
import org.wavelift.converter.Setting;
import org.wavelift.converter.StormRig;
import org.wavelift.converter.Yield;
import org.wavelift.converter.heave.parts.Device;
import org.wavelift.converter.heave.parts.Fit;
import org.wavelift.converter.heave.parts.Structure;
import org.wavelift.converter.heave.solver.Batch;
import org.wavelift.converter.heave.solver.FloatModel;
import org.wavelift.converter.heave.solver.Lanes;
import org.wavelift.core.Timeline;
import org.wavelift.sea.Survival;
import org.wavelift.sea.Water;
import org.wavelift.sea.waves.Response;
import org.wavelift.sea.waves.Waves;

/** One float put through storms with real buffers for end stops, to find its loads. */
public final class LoadRig implements StormRig {
    public static final List<Component> COMPONENTS = List.copyOf(EnumSet.range(Component.END_STOP, Component.AIRBORNE));

    /** The longest buffer that is assumed to fit, over the stroke. */
    private static final double BUFFER_SHARE = 0.25;

    private final FloatModel rigid;
    private final Structure structure;
    private final Survival survival;

    public LoadRig(Device device, Structure structure, Setting setting, Survival survival) {
        rigid = new FloatModel(device, setting);
        this.structure = structure;
        this.survival = survival;
    }

    static double morison(
            Structure structure, Water water, double volume, double area, double speed, double acceleration) {
        return water.density()
                * (structure.sideInertia() * volume * acceleration
                        + 0.5 * structure.sideDrag() * area * speed * Math.abs(speed));
    }

    private FloatModel buffered(boolean sheltering, Numerics numerics) {
        Survival.Mode mode = sheltering ? survival.mode() : Survival.Mode.NONE;
        double lever = rigid.device.leverRatio();
        FloatModel.Stops stops = new FloatModel.Stops(
                mode == Survival.Mode.LOCK ? 0 : rigid.device.travel(), structure.buffer() / (lever * lever));
        return rigid.with(numerics, stops, mode == Survival.Mode.NONE);
    }

    @Override
    public List<Component> components() {
        return Stream.concat(COMPONENTS.stream(), derivedLimits().keySet().stream())
                .toList();
    }

    @Override
    public Map<Component, Double> derivedLimits() {
        Map<Component, Double> limits = new EnumMap<>(Component.class);
        Device device = rigid.device;
        Water water = rigid.setting.water();
        if (device.pipe() != null && device.pipe().length() > 0) {
            Stream.of(Component.PUMP_PRESSURE, Component.PIPE_PRESSURE)
                    .filter(structure.limits()::containsKey)
                    .forEach(rated -> limits.merge(
                            Component.WATER_HAMMER,
                            Objects.requireNonNull(structure.limits().get(rated)),
                            Math::min));
        }
        if (Double.isFinite(water.depth())) {
            Optional.ofNullable(structure.limits().get(Component.SLAMMING))
                    .ifPresent(limit -> limits.put(Component.BREAKING_WAVE, limit));
            limits.put(Component.KEEL_DEPTH, water.depth());
        }
        if (device.pump() != null) {
            limits.put(Component.BUFFER_TRAVEL, BUFFER_SHARE * device.pump().stroke());
            limits.put(Component.CAVITATION, structure.hydraulics().mostSuction(water.density()));
            if (Double.isFinite(water.depth())) {
                limits.put(Component.STROKE_DEPTH, water.depth());
            }
            if (rigid.setting.tideReach() > 0) {
                limits.put(Component.TIDE_RANGE, 2 * device.travel());
            }
        }
        return limits;
    }

    @Override
    public boolean hasReferenceSolver() {
        return true;
    }

    /** Each storm is one unbroken stretch. */
    @Override
    public List<Loads> run(
            List<List<Waves>> hours,
            int seconds,
            boolean sheltering,
            Numerics numerics,
            @Nullable Consumer<Sample> sink) {
        return run(hours, seconds, sheltering, numerics, OptionalDouble.empty(), sink);
    }

    /** The same from a release at a heave, if one is given. */
    public List<Loads> run(
            List<List<Waves>> hours,
            int seconds,
            boolean sheltering,
            Numerics numerics,
            OptionalDouble release,
            @Nullable Consumer<Sample> sink) {
        List<Loads> loads = simulate(hours, seconds, sheltering, numerics, release, sink);
        boolean sunk = sheltering && survival.mode() == Survival.Mode.SINK;
        for (int lane = 0; lane < loads.size(); lane++) {
            Loads own = loads.get(lane);
            own.add(Component.STROKE_DEPTH, new Fit(rigid.device, structure, rigid.setting).depthNeeded());
            own.add(Component.TIDE_RANGE, 2 * rigid.setting.tideReach());
            own.add(Component.BUFFER_TRAVEL, own.of(Component.END_STOP) / structure.buffer());
            if (sheltering && rigid.device.pump() != null && structure.limits().containsKey(Component.PIPE_PRESSURE)) {
                // The pipe stays full while the pump rests.
                own.peak(
                        Component.PIPE_PRESSURE,
                        rigid.setting.staticPressure(
                                hours.get(0).get(lane).hour().level()),
                        0);
            }
            for (List<Waves> hour : hours) {
                Breaker.in(hour.get(lane).hour(), rigid.setting.water())
                        .filter(wave -> !sunk || survival.depth() < wave.trough())
                        .ifPresent(wave -> {
                            own.peak(
                                    Component.BREAKING_WAVE,
                                    wave.pressure(structure.slam()),
                                    own.timeOf(Component.BREAKING_WAVE));
                            own.peak(
                                    Component.ANCHOR,
                                    wave.force(rigid.device.hull(), structure.sideDrag()),
                                    own.timeOf(Component.ANCHOR));
                        });
            }
        }
        return loads;
    }

    private List<Loads> simulate(
            List<List<Waves>> hours,
            int seconds,
            boolean sheltering,
            Numerics numerics,
            OptionalDouble release,
            @Nullable Consumer<Sample> sink) {
        FloatModel model = buffered(sheltering, numerics);
        int lanes = hours.get(0).size();
        Batch batch = new Batch(model, lanes, release);
        if (sheltering && survival.mode() == Survival.Mode.SINK) {
            return new SunkFloat(model, structure, survival.depth()).run(batch, hours, seconds, sink);
        }
        Water water = model.setting.water();
        Response current = Response.horizontalVelocity(water, 0);
        Response elevation = Response.elevation(water);
        LoadGauge gauge = new LoadGauge(model, structure, lanes, sink == null ? sample -> {} : sink);
        for (int hour = 0; hour < hours.size(); hour++) {
            batch.enter(hours.get(hour));
            batch.run(
                    seconds,
                    gauge.during(
                            (double) hour * Timeline.HOUR,
                            batch.signals(model.excitation),
                            batch.signals(current),
                            sink == null ? List.of() : batch.signals(elevation),
                            hours.get(hour)));
        }
        return gauge.loads();
    }

    /**
     * Streams the rod's tension through ordinary hours, each by itself, to a new consumer for each hour. Hours that
     * reach the end stops are run again with the buffers, which need far shorter steps.
     */
    public <T extends DoubleConsumer> List<T> rodForces(List<Waves> hours, Supplier<T> consumers) {
        List<T> results = new ArrayList<>(Collections.nCopies(hours.size(), consumers.get()));
        List<Integer> working = IntStream.range(0, hours.size())
                .filter(i -> !hours.get(i).hour().sheltering())
                .boxed()
                .toList();
        List<Integer> resting = IntStream.range(0, hours.size())
                .filter(i -> hours.get(i).hour().sheltering() && survival.mode() != Survival.Mode.SINK)
                .boxed()
                .toList();
        List<Integer> struck = rodForces(rigid, hours, working, consumers, results);
        rodForces(buffered(false, rigid.setting.numerics()), hours, struck, consumers, results);
        rodForces(buffered(true, rigid.setting.numerics()), hours, resting, consumers, results);
        return results;
    }

    /** Replaces the results of the chosen hours, and returns those with impacts. */
    private static <T extends DoubleConsumer> List<Integer> rodForces(
            FloatModel model, List<Waves> hours, List<Integer> chosen, Supplier<T> consumers, List<T> results) {
        if (chosen.isEmpty()) {
            return chosen;
        }
        List<T> own = Stream.generate(consumers).limit(chosen.size()).toList();
        double lever = model.device.leverRatio();
        Lanes.Observer observer = (lane, time, heave, velocity, pumpForce, flow) ->
                own.get(lane).accept(-lever * (pumpForce + model.bufferForce(heave)));
        Batch batch = new Batch(model, chosen.size(), OptionalDouble.empty());
        batch.enter(chosen.stream().map(hours::get).toList());
        List<Yield> yields = batch.run(Timeline.HOUR, (from, to) -> observer);
        IntStream.range(0, chosen.size()).forEach(lane -> results.set(chosen.get(lane), own.get(lane)));
        return IntStream.range(0, chosen.size())
                .filter(lane -> yields.get(lane).work().impacts() > 0)
                .mapToObj(chosen::get)
                .toList();
    }
}
