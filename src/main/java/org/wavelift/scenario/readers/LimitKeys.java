package org.wavelift.scenario.readers;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wavelift.converter.Component;
import org.wavelift.scenario.keys.Form;
import org.wavelift.scenario.keys.Key;
import org.wavelift.scenario.keys.Kind;
import org.wavelift.scenario.keys.Section;

/** A converter's {@code limits}: a key for each of its components. */
final class LimitKeys {

    final Key<Section> section;
    final Map<Component, Key<Double>> keys = new LinkedHashMap<>();

    LimitKeys(Form converter, List<Component> components, Form... others) {
        Form form = new Form(others);
        section = converter.optional("limits", Kind.section(form), "What its components may bear in a storm");
        components.forEach(each -> keys.put(each, form.optional(each.key(), Kind.number(0.001, 1e13), each.meaning())));
    }

    Map<Component, Double> read(Optional<Section> limits) {
        Map<Component, Double> given = new EnumMap<>(Component.class);
        keys.forEach((component, key) ->
                limits.flatMap(own -> own.find(key)).ifPresent(limit -> given.put(component, limit)));
        return given;
    }
}
