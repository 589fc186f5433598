package org.wavelift.engine;

import java.time.Year;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.wavelift.converter.Work;
import org.wavelift.plant.Battery;
import org.wavelift.plant.Plant;
import org.wavelift.plant.PlantDesign;
import org.wavelift.plant.Tally;
import org.wavelift.plant.Tally.Item;

/**
 * What a finished run came to.
 *
 * @param months the local calendar months that it touched
 * @param plant as it stood at the end
 * @param unsheltered what the plant would have done had its converters worked through every storm
 */
public record Outcome(Model model, Span whole, List<MonthSpan> months, Work work, Plant plant, Tally unsheltered) {
    /** The plant and the sea over one span of time. */
    public record Span(Tally plant, SeaTally sea) {
        Span(int units) {
            this(new Tally(units), new SeaTally());
        }
    }

    public record MonthSpan(YearMonth month, Span span) {}

    /** A local calendar year. It is whole if it lacks at most a day, as a record in UTC does at its ends. */
    public record YearSpan(int year, Tally plant) {
        public boolean whole() {
            return plant.hours(Item.SECONDS) >= 24 * (Year.of(year).length() - 1);
        }
    }

    public List<YearSpan> years() {
        Map<Integer, Tally> sums = new TreeMap<>();
        months.forEach(month -> sums.computeIfAbsent(
                        month.month().getYear(),
                        year -> new Tally(model.plant().units().size()))
                .add(month.span().plant()));
        return sums.entrySet().stream()
                .map(sum -> new YearSpan(sum.getKey(), sum.getValue()))
                .toList();
    }

    /** The whole calendar years; or, if it has none but lasts a year, the run itself. */
    public List<Tally> wholeYears() {
        List<Tally> calendar =
                years().stream().filter(YearSpan::whole).map(YearSpan::plant).toList();
        return calendar.isEmpty() && Math.abs(whole.plant().hours(Item.SECONDS) / 24 - 365.5) <= 1.5
                ? List.of(whole.plant())
                : calendar;
    }

    /** Energy generated over the rated power of all units times the time; 0 without units. */
    public double plantFactor(Tally span) {
        double rated = model.ratedPower();
        return rated == 0 ? 0 : span.rate(Item.GENERATED) / rated;
    }

    public double plantFactor() {
        return plantFactor(whole.plant());
    }

    public long starts() {
        return Math.round(IntStream.range(0, model.plant().units().size())
                .mapToDouble(unit -> whole.plant().get(unit, Tally.UnitItem.STARTS))
                .sum());
    }

    /** What the survival mode cost of some item. */
    public double forgone(Item item) {
        return unsheltered.get(item) - whole.plant().get(item);
    }

    /** In cubic metres. */
    public double storedChange() {
        return plant.stored() - model.plant().reservoir().initial();
    }

    /** The water unaccounted for, as a share of all that there was. */
    public double waterImbalance() {
        Tally total = whole.plant();
        double in = total.get(Item.PUMPED) + total.get(Item.RAIN);
        double out = total.get(Item.TURBINED) + total.get(Item.SPILLED) + storedChange();
        return share(in - out, in + model.plant().reservoir().initial());
    }

    /** The worst of the supply, the demand and the battery's charge unaccounted for, each as a share of itself. */
    public double energyImbalance() {
        return energyImbalance(model.plant(), plant, whole.plant());
    }

    public static double energyImbalance(PlantDesign design, Plant plant, Tally total) {
        double supply =
                total.get(Item.GENERATED) + total.get(Item.SOLAR) + total.get(Item.ENGINE) + total.get(Item.DISCHARGED);
        double demand = total.get(Item.DEMAND);
        double met = total.get(Item.SERVED) + total.get(Item.BACKUP);
        Battery battery = design.battery();
        double charge = battery == null
                ? 0
                : share(
                        battery.initialShare() * battery.capacity()
                                + total.get(Item.CHARGED) * battery.chargeEfficiency()
                                - total.get(Item.DISCHARGED) / battery.dischargeEfficiency()
                                - plant.charge(),
                        battery.capacity() + total.get(Item.CHARGED));
        return Math.max(
                charge,
                Math.max(
                        share(supply - met - total.get(Item.DUMPED) - total.get(Item.CHARGED), supply),
                        share(demand - met - total.get(Item.UNSERVED), demand)));
    }

    /** The waves' work that the converters' losses and lift leave unexplained, as a share of it. */
    public double workImbalance() {
        // Below a joule there is no work to speak of, only rounding.
        return share(work.residual(), Math.max(1, Math.abs(work.fromWaves())));
    }

    private static double share(double part, double whole) {
        return part == 0 ? 0 : Math.abs(part) / whole;
    }
}
