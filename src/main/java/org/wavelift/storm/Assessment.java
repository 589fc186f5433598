package org.wavelift.storm;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.wavelift.converter.Component;
import org.wavelift.converter.Loads;
import org.wavelift.converter.StormRig;

/**
 * What the storms did to a design.
 *
 * @param findings by converter and component, with any survival mode in use
 * @param seeds the most in any sea
 * @param events the motion around the peak of each component that has one
 * @param solverDifference the largest share by which a governing peak moved when the reference solver resolved it
 */
public record Assessment(
        DesignSeas seas,
        StormShape shape,
        int seeds,
        List<Trial> trials,
        List<Stress> findings,
        Map<Stress, List<StormRig.Sample>> events,
        double solverDifference,
        List<RodFatigue> fatigue) {
    /** One realisation of one sea on one converter. */
    public record Trial(
            String converter, DesignSeas.Point point, boolean sheltering, long seed, boolean resolved, Loads loads) {}

    /**
     * A component in the sea that loads it most.
     *
     * @param maxima its load in each realisation of that sea
     * @param load the design value
     * @param unsheltered the design value without the survival mode
     * @param ceiling the most that any rating can count for
     * @param worst the realisation with the highest load
     */
    public record Stress(
            Component component,
            double[] maxima,
            double load,
            QuantileInterval interval,
            double unsheltered,
            OptionalDouble limit,
            double ceiling,
            Trial worst) {
        /** NaN without a limit. */
        public double utilisation() {
            return load / limit.orElse(Double.NaN);
        }

        /** Whether it fails, but would not with a higher rating. */
        public boolean underrated() {
            return verdict() == Verdict.FAIL && !component.isInherent() && load <= ceiling;
        }

        /** Whether the load's interval holds the limit. */
        public boolean tooClose() {
            return limit.isPresent() && interval.low() <= limit.getAsDouble() && limit.getAsDouble() < interval.high();
        }

        public Verdict verdict() {
            return limit.isEmpty() ? Verdict.NOT_ASSESSED : load <= limit.getAsDouble() ? Verdict.PASS : Verdict.FAIL;
        }
    }

    /** Whether other seeds might well give another verdict: nothing fails for certain, and something may. */
    public static boolean tooClose(List<Stress> findings) {
        return findings.stream().anyMatch(Stress::tooClose)
                && findings.stream().noneMatch(each -> each.verdict() == Verdict.FAIL && !each.tooClose());
    }

    public boolean tooClose() {
        return tooClose(findings);
    }

    /** The motion around the peak load that governs; or else around the anchor's, or the first. */
    public List<StormRig.Sample> worst() {
        List<Stress> shown = List.copyOf(events.keySet());
        return governing(shown)
                .or(() -> shown.stream()
                        .filter(each -> each.component() == Component.ANCHOR)
                        .findFirst())
                .or(() -> shown.stream().findFirst())
                .map(events::get)
                .orElse(List.of());
    }

    /** The component with the highest utilisation. One whose limit is no rating governs only if it fails. */
    public static Optional<Stress> governing(List<Stress> findings) {
        return findings.stream()
                .filter(finding -> finding.limit().isPresent()
                        && (!finding.component().isInherent() || finding.verdict() == Verdict.FAIL))
                .max(Comparator.comparingDouble(Stress::utilisation));
    }

    /** Of the storm alone; fatigue has its own. */
    public Verdict verdict() {
        Verdict governs = governing(findings).map(Stress::verdict).orElse(Verdict.NOT_ASSESSED);
        boolean gaps = findings.stream()
                .anyMatch(finding ->
                        finding.component().isPeak() && finding.limit().isEmpty() && finding.load() > 0);
        return governs == Verdict.PASS && gaps ? Verdict.PARTLY_ASSESSED : governs;
    }
}
