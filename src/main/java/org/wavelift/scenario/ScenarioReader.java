package org.wavelift.scenario;

import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.wavelift.converter.Converter;
import org.wavelift.converter.Numerics;
import org.wavelift.core.Timeline;
import org.wavelift.engine.Model;
import org.wavelift.plant.PlantDesign;
import org.wavelift.sea.Climate;
import org.wavelift.sea.NamedStorm;
import org.wavelift.sea.Sea;
import org.wavelift.sea.Survival;
import org.wavelift.sea.WaveRecord;

/** Reads the top-level keys, and hands each section to its own reader. */
final class ScenarioReader {
    private static final String DEFAULT_START = "2025-01-01";

    private ScenarioReader() {}

    static Scenario read(Section root) {
        int format = root.integer("format", new Range(1, 1e6)).or(Scenario.FORMAT);
        if (format > Scenario.FORMAT) {
            throw root.error(
                    "format", "format " + format + " needs a newer Wavelift; this one reads format " + Scenario.FORMAT);
        }
        root.allow(
                "format",
                "name",
                "start",
                "duration",
                "seed",
                "site",
                "sea",
                "converters",
                "reservoir",
                "units",
                "load",
                "backup",
                "survival",
                "storm",
                "design",
                "economics",
                "solver",
                "output");
        String name = root.text("name").or(Scenario.stem(root.reading().file()));
        // These two depend on the sea, but belong at the top of the resolved scenario.
        root.resolve("start", "");
        root.resolve("duration", "");
        long seed = root.scalar("seed", "a whole number", ScenarioReader::seed).or(1);
        Site site = Site.read(root.sectionOrEmpty("site"));
        Section waves = root.section("sea");
        Climate climate = SeaReader.read(waves, site);
        Timeline timeline = timeline(root, site.offset(), climate);
        List<NamedStorm> storms = SeaReader.storms(waves, site, timeline);
        Survival survival = root.optionalSection("survival")
                .map(section -> StormReader.survival(section, site))
                .orElse(Survival.NONE);
        Sea sea = new Sea(site.water(), climate, site.tide(), site.maxHsOverDepth(), storms, survival);
        List<Converter> converters = ConverterReader.read(root, site);
        StormReader.checkRoomToSink(root, survival, converters, site);
        PlantDesign plant = PlantReader.read(root, site);
        Model model = new Model(timeline, seed, sea, converters, plant, numerics(root.sectionOrEmpty("solver")));
        return new Scenario(
                name,
                model,
                plantInterval(root.sectionOrEmpty("output")),
                StormReader.settings(root.sectionOrEmpty("storm")),
                StudyReader.design(root, converters),
                root.optionalSection("economics").map(section -> StudyReader.costs(section, plant)),
                ResolvedYaml.write(root.resolved()),
                yieldKey(root.resolved(), model),
                root.reading().inputs(),
                root.reading().assumptions(),
                root.reading().notes());
    }

    /** All that converters feel. Of the plant that is only the lift and the water, since pipes discharge freely. */
    private static String yieldKey(Map<String, Object> resolved, Model model) {
        Map<String, Object> felt = new LinkedHashMap<>(resolved);
        felt.keySet().retainAll(Set.of("start", "duration", "seed", "site", "sea", "survival", "converters"));
        return ResolvedYaml.write(felt) + model.setting();
    }

    private static Optional<Long> seed(String text) {
        try {
            return Optional.of(Long.parseLong(text.strip()));
        } catch (NumberFormatException wrong) {
            return Optional.empty();
        }
    }

    private static Timeline timeline(Section root, ZoneOffset offset, Climate climate) {
        Section.Key<OffsetDateTime> startKey = Times.start(root, offset);
        if (!(climate instanceof WaveRecord record)) {
            OffsetDateTime start = startKey.or(DEFAULT_START);
            return new Timeline(start, duration(root, start).or("1y"));
        }
        LocalDateTime first = LocalDateTime.ofInstant(record.start(), offset);
        LocalDateTime last = LocalDateTime.ofInstant(record.end(), offset);
        String covers = "the record covers " + first + " to " + last + " local time";
        OffsetDateTime start = startKey.or(first.toString());
        // Local midnight of a record's first day lies up to a day outside it; its edge stands in for those hours.
        long left = record.end().getEpochSecond() - start.toEpochSecond();
        if (start.toLocalDateTime().isBefore(first.minusDays(1)) || left <= 0) {
            throw root.error("start", covers + "; expected a start within it, or leave start out");
        }
        long seconds = duration(root, start).or(Times.spell(left));
        if (seconds > left + Timeline.DAY) {
            throw root.error(
                    "duration", covers + "; expected at most " + Times.spell(left) + ", or leave duration out");
        }
        return new Timeline(start, seconds);
    }

    private static Section.Key<Long> duration(Section root, OffsetDateTime start) {
        return root.scalar(
                "duration",
                Times.DURATION + ", from 1s to 1000y",
                text -> Times.seconds(text, start.toLocalDateTime()).filter(seconds -> seconds > 0));
    }

    private static Numerics numerics(Section solver) {
        solver.allow("type", "refinement");
        return new Numerics(
                solver.choice("type", Numerics.Solver.class).or("fast"),
                solver.integer("refinement", new Range(1, 100)).or(1));
    }

    private static int plantInterval(Section output) {
        int seconds = output.allow("plant_interval_s")
                .integer("plant_interval_s", new Range(Timeline.MINUTE, Timeline.DAY))
                .or(Timeline.MINUTE);
        if (seconds % Timeline.MINUTE != 0) {
            throw output.error("plant_interval_s", "expected whole minutes, such as 60 or 600, found " + seconds);
        }
        return seconds;
    }
}
