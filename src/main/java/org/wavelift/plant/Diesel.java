package org.wavelift.plant;

/**
 * A backup generator that starts at once and burns fuel along a straight line.
 *
 * @param idleLitresPerKwHour burnt for each hour of running, per kW of rating
 * @param litresPerKwh burnt for the energy made
 * @param minLoad the least share of its rating at which it runs
 * @param minRun once started, s
 * @param chargeTo the share to which it fills the battery once it runs; 0 if it only follows the load
 */
public record Diesel(
        double ratedKw,
        double idleLitresPerKwHour,
        double litresPerKwh,
        double co2KgPerLitre,
        double minLoad,
        double minRun,
        double chargeTo) {
    public double litresAsBackup(Tally span) {
        return litres(span.hours(Tally.Item.BACKUP_SECONDS), span.kwh(Tally.Item.ENGINE));
    }

    /** To carry the whole demand, running whenever there is any. */
    public double litresAlone(Tally span) {
        return litres(span.hours(Tally.Item.DEMAND_SECONDS), span.kwh(Tally.Item.DEMAND));
    }

    /** Against such an engine supplying, by itself, all that reached the load. */
    public double litresSaved(Tally span, double peakKw) {
        double supplied = span.kwh(Tally.Item.SERVED) + span.kwh(Tally.Item.BACKUP);
        return sizedFor(span.get(Tally.Item.UNSERVED) == 0 ? peakKw : Math.min(peakKw, ratedKw))
                        .litres(span.hours(Tally.Item.DEMAND_SECONDS), supplied)
                - litresAsBackup(span);
    }

    private double litres(double runningHours, double kwh) {
        return idleLitresPerKwHour * ratedKw * runningHours + litresPerKwh * kwh;
    }

    /** The same engine, made just large enough to carry a load by itself. */
    public Diesel sizedFor(double peakKw) {
        return new Diesel(peakKw, idleLitresPerKwHour, litresPerKwh, co2KgPerLitre, minLoad, minRun, chargeTo);
    }
}
