package org.wavelift.scenario.readers;

import static org.wavelift.scenario.keys.Kind.number;
import static org.wavelift.scenario.keys.Kind.section;

import java.util.List;
import org.wavelift.scenario.keys.Form;
import org.wavelift.scenario.keys.Key;
import org.wavelift.scenario.keys.Kind;
import org.wavelift.scenario.keys.Section;
import org.wavelift.sea.Jonswap;
import org.wavelift.sea.SpectralShape;

/** The keys that several types of sea share. */
final class SeaKeys {
    static final Kind<Double> HEIGHT = number(0, 30);
    static final Kind<Double> PERIOD = number(0.5, 60);

    static final Form SHAPE = new Form();
    private static final Key<Double> GAMMA = SHAPE.assumed("gamma", number(1, 20), 3.3, "JONSWAP's peak enhancement");

    static final Form STORM = new Form(SHAPE);
    static final Form ANY = new Form(CoastReader.FORM);
    static final Key<List<Section>> STORMS =
            ANY.optional("storms", section(STORM).list(), "Storms laid over the sea's own hours");

    private SeaKeys() {}

    static SpectralShape shape(Section sea) {
        return Jonswap.of(sea.get(GAMMA));
    }
}
