package org.wavelift.cost;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.wavelift.converter.Converter;
import org.wavelift.engine.Outcome;
import org.wavelift.plant.Diesel;
import org.wavelift.plant.PlantDesign;
import org.wavelift.plant.Tally;
import org.wavelift.plant.Tally.Item;

/**
 * Prices, in one currency, and what they make of a run. A run that is not a year long is scaled to one.
 *
 * @param perRupee the currency for one Indian rupee of 2018, in which the thesis's cost functions are given
 * @param unitPerKw the user's own price of a generating unit, in place of those functions
 * @param runningShare the yearly running cost as a share of the capital
 * @param diesel the engine to compare with, where the plant has no backup
 */
public record Costs(
        String currency,
        double perRupee,
        OptionalDouble unitPerKw,
        double perDevice,
        double perHullM3,
        double perPipeM,
        double perReservoirM3,
        double dieselPerKw,
        double fuelPerLitre,
        double runningShare,
        double discountRate,
        double lifeYears,
        double dieselLifeYears,
        Diesel diesel) {
    /**
     * A run's costs.
     *
     * @param capital by part of the plant
     * @param perKwh over the energy that reached the load, from waves and backup
     * @param dieselAlonePerKwh over the whole demand, for an engine sized to its peak
     */
    public record Appraisal(Map<String, Double> capital, double yearly, double perKwh, double dieselAlonePerKwh) {
        public double totalCapital() {
            return capital.values().stream().mapToDouble(Double::doubleValue).sum();
        }
    }

    /** The yearly payment that repays one unit of capital. */
    public static double recoveryFactor(double rate, double years) {
        return rate == 0 ? 1 / years : rate / (1 - StrictMath.pow(1 + rate, -years));
    }

    public Appraisal appraise(Outcome outcome) {
        return appraise(outcome, outcome.whole().plant());
    }

    /** Over one span of the run. */
    public Appraisal appraise(Outcome outcome, Tally total) {
        PlantDesign plant = outcome.model().plant();
        Map<String, Double> capital = new LinkedHashMap<>();
        capital.put(
                "converters",
                outcome.model().converters().stream()
                        .map(Converter::bulk)
                        .mapToDouble(bulk -> bulk.devices()
                                * (perDevice + bulk.hullVolume() * perHullM3 + bulk.pipeLength() * perPipeM))
                        .sum());
        capital.put("reservoir", plant.reservoir().capacity() * perReservoirM3);
        capital.put(
                "units",
                plant.units().stream()
                        .mapToDouble(unit -> unit.ratedPower() / 1000)
                        .map(kw -> unitPerKw.isPresent()
                                ? kw * unitPerKw.getAsDouble()
                                : perRupee
                                        * HydroCosts.unitCost(
                                                kw, plant.reservoir().head()))
                        .sum());

        double years = total.hours(Item.SECONDS) / (365 * 24);
        double yearly =
                capital.values().stream().mapToDouble(Double::doubleValue).sum()
                        * (recoveryFactor(discountRate, lifeYears) + runningShare);
        Diesel backup = plant.backup();
        if (backup != null) {
            capital.put("backup", backup.ratedKw() * dieselPerKw);
            yearly += yearly(backup, backup.litresAsBackup(total) / years);
        }
        Diesel alone = diesel.sizedFor(outcome.plant().peakLoad() / 1000);
        return new Appraisal(
                capital,
                yearly,
                yearly * years / (total.kwh(Item.SERVED) + total.kwh(Item.BACKUP)),
                yearly(alone, alone.litresAlone(total) / years) * years / total.kwh(Item.DEMAND));
    }

    private double yearly(Diesel engine, double litres) {
        return engine.ratedKw() * dieselPerKw * (recoveryFactor(discountRate, dieselLifeYears) + runningShare)
                + litres * fuelPerLitre;
    }
}
