package org.wavelift.sea.climate;

import java.util.List;
import org.wavelift.sea.SeaState;
import org.wavelift.sea.SpectralShape;

/** Seas about monthly means, which they keep in the long run. */
public final class MonthlySeas implements VariedClimate.Seas {
    /**
     * One calendar month. Log Hs is normal on either side of its median, and log Tp is normal about a power of Hs.
     *
     * @param variability the standard deviation of log Hs
     * @param skew the upper side's spread less the lower's, over their sum
     * @param scatter the standard deviation of log Tp at a given height
     */
    public record Law(double hs, double tp, double variability, double skew, double exponent, double scatter) {
        /** Log Hs about its mean, in standard deviations. */
        static double skewed(double score, double skew) {
            return (score + skew * (Math.abs(score) - Math.sqrt(2 / Math.PI)))
                    / Math.sqrt(1 + skew * skew * (1 - 2 / Math.PI));
        }

        private double factor(double score, double power) {
            return StrictMath.exp(power * variability * skewed(score, skew));
        }
    }

    private final List<Law> months;
    private final SpectralShape shape;
    private final double[] heightScales;
    private final double[] periodScales;

    public MonthlySeas(List<Law> months, SpectralShape shape) {
        this.months = months;
        this.shape = shape;
        heightScales = months.stream()
                .mapToDouble(law -> law.variability == 0 ? law.hs : law.hs / Scores.mean(score -> law.factor(score, 1)))
                .toArray();
        periodScales = months.stream()
                .mapToDouble(law ->
                        law.variability == 0 ? law.tp : law.tp / Scores.mean(score -> law.factor(score, law.exponent)))
                .toArray();
    }

    public List<Law> months() {
        return months;
    }

    @Override
    public SeaState at(int month, double heightScore, double periodScore) {
        Law law = months.get(month);
        double hs = heightScales[month] * law.factor(heightScore, 1);
        double usual = periodScales[month] * law.factor(heightScore, law.exponent);
        double scattered = usual * StrictMath.exp(law.scatter * (periodScore - law.scatter / 2));
        return new SeaState.Irregular(hs, VariedClimate.bearable(hs, scattered, usual), shape);
    }
}
