package org.wavelift.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wavelift.Fixtures;
import org.wavelift.cli.Cli;
import org.wavelift.core.Text;
import org.wavelift.design.HandDesign;
import org.wavelift.input.InputException;
import org.wavelift.output.Json;
import org.wavelift.output.JsonText;

/** Holds the schema to the readers, which are asked what they take by giving them what they do not. */
class SchemaTest {
    private static final String TEXT = Cli.succeed("schema").out();
    private static final Schema VALIDATOR =
            SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7).getSchema(TEXT, InputFormat.JSON);
    private static final Pattern RANGE = Pattern.compile("from (\\S+) to ([^ ,]+)");
    private static final String FLOAT = "{type: float, mass_kg: 900, hull: ";

    @TempDir
    Path folder;

    private final Set<Json> visited = new HashSet<>();
    private final FileCache cache = new FileCache();
    private Json root = new Json();

    private static boolean valid(String yaml) {
        return VALIDATOR.validate(yaml, InputFormat.YAML).isEmpty();
    }

    @Test
    void everyExampleAndStoredScenarioIsValidAndASlipIsNot() throws IOException {
        for (String place : List.of("scenarios", "src/test/resources/format-1")) {
            try (Stream<Path> files = Files.walk(Path.of(place))) {
                for (Path file :
                        files.filter(each -> each.toString().endsWith(".yaml")).toList()) {
                    assertThat(VALIDATOR.validate(Files.readString(file), InputFormat.YAML))
                            .as(file.toString())
                            .isEmpty();
                }
            }
        }
        assertThat(valid(Fixtures.SEARASER)).isTrue();
        assertThat(valid(Fixtures.SEARASER.replace("bore_m", "bore"))).isFalse();
        assertThat(valid(Fixtures.SEARASER.replace("0.918", "-1"))).isFalse();
    }

    /** Changes to the resort that between them use every form of every section. */
    private List<List<String>> forms() throws IOException {
        Files.writeString(
                folder.resolve("sea.csv"),
                "time,hs,tp,speed,kw\n"
                        + IntStream.range(0, 24)
                                .mapToObj(hour -> Text.format("2025-01-01 %02d:00,2,9,7,4\n", hour))
                                .collect(Collectors.joining()));
        Files.writeString(folder.resolve("scatter.csv"), "0,6,8\n1,10,20\n2,30,40\n");
        Files.writeString(
                folder.resolve("hydro.csv"),
                Cli.succeed("hydro", Fixtures.RESORT).out());
        return Stream.of(
                        "reservoir.area_m2=9; survival={mode: sink, above_hs_m: 3, depth_m: 1}; backup={type: diesel, rated_kw: 9}; site.tide=[{constituent: M2, amplitude_m: 0.1}]",
                        "site.tide=[{period_h: 12, amplitude_m: 0.1}]; sea={type: calm, storms: [{start: 2025-01-02, hs_m: 3, tp_s: 9}]}; economics={}",
                        "sea={type: regular, height_m: 1, period_s: 9}; load={type: constant, kw: 2}; units[0].control={type: level, start_m3: 99, stop_m3: 9}",
                        "sea={type: steady, hs_m: 1, tp_s: 9}; load={type: appliances, appliances: [{power_w: 9, hours: 1-2}]}; units[0].control={type: load}",
                        "sea={type: record, file: sea.csv, columns: {hs: hs}}; load={type: file, file: sea.csv, column: kw}",
                        "sea={type: scatter, file: scatter.csv}; units[0].control={type: schedule, hours: 1-2}; design={method: searaser, shifts: [{}]}",
                        "sea={type: wind, speed_m_s: 7, fetch_km: 50}; units[0].penstock={diameter_m: 1, length_m: 9}; units[0].outages={planned: [{from: 06-15, days: 1}]}",
                        "sea={type: wind, file: sea.csv, fetch_km: 50, columns: {speed: speed}}; reservoir.chambers[1]={name: b, capacity_m3: 9}; reservoir.gates=[{from: b, to: tank}]",
                        "converters[0].hydrodynamics={file: hydro.csv}; converters[0].funnel={entrance_m: 30, tunnel_m: 10}",
                        "converters=[" + FLOAT + "{shape: cone, radius_m: 2, height_m: 2}}, " + FLOAT
                                + "{shape: profile, points_m: [[1, 0], [1, 1]]}}, {type: inflow, flow_m3_s: 1}]",
                        "converters=[{type: carpet, length_m: 9, width_m: 3, stiffness_pa_m: 2e4, pumps: 2, bore_m: 0.1, limits: {}}]",
                        "converters=[{type: funnel, entrance_m: 30, tunnel_m: 10, turbine: {rated_kw: 5, radius_m: 1}, limits: {}}]")
                .map(settings -> List.of(settings.split("; ")))
                .toList();
    }

    @Test
    void itHasExactlyTheKeysAndChoicesThatTheReadersTakeAndNoNarrowerRange() throws IOException {
        root = JsonText.read(TEXT);
        Path file = Files.copy(Fixtures.RESORT, folder.resolve("resort.yaml"));
        for (List<String> form : forms()) {
            String resolved = Scenario.read(file, form).resolved();
            assertThat(VALIDATOR.validate(resolved, InputFormat.YAML))
                    .as(form.toString())
                    .isEmpty();
            compare(resolved, "", Json.of(ResolvedYaml.read(resolved, file)), root);
        }
        assertThat(visited)
                .as("the schema's sections that were compared")
                .hasSize(TEXT.split("\"properties\"", -1).length - 1);
    }

    private Json follow(Json schema) {
        return schema.has("$ref") ? root.object(schema.text("$ref").substring(2).replace('/', '.')) : schema;
    }

    /** The readers' message for a setting; empty if they take it. */
    private String refusal(String resolved, String setting) {
        try {
            Scenario.parse(resolved, List.of(setting), cache);
            return "";
        } catch (InputException refused) {
            return refused.getMessage();
        }
    }

    private static List<String> listed(String message) {
        assertThat(message).contains("expected one of ");
        return List.of(
                message.substring(message.indexOf("expected one of ") + 16).split(", "));
    }

    private void compare(String resolved, String path, Json section, Json given) {
        List<Json> forms = follow(given).has("anyOf")
                ? follow(given).objects("anyOf").stream().map(this::follow).toList()
                : List.of(follow(given));
        String kind = section.has("shape") ? "shape" : "type";
        Json schema = forms.stream()
                .filter(form -> forms.size() == 1
                        || form.texts("properties." + kind + ".enum").contains(section.text(kind)))
                .filter(form -> form.object("properties")
                        .entries()
                        .keySet()
                        .containsAll(section.entries().keySet()))
                .findFirst()
                .orElseThrow();
        Json properties = schema.object("properties");
        if (visited.add(schema)) {
            List<String> keys = listed(refusal(resolved, path + "zzzzzzzzzzzz=1"));
            // Monthly winds name "file" too, as what would make them the other form.
            assertThat(keys.stream()
                            .filter(key -> !(key.equals("file") && section.has("speed_m_s")))
                            .distinct())
                    .as(path)
                    .containsExactlyInAnyOrderElementsOf(properties.entries().keySet());
            for (String key : properties.entries().keySet()) {
                if (schema.texts("required").contains(key)) {
                    assertThat(refusal(resolved, path + key + "=null"))
                            .as(path + key)
                            .isNotEmpty();
                }
                if (forms.size() > 1 && key.equals(kind)) {
                    assertThat(listed(refusal(resolved, path + key + "=zzzzzzzzzzzz")))
                            .hasSameElementsAs(forms.stream()
                                    .flatMap(form -> form.texts("properties." + kind + ".enum").stream())
                                    .toList());
                } else {
                    compareValue(resolved, path + key, follow(properties.object(key)));
                }
            }
        }
        for (String key : section.entries().keySet()) {
            if (section.entries().get(key) instanceof Json inner) {
                compare(resolved, path + key + ".", inner, properties.object(key));
            }
            for (int i = 0; i < section.objects(key).size(); i++) {
                compare(
                        resolved,
                        path + key + "[" + i + "].",
                        section.objects(key).get(i),
                        follow(properties.object(key)).object("items"));
            }
        }
    }

    private void compareValue(String resolved, String path, Json schema) {
        String message = refusal(resolved, path + "=zzzzzzzzzzzz");
        Matcher range = RANGE.matcher(message);
        if (schema.has("enum") && path.equals("design.method")) {
            assertThat(schema.texts("enum"))
                    .containsExactlyElementsOf(Arrays.stream(HandDesign.Method.values())
                            .map(Text::key)
                            .toList());
        } else if (schema.has("enum")) {
            assertThat(listed(message)).as(path).containsExactlyInAnyOrderElementsOf(schema.texts("enum"));
        } else if (schema.has("minimum") && message.contains(path + ":") && range.find() && !path.equals("format")) {
            assertThat(schema.number("minimum")).as(path).isLessThanOrEqualTo(Double.parseDouble(range.group(1)));
            assertThat(schema.has("maximum") ? schema.number("maximum") : Double.MAX_VALUE)
                    .as(path)
                    .isGreaterThanOrEqualTo(Double.parseDouble(range.group(2)));
            assertThat(schema.text("type").equals("integer")).as(path).isEqualTo(message.contains("whole number"));
        }
    }
}
