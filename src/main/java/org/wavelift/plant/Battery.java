package org.wavelift.plant;

/**
 * A battery as designed, in joules and watts at its terminals.
 *
 * @param first whether it is drawn on before the reservoir
 */
public record Battery(
        double capacity,
        double power,
        double chargeEfficiency,
        double dischargeEfficiency,
        double initialShare,
        double minShare,
        boolean first) {
    /** Full cycles: half of all that went in and came out, over the capacity. */
    public double cycles(Tally span) {
        return capacity == 0 ? 0 : (span.get(Tally.Item.CHARGED) + span.get(Tally.Item.DISCHARGED)) / 2 / capacity;
    }
}
