package org.wavelift.plant;

import java.util.Arrays;
import org.wavelift.core.Physics;
import org.wavelift.core.Timeline;

/** What a plant did over some span of time, in seconds, cubic metres and joules. */
public final class Tally {
    /** What is summed for the plant as a whole. */
    public enum Item {
        SECONDS,
        PUMPED,
        RAIN,
        TURBINED,
        SPILLED,
        /** The gross head's energy in the water that the units drew. */
        AT_INTAKE,
        PENSTOCK_LOSS,
        GENERATED,
        DEMAND,
        SERVED,
        DUMPED,
        BACKUP,
        UNSERVED,
        DEMAND_SECONDS,

        BACKUP_SECONDS,
        UNSERVED_SECONDS,
        SOLAR,
        /** Into the battery and out of it, at its terminals. */
        CHARGED,
        DISCHARGED,
        /** All that the backup made, of which {@link #BACKUP} reached the load, at once or through the battery. */
        ENGINE,
        BACKUP_STARTS
    }

    /** What is summed for each unit. */
    public enum UnitItem {
        TURBINED,
        GENERATED,
        RUNNING_SECONDS,
        OUTAGE_SECONDS,
        STARTS
    }

    private static final int ITEMS = Item.values().length;
    private static final int UNIT_ITEMS = UnitItem.values().length;

    private final double[] sums;

    public Tally(int units) {
        sums = new double[ITEMS + units * UNIT_ITEMS];
    }

    public double get(Item item) {
        return sums[item.ordinal()];
    }

    public double get(int unit, UnitItem item) {
        return sums[ITEMS + unit * UNIT_ITEMS + item.ordinal()];
    }

    /** The mean rate over the span, per second. */
    public double rate(Item item) {
        return get(item) / get(Item.SECONDS);
    }

    public double rate(int unit, UnitItem item) {
        return get(unit, item) / get(Item.SECONDS);
    }

    /** Of the demand, without the backup; NaN if there is none. */
    public double servedShare() {
        return get(Item.SERVED) / get(Item.DEMAND);
    }

    public double kwh(Item item) {
        return get(item) / Physics.JOULES_PER_KWH;
    }

    public double hours(Item item) {
        return get(item) / Timeline.HOUR;
    }

    void add(Item item, double amount) {
        sums[item.ordinal()] += amount;
    }

    void add(int unit, UnitItem item, double amount) {
        sums[ITEMS + unit * UNIT_ITEMS + item.ordinal()] += amount;
    }

    public void add(Tally other) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += other.sums[i];
        }
    }

    public void clear() {
        Arrays.fill(sums, 0);
    }
}
