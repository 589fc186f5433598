package org.wavelift.scenario.readers;

import static org.wavelift.scenario.keys.Kind.SHARE;
import static org.wavelift.scenario.keys.Kind.number;
import static org.wavelift.scenario.keys.Kind.section;

import java.util.List;
import org.wavelift.scenario.keys.Form;
import org.wavelift.scenario.keys.Key;
import org.wavelift.scenario.keys.Kind;
import org.wavelift.scenario.keys.Section;
import org.wavelift.sea.Jonswap;
import org.wavelift.sea.SpectralShape;
import org.wavelift.sea.climate.MonthlyClimate;

/** The keys that several types of sea share. */
final class SeaKeys {
    static final Kind<Double> HEIGHT = number(0, 30);
    static final Kind<Double> PERIOD = number(0.5, 60);

    static final Form SHAPE = new Form();
    private static final Key<Double> GAMMA = SHAPE.assumed("gamma", number(1, 20), 3.3, "JONSWAP's peak enhancement");

    static final Form STORM = new Form(SHAPE);
    static final Form ANY = new Form();
    static final Key<List<Section>> STORMS =
            ANY.optional("storms", section(STORM).list(), "Storms laid over the sea's own hours");

    static final Form PERSISTENT = new Form();
    static final Key<Double> PERSISTENCE =
            PERSISTENT.assumed("persistence_h", number(0.1, 10_000), 48, "The e-folding time of log Hs");

    static final Form WANDER = new Form(PERSISTENT);
    private static final Key<Double> VARIABILITY =
            WANDER.assumed("variability", SHARE, 0.25, "The standard deviation of log Hs; 0 gives flat months");
    private static final Key<Double> EXPONENT = WANDER.assumed(
            "period_exponent",
            number(0, 0.5),
            new Key.Derived("0.25; for winds, 0.4"),
            "The power of Hs that the period follows");

    private SeaKeys() {}

    static SpectralShape shape(Section sea) {
        return new Jonswap(sea.get(GAMMA));
    }

    static MonthlyClimate.Wander wander(Section sea, double periodExponent) {
        return new MonthlyClimate.Wander(sea.get(VARIABILITY), sea.get(PERSISTENCE), sea.get(EXPONENT, periodExponent));
    }
}
