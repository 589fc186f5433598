package org.wavelift.storm;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.wavelift.converter.Component;
import org.wavelift.converter.Loads;
import org.wavelift.converter.StormRig;

/**
 * What the storms did to a design.
 *
 * @param findings by converter and component, with any survival mode in use
 * @param worst the motion around the peak of the component that governs
 * @param solverDifference the largest share by which a governing peak moved when the reference solver resolved it
 */
public record Assessment(
        DesignSeas seas,
        StormShape shape,
        int seeds,
        List<Trial> trials,
        List<Stress> findings,
        List<StormRig.Sample> worst,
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
     * @param worst the realisation with the highest load
     */
    public record Stress(
            Component component, double[] maxima, double load, double unsheltered, OptionalDouble limit, Trial worst) {
        /** NaN without a limit. */
        public double utilisation() {
            return load / limit.orElse(Double.NaN);
        }

        public Verdict verdict() {
            return limit.isEmpty() ? Verdict.NOT_ASSESSED : load <= limit.getAsDouble() ? Verdict.PASS : Verdict.FAIL;
        }
    }

    /** The component with the highest utilisation. */
    public static Optional<Stress> governing(List<Stress> findings) {
        return findings.stream()
                .filter(finding -> finding.limit().isPresent())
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
