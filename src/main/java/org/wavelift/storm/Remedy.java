package org.wavelift.storm;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import org.wavelift.converter.Component;
import org.wavelift.core.Text;

/**
 * A change to a failing design, as it fared in the same storms.
 *
 * @param settings as {@code KEY=VALUE}
 * @param utilisation the highest, of the component that then {@code governs}
 * @param energyChange the share by which the run's energy, or without units its water, changes
 */
public record Remedy(
        String name,
        List<String> settings,
        Verdict verdict,
        boolean tooClose,
        Component governs,
        double utilisation,
        double energyChange) {
    /** The rating with which a component would bear the upper end of its load's interval, rounded up to two digits. */
    public static double rating(Assessment.Stress stress) {
        double needed =
                stress.interval().high() > stress.load() ? stress.interval().high() : stress.load();
        return BigDecimal.valueOf(needed)
                .round(new MathContext(2, RoundingMode.UP))
                .doubleValue();
    }

    public String outcome() {
        return Text.format(
                "%s%s, with %s at %.2f",
                verdict.words(),
                tooClose ? " (too close to call)" : "",
                Text.key(governs).replace('_', ' '),
                utilisation);
    }
}
