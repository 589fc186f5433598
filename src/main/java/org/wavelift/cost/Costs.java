package org.wavelift.cost;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.wavelift.core.Physics;
import org.wavelift.engine.Model;
import org.wavelift.engine.Outcome;
import org.wavelift.plant.Battery;
import org.wavelift.plant.Diesel;
import org.wavelift.plant.PlantDesign;
import org.wavelift.plant.Tally;

/**
 * Prices, in one currency, and what they make of a run. A run that is not a year long is scaled to one.
 *
 * @param perRupee the currency for one Indian rupee of 2018, in which the thesis's cost functions are given
 * @param unitPerKw the user's own price of a generating unit, in place of those functions
 * @param prices of those parts that the plant has
 * @param replacements whether parts are bought anew and salvaged within the project's life; else each is an annuity over its own
 * @param diesel the engine to compare with
 */
public record Costs(
        String currency,
        double perRupee,
        OptionalDouble unitPerKw,
        Map<Price, Double> prices,
        boolean replacements,
        double discountRate,
        double lifeYears,
        Diesel diesel) {
    /** The groups of a converter's own costs. */
    public static final List<String> MARINE = List.of("converters", "pumps", "anchors", "installation");

    public static final String FUEL = "fuel";

    /**
     * A run's costs.
     *
     * @param capital by part of the plant
     * @param yearlyByPart with the fuel as a part
     * @param perKwh over all the energy that reached the load
     * @param dieselAlonePerKwh over the whole demand, for an engine sized to its peak
     * @param paybackYears in which lower running costs, replacements among them, repay the capital beyond that engine's,
     *     undiscounted; NaN if not within the plant's life
     */
    public record Appraisal(
            Map<String, Double> capital,
            Map<String, Double> yearlyByPart,
            double perKwh,
            double dieselAlonePerKwh,
            double netPresentCost,
            double paybackYears) {
        public double totalCapital() {
            return sum(capital);
        }

        public double yearly() {
            return sum(yearlyByPart);
        }
    }

    private static double sum(Map<String, Double> parts) {
        return parts.values().stream().mapToDouble(Double::doubleValue).sum();
    }

    /** The yearly payment that repays one unit of capital. */
    public static double recoveryFactor(double rate, double years) {
        return rate == 0 ? 1 / years : rate / (1 - StrictMath.pow(1 + rate, -years));
    }

    public double of(Price price) {
        return prices.getOrDefault(price, 0.0);
    }

    public Appraisal appraise(Outcome outcome) {
        return appraise(outcome, outcome.whole().plant());
    }

    /** Over one span of the run. */
    public Appraisal appraise(Outcome outcome, Tally total) {
        return appraise(outcome.model(), total, outcome.plant().peakLoad() / 1000);
    }

    public Appraisal appraise(Model model, Tally total, double peakKw) {
        double years = total.hours(Tally.Item.SECONDS) / (365 * 24);
        Map<String, Double> capital = new LinkedHashMap<>();
        Map<String, Double> yearly = new LinkedHashMap<>();
        List<Part> parts = parts(model, total, years);
        parts.stream()
                .filter(part -> part.capital() + part.upkeep() > 0
                        || List.of("converters", "reservoir", "units", "backup").contains(part.group()))
                .forEach(part -> {
                    capital.put(part.group(), part.capital());
                    yearly.put(part.group(), yearly(part));
                });
        Diesel backup = model.plant().backup();
        double fuel = backup == null ? 0 : backup.litresAsBackup(total) / years * of(Price.FUEL);
        yearly.put(FUEL, fuel);
        Diesel alone = diesel.sizedFor(peakKw);
        Part engine = engine(alone, total.hours(Tally.Item.DEMAND_SECONDS) / years);
        double fuelAlone = alone.litresAlone(total) / years * of(Price.FUEL);
        double delivered = total.kwh(Tally.Item.SERVED) + total.kwh(Tally.Item.BACKUP);
        double saved = (fuelAlone + engine.running(lifeYears)) * delivered / total.kwh(Tally.Item.DEMAND)
                - fuel
                - parts.stream().mapToDouble(part -> part.running(lifeYears)).sum();
        double payback = Math.max(0, sum(capital) - engine.capital()) / saved;
        return new Appraisal(
                capital,
                yearly,
                sum(yearly) * years / delivered,
                (yearly(engine) + fuelAlone) * years / total.kwh(Tally.Item.DEMAND),
                sum(yearly) / recoveryFactor(discountRate, lifeYears),
                saved > 1e-9 * fuelAlone && payback <= lifeYears ? payback : Double.NaN);
    }

    private double yearly(Part part) {
        return part.upkeep()
                + (replacements
                        ? part.presentCapital(discountRate, lifeYears) * recoveryFactor(discountRate, lifeYears)
                        : part.capital() * recoveryFactor(discountRate, part.lifeYears()));
    }

    private List<Part> parts(Model model, Tally total, double years) {
        PlantDesign plant = model.plant();
        List<Part> parts = new ArrayList<>(new MarineCosts(this, model).parts());
        double reservoir = plant.reservoir().capacity() * of(Price.RESERVOIR_M3);
        double units = plant.units().stream()
                .mapToDouble(unit -> unit.ratedPower() / 1000)
                .map(kw -> unitPerKw.isPresent()
                        ? kw * unitPerKw.getAsDouble()
                        : perRupee * HydroCosts.unitCost(kw, plant.reservoir().head()))
                .sum();
        parts.add(new Part("reservoir", reservoir, lifeYears, reservoir * of(Price.UPKEEP)));
        parts.add(new Part("units", units, lifeYears, units * of(Price.UPKEEP)));
        if (plant.solar() != null) {
            double kw = plant.solar().ratedKw();
            parts.add(new Part("solar", kw * of(Price.SOLAR_KW), of(Price.SOLAR_LIFE), kw * of(Price.SOLAR_UPKEEP)));
        }
        Battery battery = plant.battery();
        if (battery != null) {
            double kwh = battery.capacity() / Physics.JOULES_PER_KWH;
            parts.add(new Part(
                    "battery",
                    kwh * of(Price.BATTERY_KWH) + battery.power() / 1000 * of(Price.BATTERY_KW),
                    Math.min(of(Price.BATTERY_LIFE), of(Price.BATTERY_CYCLES) * years / battery.cycles(total)),
                    kwh * of(Price.BATTERY_UPKEEP)));
        }
        if (plant.backup() != null) {
            parts.add(engine(plant.backup(), total.hours(Tally.Item.BACKUP_SECONDS) / years));
        }
        return parts;
    }

    private Part engine(Diesel engine, double hoursAYear) {
        double capital = engine.ratedKw() * of(Price.ENGINE_KW);
        return new Part(
                "backup",
                capital,
                Math.min(of(Price.ENGINE_LIFE), of(Price.ENGINE_LIFE_HOURS) / hoursAYear),
                capital * of(Price.UPKEEP) + engine.ratedKw() * hoursAYear * of(Price.ENGINE_UPKEEP));
    }
}
