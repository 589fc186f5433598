package org.wavelift.sea.climate;

import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.wavelift.core.Timeline;
import org.wavelift.sea.Compass;
import org.wavelift.sea.SeaHour;
import org.wavelift.sea.SeaState;

/**
 * How a climate's seas stand to the shore, and get to the site. Bearings are whence waves come, in degrees from north.
 *
 * @param monthly from January; none to take the climate's own
 * @param normal of a wave that meets the shore straight on; NaN if nothing has a bearing
 */
public record Coast(double[] monthly, double normal, Refraction refraction) {
    /** The roughest hours of a record, whose most direct approach stands for a design storm's. */
    private static final double STORMY_SHARE = 0.01;

    /** The mean bearing by power; NaN if the sea has none. */
    public static double meanBearing(Climate climate, double[] monthly) {
        if (monthly.length > 0 && Arrays.stream(monthly).distinct().count() == 1) {
            return monthly[0];
        }
        Compass.Mean mean = new Compass.Mean();
        Optional<WaveRecord> record = climate.source();
        if (monthly.length > 0 || record.filter(WaveRecord::hasDirection).isPresent()) {
            Timeline span = record.map(WaveRecord::timeline)
                    .orElse(new Timeline(
                            OffsetDateTime.parse("2001-01-01T00:00Z"),
                            (climate.drawn() ? 3650L : 365L) * Timeline.DAY));
            Stream.generate((record.isPresent() ? record.get() : climate).hours(span, 0)::next)
                    .limit(span.hours())
                    .forEach(hour -> {
                        SeaState sea = hour.state();
                        mean.add(
                                monthly.length > 0 ? monthly[span.monthOf(hour.index())] : sea.from(),
                                sea.hs() * sea.hs() * sea.tp());
                    });
        }
        return mean.value();
    }

    double bearing(SeaState sea, Timeline timeline, int hour) {
        return monthly.length > 0 ? monthly[timeline.monthOf(hour)] : Double.isNaN(sea.from()) ? normal : sea.from();
    }

    /** In radians anticlockwise from shoreward. */
    double course(double bearing) {
        return Double.isNaN(bearing) || Double.isNaN(normal) ? 0 : Math.toRadians(Compass.turn(bearing, normal));
    }

    /** The course of a design storm: the most direct that the months, or a record's roughest hours, have. */
    public double stormCourse(Climate climate) {
        DoubleStream bearings = monthly.length > 0
                ? Arrays.stream(monthly)
                : climate.source().stream()
                        .flatMapToDouble(record -> Stream.generate(record.hours(record.timeline(), 0)::next)
                                .limit(record.timeline().hours())
                                .map(SeaHour::state)
                                .sorted(Comparator.comparingDouble(sea -> -sea.hs()))
                                .limit(1
                                        + (long) (STORMY_SHARE
                                                * record.timeline().hours()))
                                .mapToDouble(SeaState::from));
        return bearings.map(bearing -> Math.abs(course(bearing))).min().orElse(0);
    }
}
