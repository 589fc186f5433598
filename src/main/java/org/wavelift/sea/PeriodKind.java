package org.wavelift.sea;

import java.util.function.IntToDoubleFunction;

/** Which period of a spectrum a number is. */
public enum PeriodKind {
    /** The period of the peak. */
    TP,
    /** The energy period, m(-1) / m0. */
    TE,
    /** The mean zero-crossing period, sqrt(m0 / m2). */
    TZ,
    /** The mean period, m0 / m1. */
    TM;

    /** This period over Tp, from the moments by order of a spectrum against f / fp. */
    public double fromMoments(IntToDoubleFunction moment) {
        return switch (this) {
            case TP -> 1;
            case TE -> moment.applyAsDouble(-1) / moment.applyAsDouble(0);
            case TZ -> Math.sqrt(moment.applyAsDouble(0) / moment.applyAsDouble(2));
            case TM -> moment.applyAsDouble(0) / moment.applyAsDouble(1);
        };
    }
}
