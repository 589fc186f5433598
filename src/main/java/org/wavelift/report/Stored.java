package org.wavelift.report;

import java.nio.file.Path;
import java.util.List;
import org.wavelift.core.Physics;
import org.wavelift.core.Text;
import org.wavelift.input.InputException;
import org.wavelift.input.UserFile;
import org.wavelift.input.table.ParquetColumns;
import org.wavelift.output.Json;
import org.wavelift.output.JsonText;
import org.wavelift.scenario.ResolvedYaml;
import org.wavelift.scenario.Scenario;

/**
 * A folder of results, opened.
 *
 * @param summary the JSON file that marks it
 * @param yaml the text of its scenario
 * @param scenario that text's keys; none of the files that they name is needed
 */
record Stored(Path folder, Json summary, String yaml, Json scenario) {
    static Stored open(Path folder, String marker) {
        Path file = folder.resolve(marker);
        Json summary = JsonText.read(file);
        double format = summary.number("format");
        if (!(format >= 1 && format <= Scenario.FORMAT)) {
            throw InputException.in(
                    file,
                    format > Scenario.FORMAT
                            ? "format " + Text.plain(format) + " needs a newer Wavelift"
                            : "format: missing; expected a file that Wavelift wrote");
        }
        Path scenario = folder.resolve("scenario.yaml");
        String yaml = UserFile.read(scenario).text();
        return new Stored(folder, summary, yaml, Json.of(ResolvedYaml.read(yaml, scenario)));
    }

    ParquetColumns table(String name) {
        return new ParquetColumns(folder.resolve(name));
    }

    /** A choice in the scenario, which its user may have written in any letter case. */
    static boolean is(Json section, String key, String choice) {
        return section.text(key).equalsIgnoreCase(choice);
    }

    List<Json> converters(String type) {
        return scenario.objects("converters").stream()
                .filter(each -> is(each, "type", type))
                .toList();
    }

    /** Of the whole reservoir, m3. */
    double chambers(String key) {
        return scenario.objects("reservoir.chambers").stream()
                .mapToDouble(chamber -> chamber.number(key))
                .sum();
    }

    /** A height of the reservoir as a pressure, Pa; 0 without a reservoir. */
    double pressure(String key) {
        Json reservoir = scenario.object("reservoir");
        return reservoir.has(key) ? reservoir.number("density_kg_m3") * Physics.GRAVITY * reservoir.number(key) : 0;
    }
}
