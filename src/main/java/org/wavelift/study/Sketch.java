package org.wavelift.study;

import java.util.List;
import org.wavelift.converter.Converter;
import org.wavelift.converter.Numerics;
import org.wavelift.converter.Portrait;
import org.wavelift.converter.Setting;
import org.wavelift.converter.Simulator;
import org.wavelift.converter.Yield;
import org.wavelift.core.Timeline;
import org.wavelift.engine.Model;
import org.wavelift.sea.SeaHour;
import org.wavelift.sea.waves.Waves;

/**
 * A converter's stand-in for a search: it is simulated in a sample of the run's hours, and every hour takes the yield
 * of the sampled sea most like its own. That is some fifty times cheaper, and good to a few percent.
 */
record Sketch(Converter real, List<Waves> sample) implements Converter {
    private static final int HOURS = 128;

    static Model of(Model model) {
        List<Waves> sample = model.sample(HOURS);
        return new Model(
                model.timeline(),
                model.seed(),
                model.sea(),
                model.converters().stream()
                        .<Converter>map(converter -> new Sketch(converter, sample))
                        .toList(),
                model.plant(),
                new Numerics(Numerics.Solver.FAST, 1));
    }

    @Override
    public String name() {
        return real.name();
    }

    @Override
    public double ratedPower() {
        return real.ratedPower();
    }

    @Override
    public Bulk bulk() {
        return real.bulk();
    }

    @Override
    public Portrait portrait() {
        return real.portrait();
    }

    @Override
    public Simulator prepare(Setting setting) {
        List<Yield> yields = real.prepare(setting).run(sample, Timeline.HOUR);
        return (hours, seconds) ->
                hours.stream().map(waves -> yields.get(nearest(waves.hour()))).toList();
    }

    private int nearest(SeaHour hour) {
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < sample.size(); i++) {
            SeaHour other = sample.get(i).hour();
            double distance = apart(hour.state().hs(), other.state().hs())
                    + 0.3 * apart(hour.state().tp(), other.state().tp())
                    + (hour.sheltering() == other.sheltering() ? 0 : 1);
            if (distance < least) {
                least = distance;
                best = i;
            }
        }
        return best;
    }

    private static double apart(double one, double other) {
        return Math.abs(one - other) / (one + other + 1e-9);
    }
}
