package org.wavelift.storm;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wavelift.converter.Component;
import org.wavelift.converter.Converter;
import org.wavelift.converter.Loads;
import org.wavelift.converter.Numerics;
import org.wavelift.converter.StormRig;
import org.wavelift.converter.heave.FloatArray;
import org.wavelift.converter.heave.storm.LoadRig;
import org.wavelift.core.Parallel;
import org.wavelift.core.Quantiles;
import org.wavelift.core.Timeline;
import org.wavelift.engine.Model;
import org.wavelift.sea.SeaState;
import org.wavelift.sea.waves.Waves;
import org.wavelift.storm.Assessment.Stress;
import org.wavelift.storm.Assessment.Trial;

/**
 * Tries each converter in each design sea over many seeds with the fast solver, and then runs the realisation that loads
 * each component most again with the reference solver, whose loads replace the first.
 */
public final class StormStudy {
    private static final double SECONDS_AROUND_PEAK = 30;

    private final Model model;
    private final StormSettings settings;
    private final DesignSeas seas;
    private final StormShape shape;
    private final int seeds;
    private final int threads;
    private final Numerics fast;
    private final Numerics reference;
    private final Map<String, StormRig> rigs = new HashMap<>();
    private double solverDifference;

    /** A sea, and whether the float shelters in it. */
    private record Condition(DesignSeas.Point point, boolean sheltering) {}

    public StormStudy(Model model, StormSettings settings, DesignSeas seas, StormShape shape, int seeds, int threads) {
        this.model = model;
        this.settings = settings;
        this.seas = seas;
        this.shape = shape;
        this.seeds = shape == StormShape.FOCUSED ? 1 : seeds;
        this.threads = threads;
        fast = new Numerics(Numerics.Solver.FAST, model.numerics().refinement());
        reference = new Numerics(Numerics.Solver.REFERENCE, model.numerics().refinement());
    }

    private StormRig rig(String converter) {
        return Objects.requireNonNull(rigs.get(converter));
    }

    /** Runs the study, with the fatigue of the floats that have an S-N curve if asked. */
    public Assessment run(boolean withFatigue, DoubleConsumer progress) {
        model.converters()
                .forEach(
                        each -> each.rig(model.setting().with(fast), model.sea().survival())
                                .ifPresent(rig -> rigs.put(each.name(), rig)));
        List<Converter> converters = model.converters().stream()
                .filter(each -> rigs.containsKey(each.name()))
                .toList();
        List<Trial> trials = new ArrayList<>();
        List<Stress> findings = new ArrayList<>();
        List<RodFatigue> fatigue = new ArrayList<>();
        for (Converter converter : converters) {
            double before = converters.indexOf(converter);
            DoubleConsumer share = done -> progress.accept((before + 0.99 * done) / converters.size());
            List<Trial> own = tryAll(converter.name(), done -> share.accept(withFatigue ? done / 2 : done));
            resolve(own, converter);
            trials.addAll(own);
            findings.addAll(findings(own, converter));
            if (withFatigue && converter instanceof FloatArray array && rig(array.name()) instanceof LoadRig rig) {
                array.structure()
                        .fatigue()
                        .ifPresent(curve -> fatigue.add(RodFatigue.of(
                                model, array, rig, curve, threads, done -> share.accept(0.5 + done / 2))));
            }
        }
        List<Stress> peaks = findings.stream()
                .filter(finding -> finding.component().isPeak())
                .toList();
        Stress shown = Assessment.governing(peaks)
                .orElseGet(() -> peaks.stream()
                        .filter(finding -> finding.component() == Component.ANCHOR)
                        .findFirst()
                        .orElse(peaks.get(0)));
        List<StormRig.Sample> worst = motion(shown);
        progress.accept(1);
        return new Assessment(seas, shape, seeds, trials, findings, worst, solverDifference, fatigue);
    }

    /** As the plant would be run: sheltering above the set height, and working in seas right up to it. */
    private List<Condition> asOperated() {
        double limit = model.sea().survival().aboveHs();
        List<Condition> conditions = new ArrayList<>();
        for (DesignSeas.Point point : seas.points()) {
            boolean shelters = point.sea().hs() > limit;
            conditions.add(new Condition(point, shelters));
            if (shelters && limit > 0) {
                SeaState.Irregular sea = point.sea();
                SeaState.Irregular lower =
                        new SeaState.Irregular(limit, Math.max(1, sea.tp() * Math.sqrt(limit / sea.hs())), sea.shape());
                conditions.add(new Condition(new DesignSeas.Point(lower, point.level()), false));
            }
        }
        return conditions;
    }

    private List<Condition> unsheltered() {
        return seas.points().stream().map(point -> new Condition(point, false)).toList();
    }

