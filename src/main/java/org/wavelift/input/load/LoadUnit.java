package org.wavelift.input.load;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.wavelift.core.Physics;
import org.wavelift.core.Text;
import org.wavelift.core.Timeline;

/** The units that a load's values come in. An energy is that of one row's interval. */
public enum LoadUnit {
    W(1e-3),
    KW(1),
    MW(1e3),
    GW(1e6),
    WH(1e-3),
    KWH(1),
    MWH(1e3),
    GWH(1e6),
    J(1 / Physics.JOULES_PER_KWH),
    MJ(1e6 / Physics.JOULES_PER_KWH);

    private final double kilo;

    LoadUnit(double kilo) {
        this.kilo = kilo;
    }

    boolean isEnergy() {
        return !name().endsWith("W");
    }

    /** The unit that some words name, if any. */
    static Optional<LoadUnit> in(String words) {
        List<String> each = List.of(words.replaceAll("kilowatts?", "kw")
                .replaceAll("megawatts?", "mw")
                .replaceAll("watts?", "w")
                .replaceAll("\\b(k|kilo) (?=wh?\\b)", "k")
                .replaceAll("\\b(m|mega) (?=wh?\\b)", "m")
                .replaceAll("w (h|hours?)\\b", "wh")
                .split(" "));
        return Arrays.stream(values())
                .filter(unit -> each.contains(Text.key(unit)))
                .findFirst();
    }

    double toKw(double intervalSeconds) {
        return isEnergy() ? kilo * Timeline.HOUR / intervalSeconds : kilo;
    }
}
