package org.wavelift.converter;

import org.wavelift.core.Finding;
import org.wavelift.core.Text;

/**
 * How far a converter's result rests on the choice of its force model, from a sample of a run's hours.
 *
 * @param otherFlow the mean flow by the other model over that by its own; NaN if it pumps nothing
 * @param dry the share of the time that it is clear of the water
 * @param submerged the share of the time that it is under it
 */
public record ForceCheck(String converter, String otherModel, double otherFlow, double dry, double submerged) {
    private static final double UNSURE = 0.1;

    public Finding finding() {
        String flow = Double.isFinite(otherFlow)
                ? Text.format(
                        "with 'forces: %s' its flow would differ by %s, which shows the model's uncertainty; ",
                        otherModel,
                        Math.abs(otherFlow - 1) < 0.01 ? "under 1 %" : Text.format("%+.0f %%", 100 * (otherFlow - 1)))
                : "";
        return (Math.abs(otherFlow - 1) > UNSURE ? Finding.Code.FORCES_DISAGREE : Finding.Code.FORCE_MODEL)
                .says(
                        "%sit is dry for %.1f %% of the time, and under water for %.1f %%",
                        flow, 100 * dry, 100 * submerged)
                .about(converter);
    }
}
