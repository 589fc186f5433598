package org.wavelift.output.json;

/** A column, as a data dictionary describes it. */
public record Field(String name, String unit, String meaning) {
    public Json json() {
        return new Json().with("name", name).with("unit", unit).with("meaning", meaning);
    }
}
