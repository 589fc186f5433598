package org.wavelift.scenario;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wavelift.converter.Component;
import org.wavelift.converter.Converter;
import org.wavelift.converter.heave.Device;
import org.wavelift.converter.heave.FloatArray;
import org.wavelift.converter.heave.LoadRig;
import org.wavelift.converter.heave.Pump;
import org.wavelift.converter.heave.Structure;
import org.wavelift.core.Text;
import org.wavelift.sea.Survival;
import org.wavelift.sea.Water;
import org.wavelift.storm.StormSettings;

/** Reads what concerns storms: a float's structure and limits, and the {@code storm} and {@code survival} sections. */
final class StormReader {
    /** By default the float's larger static push compresses a buffer by this share of the stroke. */
    private static final double BUFFER_GIVE = 0.005;

    private static final Range COEFFICIENT = Range.upTo(20);

    private StormReader() {}

    static Structure structure(Section converter, Device device, Water water) {
        Section structure = converter
                .sectionOrEmpty("structure")
                .allow("buffer_n_m", "side_drag_coefficient", "side_inertia_coefficient", "slam_coefficient");
        Pump pump = device.pump();
        double push = Math.max(device.weight(), device.spareBuoyancy(water)) * device.leverRatio();
        double usual = push / (BUFFER_GIVE * (pump == null ? device.hull().height() : pump.stroke()));
        double buffer = structure
                .number("buffer_n_m", new Range(usual / 1000, usual * 1000))
                .assuming(Text.rounded(usual, 2));
        Optional<Section> limits = converter.optionalSection("limits");
        return new Structure(
                buffer,
                structure.number("side_drag_coefficient", COEFFICIENT).assuming(1),
                structure.number("side_inertia_coefficient", COEFFICIENT).assuming(1.5),
                structure.number("slam_coefficient", COEFFICIENT).assuming(5),
                limits.map(section -> limits(section, pump)).orElse(Map.of()),
                limits.flatMap(
                        section -> section.optionalSection("fatigue").map(curve -> fatigue(curve, section, pump))));
    }

    private static Map<Component, Double> limits(Section section, @Nullable Pump pump) {
        Map<Component, Double> limits =
                listed(section, LoadRig.COMPONENTS, "rod_length_m", "rod_modulus_pa", "buckling_safety", "fatigue");
        if (section.has("rod_length_m")) {
            section.oneOf("rod_length_m", Component.ROD_BUCKLING.key());
            double euler = Structure.bucklingLoad(
                    rod(section, "rod_length_m", pump),
                    section.number("rod_length_m", new Range(0.01, 1000)).required(),
                    section.number("rod_modulus_pa", new Range(1e8, 1e13)).assuming("2.0e11"));
            limits.put(
                    Component.ROD_BUCKLING,
                    euler / section.number("buckling_safety", new Range(1, 20)).assuming(2));
        }
        return limits;
    }

    /** The {@code limits} of a converter with these components. */
    static Map<Component, Double> limits(Section converter, List<Component> components) {
        return converter
                .optionalSection("limits")
                .map(section -> listed(section, components))
                .orElse(Map.of());
    }

    private static Map<Component, Double> listed(Section section, List<Component> components, String... others) {
        section.allow(components.stream().map(Component::key).toList(), others);
        Map<Component, Double> limits = new EnumMap<>(Component.class);
        components.forEach(component -> section.number(component.key(), new Range(0.001, 1e13))
                .optional()
                .ifPresent(limit -> limits.put(component, limit)));
        return limits;
    }

    private static double rod(Section limits, String key, @Nullable Pump pump) {
        if (pump == null || pump.rod() == 0) {
            throw limits.error(key, "needs the rod's diameter, pump.rod_m");
        }
        return pump.rod();
    }

    private static Structure.Fatigue fatigue(Section curve, Section limits, @Nullable Pump pump) {
        rod(limits, "fatigue", pump);
        curve.allow("strength_pa", "slope", "life_years");
        return new Structure.Fatigue(
                curve.number("strength_pa", new Range(1e5, 1e10)).required(),
                curve.number("slope", new Range(1, 20)).assuming(3),
                curve.number("life_years", new Range(0.01, 1000)).assuming(20));
    }

    static StormSettings settings(Section storm) {
        storm.allow("surge_m", "quantile", "period_scatter", "gamma");
        return new StormSettings(
                storm.number("surge_m", Range.upTo(15)).assuming(0),
                storm.number("quantile", Range.SHARE).assuming(0.9),
                storm.number("period_scatter", Range.upTo(0.5)).assuming(0.1),
                SeaReader.shape(storm));
    }

    static Survival survival(Section survival, Site site) {
        survival.allow("mode", "above_hs_m", "restart_delay_h", "depth_m");
        Survival.Mode mode = Survival.Mode.valueOf(survival.choice("mode", List.of("bypass", "lock", "sink"))
                .required()
                .toUpperCase(Locale.ROOT));
        return new Survival(
                mode,
                survival.number("above_hs_m", SeaReader.HEIGHT).required(),
                survival.integer("restart_delay_h", Range.upTo(10_000)).assuming(6),
                mode == Survival.Mode.SINK
                        ? survival.number(
                                        "depth_m",
                                        Range.upTo(Math.min(1000, site.water().depth())))
                                .required()
                        : 0);
    }

    static void checkRoomToSink(Section root, Survival survival, List<Converter> converters, Site site) {
        double room = site.water().depth()
                - site.tide().reach()
                - FloatArray.among(converters).stream()
                        .mapToDouble(array -> array.device().hull().height())
                        .max()
                        .orElse(0);
        if (survival.mode() == Survival.Mode.SINK && survival.depth() > room) {
            throw root.error(
                    "survival",
                    "depth_m would put the float into the seabed; expected at most " + Text.rounded(room, 3));
        }
    }
}
