package org.wavelift.plant;

import java.time.LocalDateTime;
import java.time.Month;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.Set;
import org.wavelift.core.Randomness;
import org.wavelift.core.Timeline;

/**
 * The demand for electricity, hour by local hour.
 *
 * @param connectedKw the sum of all that could be switched on, if known
 * @param diversity the sum of the consumers' own peaks over their joint peak, if known
 */
public record Load(Profile profile, Variation variation, OptionalDouble connectedKw, OptionalDouble diversity) {
    /** The load before it varies. */
    public interface Profile {
        double kw(LocalDateTime hour);

        double peak();
    }

    /** The same 24 hours, in kW from midnight, every day. */
    public record Daily(double[] kw) implements Profile {
        @Override
        public double kw(LocalDateTime hour) {
            return kw[hour.getHour()];
        }

        @Override
        public double peak() {
            return Arrays.stream(kw).max().orElseThrow();
        }
    }

    /**
     * How days differ.
     *
     * @param offSeason the share of the load that remains outside the season
     * @param scatter the standard deviation of the log of a day's factor, whose mean is 1
     * @param growth the share by which the load steps up at each anniversary of the run's start
     */
    public record Variation(Set<Month> season, double offSeason, double scatter, double growth) {
        public static final Variation NONE = new Variation(Set.of(Month.values()), 0, 0, 0);
    }

    public Load(Profile profile) {
        this(profile, Variation.NONE, OptionalDouble.empty(), OptionalDouble.empty());
    }

    public double watts(LocalDateTime hour, Timeline timeline, long seed) {
        double usual =
                1000 * profile.kw(hour) * (variation.season().contains(hour.getMonth()) ? 1 : variation.offSeason());
        if (variation.scatter() == 0 && variation.growth() == 0) {
            return usual;
        }
        long stream = Randomness.stream(seed, Randomness.Purpose.LOAD);
        double spread = variation.scatter()
                * Randomness.normal(stream, hour.toLocalDate().toEpochDay());
        double years = (double) ChronoUnit.YEARS.between(timeline.start().toLocalDate(), hour.toLocalDate());
        return usual
                * StrictMath.exp(spread - variation.scatter() * variation.scatter() / 2)
                * StrictMath.pow(1 + variation.growth(), years);
    }
}
