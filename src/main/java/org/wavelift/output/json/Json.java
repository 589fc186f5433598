package org.wavelift.output.json;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** A JSON object that keeps its keys in order. A path is keys joined by dots; what is absent reads as empty or NaN. */
public final class Json {
    private final Map<String, Object> entries = new LinkedHashMap<>();

    public static Json of(Map<?, ?> map) {
        Json json = new Json();
        map.forEach((key, value) -> json.with(key.toString(), value));
        return json;
    }

    /** Takes a number, a text, a truth value, an OptionalDouble, a double[], an object, or a list or map of these. */
    public Json with(String key, Object value) {
        entries.put(key, plain(value));
        return this;
    }

    private static Object plain(Object value) {
        if (value instanceof List<?> list) {
            return list.stream().map(Json::plain).toList();
        }
        if (value instanceof OptionalDouble optional) {
            return optional.orElse(Double.NaN);
        }
        return value instanceof Map<?, ?> map ? of(map) : value;
    }

    public Map<String, Object> entries() {
        return Collections.unmodifiableMap(entries);
    }

    private @Nullable Object at(String path) {
        int dot = path.indexOf('.');
        if (dot < 0) {
            return entries.get(path);
        }
        return entries.get(path.substring(0, dot)) instanceof Json inner ? inner.at(path.substring(dot + 1)) : null;
    }

    public boolean has(String path) {
        return at(path) != null;
    }

    /** A scenario's numbers are texts, which are read too. */
    public double number(String path) {
        Object value = at(path);
        if (value instanceof String text) {
            return Double.parseDouble(text.replace("_", ""));
        }
        return value instanceof Number number ? number.doubleValue() : Double.NaN;
    }

    public boolean is(String path) {
        return Objects.equals(at(path), true);
    }

    public double[] numbers(String path) {
        return at(path) instanceof double[] numbers
                ? numbers
                : list(path, Number.class).stream()
                        .mapToDouble(Number::doubleValue)
                        .toArray();
    }

    public String text(String path) {
        return at(path) instanceof String text ? text : "";
    }

    public Json object(String path) {
        return at(path) instanceof Json object ? object : new Json();
    }

    public List<Json> objects(String path) {
        return list(path, Json.class);
    }

    /** Of a list. */
    public int size(String path) {
        return list(path, Object.class).size();
    }

    public List<String> texts(String path) {
        return list(path, String.class);
    }

    private <T> List<T> list(String path, Class<T> type) {
        return at(path) instanceof List<?> list
                ? list.stream().filter(type::isInstance).map(type::cast).toList()
                : List.of();
    }
}
