package org.wavelift.scenario.keys;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The keys that a mapping may have. Each is declared here once, in a static field of the reader that uses it. */
public final class Form {
    private final String name;
    private final List<Form> groups;
    private final List<Key<?>> own;
    private final boolean felt;

    private Form(String name, List<Form> groups, List<Key<?>> own, boolean felt) {
        this.name = name;
        this.groups = groups;
        this.own = own;
        this.felt = felt;
    }

    /** Takes the groups of keys that it shares with other forms. */
    public Form(Form... groups) {
        this("", groups);
    }

    /** One of several forms, which a key such as {@code type} picks by name. */
    public Form(String name, Form... groups) {
        this(name, List.of(groups), new ArrayList<>(), true);
    }

    public String name() {
        return name;
    }

    public List<Key<?>> keys() {
        return Stream.concat(groups.stream().flatMap(group -> group.keys().stream()), own.stream())
                .toList();
    }

    /** Declares what cannot change a converter's yield, so that designs which differ in it share their waves. */
    public Form unfelt() {
        return new Form(name, groups, own, false);
    }

    public <T> Key<T> required(String key, Kind<T> kind, String meaning) {
        return add(new Key<>(key, kind, Key.Absence.REFUSED, "", felt, meaning));
    }

    public <T> Key<T> optional(String key, Kind<T> kind, String meaning) {
        return add(new Key<>(key, kind, Key.Absence.NOTHING, "", felt, meaning));
    }

    public <T> Key<T> usual(String key, Kind<T> kind, Object fallback, String meaning) {
        return add(new Key<>(key, kind, Key.Absence.DEFAULT, fallback, felt, meaning));
    }

    public <T> Key<T> assumed(String key, Kind<T> kind, Object fallback, String meaning) {
        return add(new Key<>(key, kind, Key.Absence.ASSUMPTION, fallback, felt, meaning));
    }

    private <T> Key<T> add(Key<T> key) {
        own.add(key);
        return key;
    }

    /** What is declared at a path such as {@code converters[0].count}, in any form that its sections may take. */
    public Stream<Key<?>> find(String path) {
        String[] parts = path.split("\\.", 2);
        Stream<Key<?>> named = keys().stream().filter(key -> key.name().equals(parts[0].replaceFirst("\\[.*", "")));
        return parts.length == 1
                ? named
                : named.flatMap(key -> key.kind().forms().stream()).flatMap(form -> form.find(parts[1]));
    }
}
