package org.wavelift.converter;

import java.util.Locale;
import org.wavelift.core.Text;

/** What a storm loads on a device, with the unit of that load. */
public enum Component {
    END_STOP("N", "The buffer's force on the piston, or in a locked float the lock's"),
    ROD_TENSION("N", "The pump's and the buffer's pull, for a pump below the float"),
    ROD_BUCKLING("N", "Their push"),
    ANCHOR("N", "The resultant on the lever's hinge, or else on the footing"),
    SLAMMING("Pa", "The pressure on the hull as it enters the water"),
    PUMP_PRESSURE("Pa", "Behind the delivery valve"),
    PIPE_PRESSURE("Pa", "At the pipe's foot"),
    IMPACTS("", "Arrivals at an end stop, over the storm"),
    SUBMERGED("s", "Under water, over the storm"),
    AIRBORNE("s", "Clear of the water, over the storm"),
    STROKE("m", "Twice the furthest that a pump moves from rest"),
    ROTOR_SPEED("rpm", "Of the turbine"),
    DUCT_PRESSURE("Pa", "At the sill");

    private final String unit;
    private final String meaning;

    Component(String unit, String meaning) {
        this.unit = unit;
        this.meaning = meaning;
    }

    public String meaning() {
        return meaning;
    }

    public String unit() {
        return unit;
    }

    /** Its name with its unit, as a scenario's limit and a table's column. */
    public String key() {
        return Text.key(this) + (unit.isEmpty() ? "" : "_" + unit.toLowerCase(Locale.ROOT));
    }

    /** Whether it has a peak in time, rather than a total over the storm. */
    public boolean isPeak() {
        return !unit.isEmpty() && !unit.equals("s");
    }
}
