package org.wavelift.output.json;

import java.util.List;

/** One number of a run's summary, under the flat name that sweeps and the Java API give it. */
public record Figure(String path, String unit, String meaning) {
    public static final List<Figure> ALL = List.of(
            new Figure("plant_factor", "", "Energy generated over the units' rating times the hours"),
            new Figure("hours", "h", "Simulated"),
            new Figure("rated_kw", "kW", "Of all units"),
            new Figure("starts", "", "Of all units"),
            new Figure("sea.mean_hs_m", "m", "Mean significant wave height"),
            new Figure("sea.max_hs_m", "m", "Highest significant wave height"),
            new Figure("sea.mean_power_kw_m", "kW/m", "Mean wave power"),
            new Figure("water.mean_inflow_m3_s", "m3/s", "Mean pumped flow"),
            new Figure("water.pumped_m3", "m3", "Into the reservoir"),
            new Figure("water.rain_m3", "m3", "On the reservoir"),
            new Figure("water.turbined_m3", "m3", "Through all units"),
            new Figure("water.spilled_m3", "m3", "Over the reservoir's edge"),
            new Figure("water.stored_change_m3", "m3", "Stored at the end, less at the start"),
            new Figure("energy.generated_kwh", "kWh", "By all units"),
            new Figure("energy.demand_kwh", "kWh", "Of the load"),
            new Figure("energy.served_kwh", "kWh", "Demand met by the units"),
            new Figure("energy.dumped_kwh", "kWh", "Generated beyond the demand"),
            new Figure("energy.backup_kwh", "kWh", "Demand met by the backup"),
            new Figure("energy.unserved_kwh", "kWh", "Demand not met"),
            new Figure("converters.wave_work_kwh", "kWh", "The waves' work on the converters"),
            new Figure("converters.lifted_kwh", "kWh", "The work of lifting the pumped water"),
            new Figure("converters.end_stop_impacts", "", "Of all floats"),
            new Figure("supply.unserved_hours", "h", "With some demand not met"),
            new Figure("supply.longest_outage_h", "h", "The longest such span"),
            new Figure("economics.total_capital", "currency", "Of the whole plant"),
            new Figure("economics.yearly_cost", "currency", "Capital's annuity, running cost and fuel"),
            new Figure("economics.cost_per_kwh", "currency/kWh", "Over the energy that reached the load"),
            // A stored sweep's rows keep this order, so new figures go last.
            new Figure("served_share", "", "Of the demand, without the backup"),
            new Figure("backup.fuel_l", "l", "Burnt by the backup"),
            new Figure("long_term.years", "", "Whole years in this run"),
            new Figure("long_term.plant_factor.p50", "", "Reached in half of this run's years"),
            new Figure("long_term.plant_factor.p90", "", "Reached in nine tenths of them"),
            new Figure("long_term.served_share.p50", "", "Reached in half of this run's years"),
            new Figure("long_term.served_share.p90", "", "Reached in nine tenths of them"),
            new Figure("long_term.cost_per_kwh.p90", "currency/kWh", "Not exceeded in nine tenths of them"),
            new Figure("sea.offshore_mean_hs_m", "m", "Mean significant wave height where the sea was given"),
            new Figure("converters.array_factor", "", "The floats' yield over that of as many lone ones"),
            new Figure("energy.solar_kwh", "kWh", "Made by the panels"),
            new Figure("battery.cycles", "", "Full ones, of the battery"),
            new Figure("economics.net_present_cost", "currency", "Over the project's life"),
            new Figure("economics.payback_years", "years", "Against diesel alone"));

    public String name() {
        return path.substring(path.indexOf('.') + 1).replace('.', '_');
    }

    public Field field() {
        return new Field(name(), unit, meaning);
    }

    /** NaN where it does not apply. */
    public double of(Summary summary) {
        return summary.tree().number(path);
    }

    /** All figures, in order. */
    public static double[] valuesOf(Summary summary) {
        Json tree = summary.tree();
        return ALL.stream().mapToDouble(figure -> tree.number(figure.path)).toArray();
    }
}
