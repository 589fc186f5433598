package org.wavelift.plant;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** All that stands behind the pipes. Without a load, units run at full power and their energy counts as dumped. */
public record PlantDesign(
        Reservoir reservoir,
        List<Unit> units,
        @Nullable Load load,
        @Nullable Diesel backup,
        @Nullable Solar solar,
        @Nullable Battery battery) {
    public PlantDesign(Reservoir reservoir, List<Unit> units, @Nullable Load load, @Nullable Diesel backup) {
        this(reservoir, units, load, backup, null, null);
    }

    /** Whether a unit starts and stops by the inflow of the last minutes. */
    public boolean watchesInflow() {
        return units.stream().anyMatch(unit -> unit.control() instanceof Control.Inflow);
    }

    /** Of all units, standby ones too, W. */
    public double ratedPower() {
        return units.stream().mapToDouble(Unit::ratedPower).sum();
    }
}
