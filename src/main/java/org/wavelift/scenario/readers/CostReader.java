package org.wavelift.scenario.readers;

import static org.wavelift.scenario.keys.Kind.SHARE;
import static org.wavelift.scenario.keys.Kind.TEXT;
import static org.wavelift.scenario.keys.Kind.number;
import static org.wavelift.scenario.keys.Kind.section;

import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.wavelift.core.Text;
import org.wavelift.cost.Costs;
import org.wavelift.plant.PlantDesign;
import org.wavelift.scenario.keys.Form;
import org.wavelift.scenario.keys.JsonSchema;
import org.wavelift.scenario.keys.Key;
import org.wavelift.scenario.keys.Kind;
import org.wavelift.scenario.keys.Section;

/** Reads the {@code economics} section. */
public final class CostReader {
    /** US dollars for a rupee in 2018. Default prices are dollars, brought to the user's currency through the rupee. */
    private static final double DOLLARS_PER_RUPEE = 0.0146;

    private static final Kind<Double> PRICE = number(0, 1e15);

    public static final Form FORM = new Form();
    private static final Key<String> CURRENCY = FORM.usual("currency", TEXT, "USD", "Of all prices");
    private static final Key<Double> RATE = FORM.assumed(
            "per_rupee",
            number(1e-6, 1e6),
            DOLLARS_PER_RUPEE,
            "For an Indian rupee of 2018. Another currency needs it, and it converts the dollar defaults");
    private static final Key<Double> UNIT = FORM.assumed(
            "unit_cost_per_kw",
            PRICE,
            new Key.Derived("the thesis's cost functions"),
            "Each unit with its civil works");
    private static final Key<Double> DEVICE =
            FORM.assumed("device_cost", PRICE, 10_000, "Each float, carpet pump or funnel");
    private static final Key<Double> HULL = FORM.assumed("hull_cost_per_m3", PRICE, 1000, "Of each float");
    private static final Key<Double> PIPE = FORM.assumed("pipe_cost_per_m", PRICE, 20, "Of each float");
    private static final Key<Double> RESERVOIR = FORM.assumed("reservoir_cost_per_m3", PRICE, 40, "Of capacity");
    private static final Key<Double> ENGINE = FORM.assumed("diesel_cost_per_kw", PRICE, 400, "Of rating");
    private static final Key<Double> FUEL = FORM.assumed("fuel_cost_per_l", PRICE, 1, "Delivered");
    private static final Key<Double> RUNNING =
            FORM.assumed("running_cost_share", SHARE, 0.03, "Of the capital, each year");
    private static final Key<Double> DISCOUNT = FORM.assumed("discount_rate", SHARE, 0.08, "Real, each year");
    private static final Key<Double> LIFE = FORM.assumed("life_years", number(1, 200), 25, "Of the plant");
    private static final Key<Double> ENGINE_LIFE =
            FORM.assumed("diesel_life_years", number(1, 200), 10, "Of an engine");
    private static final Key<Section> DIESEL = FORM.usual(
            "diesel", section(PlantReader.ENGINE), Map.of(), "The engine to compare with, where there is no backup");

    private CostReader() {}

    public static Costs read(Section section, PlantDesign plant) {
        String currency = section.get(CURRENCY);
        if (!currency.equals("USD") && !section.has(RATE)) {
            throw section.error(RATE, "missing; expected " + RATE.kind().expected());
        }
        double rate = section.get(RATE);
        Function<Key<Double>, Double> price = key ->
                section.get(key, Text.rounded(((Number) key.fallback()).doubleValue() * rate / DOLLARS_PER_RUPEE, 2));
        if (!section.has(UNIT)) {
            section.reading().assumptions.put("economics." + UNIT.name(), JsonSchema.usual(UNIT));
        }
        return new Costs(
                currency,
                rate,
                section.find(UNIT).map(OptionalDouble::of).orElse(OptionalDouble.empty()),
                price.apply(DEVICE),
                price.apply(HULL),
                price.apply(PIPE),
                price.apply(RESERVOIR),
                price.apply(ENGINE),
                price.apply(FUEL),
                section.get(RUNNING),
                section.get(DISCOUNT),
                section.get(LIFE),
                section.get(ENGINE_LIFE),
                plant.backup() != null ? plant.backup() : PlantReader.engine(section.get(DIESEL), 0));
    }
}
