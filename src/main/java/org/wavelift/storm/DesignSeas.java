package org.wavelift.storm;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.wavelift.core.Finding;
import org.wavelift.engine.Model;
import org.wavelift.sea.SeaState;
import org.wavelift.sea.climate.Climate;
import org.wavelift.sea.climate.Sea;

/**
 * The seas in which a design is tried, with how they were arrived at.
 *
 * @param offshore the seas asked for, before they were brought to the site and its depth limited them
 */
public record DesignSeas(
        List<Point> points, List<SeaState.Irregular> offshore, Optional<Extremes> extremes, List<Finding> cautions) {
    /** A sea at a water level, in metres above the mean, and whether the depth has lowered it. */
    public record Point(SeaState.Irregular sea, double level, boolean broken) {}

    /** One given sea. */
    public static DesignSeas given(Sea site, StormSettings settings, double hs, double tp) {
        return at(
                site,
                settings,
                List.of(new SeaState.Irregular(hs, tp, settings.shape())),
                Climate.BREAKING_STEEPNESS,
                Optional.empty());
    }

    /** The contour of the site's climate; nothing if that holds too few storms to fit. */
    public static Optional<DesignSeas> onContour(Model model, StormSettings settings, double returnPeriod) {
        if (model.sea().climate() instanceof Climate.Steady) {
            return Optional.empty();
        }
        SeaHistory history = SeaHistory.of(model.sea().climate(), model.seed());
        Extremes extremes = Extremes.of(history, returnPeriod);
        return extremes.estimates().stream()
                .findFirst()
                .map(estimate -> at(
                        model.sea(),
                        settings,
                        Contour.of(
                                history,
                                estimate.tail()
                                        .scaled(estimate.hs() / estimate.tail().level(Tail.rate(returnPeriod))),
                                returnPeriod,
                                settings.periodScatter(),
                                settings.shape()),
                        Climate.STEEPEST_SEA,
                        Optional.of(extremes)));
    }

    /** Each sea is tried at the highest water and at the lowest, since the end stops do not move with the tide. */
    private static DesignSeas at(
            Sea site,
            StormSettings settings,
            List<SeaState.Irregular> seas,
            double steepness,
            Optional<Extremes> extremes) {
        double reach = site.tide().reach();
        double course = site.coast().stormCourse(site.climate());
        List<SeaState.Irregular> arrived = seas.stream()
                .map(sea -> (SeaState.Irregular)
                        site.coast().refraction().bring(sea, course).state())
                .toList();
        double highest = arrived.stream().mapToDouble(SeaState::hs).max().orElseThrow();
        List<Point> points = DoubleStream.of(reach + settings.surge(), 0.0 - reach)
                .distinct()
                .boxed()
                .flatMap(level -> arrived.stream()
                        .map(sea -> new Point(
                                sea.withHs(site.limited(sea, level, steepness).hs()),
                                level,
                                site.limited(sea, level, Double.POSITIVE_INFINITY)
                                                .hs()
                                        < sea.hs())))
                .distinct()
                .toList();
        DesignSeas result = new DesignSeas(points, seas, extremes, new ArrayList<>());
        extremes.ifPresent(fitted -> result.cautions.addAll(fitted.cautions()));
        if (result.hs() < highest) {
            result.cautions.add(Finding.Code.BREAKING_SEA.says(
                    "the site limits Hs from %.2f to %.2f m; such waves break, which only a closed form stands for here",
                    highest, result.hs()));
        }
        return result;
    }

    public double offshoreHs() {
        return offshore.stream().mapToDouble(SeaState::hs).max().orElseThrow();
    }

    /** The highest Hs that is tried. */
    public double hs() {
        return points.stream().mapToDouble(point -> point.sea().hs()).max().orElseThrow();
    }
}