    private List<Trial> tryAll(String converter, DoubleConsumer progress) {
        List<List<Trial>> batches = new ArrayList<>();
        for (boolean sheltering : new boolean[] {false, true}) {
            List<Trial> planned = Stream.concat(asOperated().stream(), unsheltered().stream())
                    .distinct()
                    .filter(condition -> condition.sheltering() == sheltering)
                    .flatMap(condition -> IntStream.range(0, seeds)
                            .mapToObj(i -> new Trial(
                                    converter, condition.point(), sheltering, model.seed() + i, false, new Loads())))
                    .toList();
            // Part-filled batches keep threads busy on a small study.
            int size = StormRig.LANES / 4;
            IntStream.iterate(0, first -> first < planned.size(), first -> first + size)
                    .forEach(first -> batches.add(planned.subList(first, Math.min(planned.size(), first + size))));
        }
        int total = batches.stream().mapToInt(List::size).sum();
        List<Trial> trials = new ArrayList<>();
        Parallel.inOrder(batches.iterator(), threads, batch -> run(batch, shape.hours(), fast, null), done -> {
            trials.addAll(done);
            progress.accept((double) trials.size() / total);
        });
        return trials;
    }

    private List<Trial> run(
            List<Trial> batch, int firstHours, Numerics numerics, @Nullable Consumer<StormRig.Sample> sink) {
        List<List<Waves>> hours = IntStream.range(0, firstHours)
                .mapToObj(hour -> batch.stream()
                        .map(trial ->
                                shape.waves(trial.point().sea(), trial.point().level(), hour, trial.seed()))
                        .toList())
                .toList();
        Trial first = batch.get(0);
        List<Loads> loads =
                rig(first.converter()).run(hours, shape.secondsPerHour(), first.sheltering(), numerics, sink);
        return IntStream.range(0, batch.size())
                .mapToObj(i -> new Trial(
                        first.converter(),
                        batch.get(i).point(),
                        first.sheltering(),
                        batch.get(i).seed(),
                        numerics.equals(reference),
                        loads.get(i)))
                .toList();
    }

    private void resolve(List<Trial> trials, Converter converter) {
        if (!rig(converter.name()).hasReferenceSolver()) {
            return;
        }
        List<Stress> peaks = findings(trials, converter).stream()
                .filter(finding -> finding.component().isPeak() && finding.load() > 0)
                .toList();
        Parallel.inOrder(
                peaks.stream().map(Stress::worst).distinct().iterator(),
                threads,
                trial -> Map.entry(
                        trial,
                        run(List.of(trial), shape.hours(), reference, null).get(0)),
                pair -> {
                    trials.set(trials.indexOf(pair.getKey()), pair.getValue());
                    peaks.stream()
                            .filter(finding -> finding.worst().equals(pair.getKey()))
                            .map(Stress::component)
                            .forEach(component -> solverDifference = Math.max(
                                    solverDifference,
                                    Math.abs(pair.getValue().loads().of(component)
                                                    / pair.getKey().loads().of(component)
                                            - 1)));
                });
    }

    private List<Stress> findings(List<Trial> trials, Converter converter) {
        Map<Condition, List<Trial>> byCondition = trials.stream()
                .collect(Collectors.groupingBy(trial -> new Condition(trial.point(), trial.sheltering())));
        return rig(converter.name()).components().stream()
                .map(component -> {
                    List<Trial> worst = worstOf(asOperated(), byCondition, component);
                    Double limit = converter.limits().get(component);
                    return new Stress(
                            component,
                            maxima(worst, component),
                            designValue(worst, component),
                            designValue(worstOf(unsheltered(), byCondition, component), component),
                            limit == null ? OptionalDouble.empty() : OptionalDouble.of(limit),
                            Collections.max(
                                    worst,
                                    Comparator.comparingDouble(
                                            trial -> trial.loads().of(component))));
                })
                .toList();
    }

    private List<Trial> worstOf(List<Condition> conditions, Map<Condition, List<Trial>> trials, Component component) {
        return conditions.stream()
                .map(condition -> trials.getOrDefault(condition, List.of()))
                .max(Comparator.comparingDouble(own -> designValue(own, component)))
                .orElseThrow();
    }

    private static double[] maxima(List<Trial> trials, Component component) {
        return trials.stream().mapToDouble(trial -> trial.loads().of(component)).toArray();
    }

    private double designValue(List<Trial> trials, Component component) {
        return Quantiles.of(maxima(trials, component), settings.quantile());
    }

    /** Runs a finding's worst realisation once more, as far as its peak, by the solver that gave its loads. */
    private List<StormRig.Sample> motion(Stress finding) {
        double peak = finding.worst().loads().timeOf(finding.component());
        List<StormRig.Sample> samples = new ArrayList<>();
        int hours = Math.min(shape.hours(), (int) ((peak + SECONDS_AROUND_PEAK) / Timeline.HOUR) + 1);
        run(List.of(finding.worst()), hours, finding.worst().resolved() ? reference : fast, sample -> {
            if (Math.abs(sample.elapsed() - peak) <= SECONDS_AROUND_PEAK) {
                samples.add(sample);
            }
        });
        return samples;
    }
}
