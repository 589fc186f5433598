package org.wavelift.core;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;

/**
 * The span of a run. Inside the simulator, time is seconds since its start.
 *
 * @param start the first instant, with the site's offset from UTC
 */
public record Timeline(OffsetDateTime start, long seconds) {
    public static final int MINUTE = 60;
    public static final int HOUR = 3600;
    public static final int DAY = 86_400;

    /** The number of hours begun; the last may be cut short. */
    public int hours() {
        return (int) ((seconds + HOUR - 1) / HOUR);
    }

    public int secondsInHour(int hour) {
        return (int) Math.min(HOUR, seconds - (long) hour * HOUR);
    }

    public long epochSecond(long elapsed) {
        return start.toEpochSecond() + elapsed;
    }

    /** Seconds since 1970 on the site's clock, for cheap day and hour arithmetic. */
    public long localSecond(long elapsed) {
        return epochSecond(elapsed) + start.getOffset().getTotalSeconds();
    }

    public LocalDateTime local(long elapsed) {
        return start.toLocalDateTime().plusSeconds(elapsed);
    }

    /** The local month in which an hour begins, from 0 for January. */
    public int monthOf(int hour) {
        return LocalDate.ofEpochDay(Math.floorDiv(localSecond((long) hour * HOUR), DAY))
                        .getMonthValue()
                - 1;
    }

    /** When a local date begins, which may be before the run does. */
    public long elapsedAt(LocalDate date) {
        return date.atStartOfDay().toEpochSecond(start.getOffset()) - start.toEpochSecond();
    }
}
