package org.wavelift.scenario.readers;

import static org.wavelift.scenario.keys.Kind.SHARE;
import static org.wavelift.scenario.keys.Kind.choice;
import static org.wavelift.scenario.keys.Kind.number;
import static org.wavelift.scenario.keys.Kind.whole;

import java.util.List;
import org.wavelift.converter.Converter;
import org.wavelift.converter.heave.FloatArray;
import org.wavelift.core.Text;
import org.wavelift.scenario.keys.Form;
import org.wavelift.scenario.keys.Key;
import org.wavelift.scenario.keys.Section;
import org.wavelift.sea.Survival;
import org.wavelift.storm.StormSettings;

/** Reads the {@code storm} and {@code survival} sections. */
public final class StormReader {
    public static final Form STORM = new Form(SeaKeys.SHAPE);
    private static final Key<Double> SURGE = STORM.assumed("surge_m", number(0, 15), 0, "Added to high water");
    private static final Key<Double> QUANTILE =
            STORM.assumed("quantile", SHARE, 0.9, "Of the storm maxima, as the design value");
    private static final Key<Double> SCATTER = STORM.assumed(
            "period_scatter", number(0, 0.5), 0.1, "The least standard deviation of log Tp on the contour");

    public static final Form SURVIVAL = new Form();
    private static final Key<Survival.Mode> MODE = SURVIVAL.required(
            "mode",
            choice(Survival.Mode.BYPASS, Survival.Mode.LOCK, Survival.Mode.SINK),
            "Open the valves, clamp the piston, or hold the float under water");
    private static final Key<Double> ABOVE =
            SURVIVAL.required("above_hs_m", SeaKeys.HEIGHT, "The sea above which they shelter");
    private static final Key<Integer> DELAY =
            SURVIVAL.assumed("restart_delay_h", whole(0, 10_000), 6, "For which the sea must stay lower");
    private static final Key<Double> DEPTH =
            SURVIVAL.optional("depth_m", number(0, 1000), "Of a sunk float's top, which `sink` needs");

    private StormReader() {}

    public static StormSettings settings(Section storm) {
        return new StormSettings(storm.get(SURGE), storm.get(QUANTILE), storm.get(SCATTER), SeaKeys.shape(storm));
    }

    public static Survival survival(Section section, List<Converter> converters, Site site) {
        Survival.Mode mode = section.get(MODE);
        boolean sinks = mode == Survival.Mode.SINK;
        Survival survival = new Survival(mode, section.get(ABOVE), section.get(DELAY), sinks ? section.get(DEPTH) : 0);
        double tallest = FloatArray.among(converters).stream()
                .mapToDouble(array -> array.device().hull().height())
                .max()
                .orElse(0);
        double room = site.water().depth() - site.tide().reach() - tallest;
        if (sinks && survival.depth() > room) {
            throw section.error(
                    DEPTH, "it would put the float into the seabed; expected at most " + Text.rounded(room, 3));
        }
        return survival;
    }
}
