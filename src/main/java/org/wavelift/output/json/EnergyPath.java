package org.wavelift.output.json;

import java.util.ArrayList;
import java.util.List;
import org.wavelift.core.Physics;

/** The energy's way from the waves to the load, in kWh, with all that is lost or gained between its stages. */
public record EnergyPath(List<Step> steps) {
    public enum Kind {
        /** What is left at a place on the way. */
        STAGE,
        LOSS,
        GAIN
    }

    public record Step(Kind kind, String label, double kwh) {}

    /**
     * From a run's summary, without steps that are no more than rounding.
     *
     * @param liftPressure the reservoir's lift as a pressure, Pa
     */
    public static EnergyPath of(Json summary, double liftPressure) {
        double perCubicMetre = liftPressure / Physics.JOULES_PER_KWH;
        Json converters = summary.object("converters");
        Json water = summary.object("water");
        Json energy = summary.object("energy");
        double waves = converters.number("wave_work_kwh");
        double lifted = converters.number("lifted_kwh");
        double direct = converters.number("direct_kwh");
        double intake = energy.number("intake_kwh");
        double penstocks = energy.number("penstock_loss_kwh");
        double generated = energy.number("generated_kwh");

        List<Step> steps = new ArrayList<>(List.of(new Step(Kind.STAGE, "Work done on converters", waves)));
        Json losses = converters.object("losses_kwh");
        losses.entries()
                .keySet()
                .forEach(name ->
                        steps.add(new Step(Kind.LOSS, "lost to " + name.replace('_', ' '), losses.number(name))));
        // Over an hour or more, the energy of motion and compressed air hardly counts.
        double moving = converters.number("stored_change_kwh");
        steps.add(new Step(
                moving < 0 ? Kind.GAIN : Kind.LOSS,
                (moving < 0 ? "released from" : "stored in") + " motion and air",
                Math.abs(moving) > 0.002 * Math.abs(waves) ? Math.abs(moving) : 0));
        steps.addAll(List.of(
                new Step(Kind.STAGE, "Lifted into the reservoir", lifted),
                new Step(Kind.GAIN, "gained from rain", water.number("rain_m3") * perCubicMetre),
                new Step(Kind.GAIN, "gained from the tide", water.number("pumped_m3") * perCubicMetre - lifted),
                new Step(Kind.LOSS, "spilled", water.number("spilled_m3") * perCubicMetre),
                new Step(Kind.LOSS, "change in store", water.number("stored_change_m3") * perCubicMetre),
                new Step(
                        Kind.LOSS,
                        "lift above the turbines' head",
                        water.number("turbined_m3") * perCubicMetre - intake),
                new Step(Kind.LOSS, "lost in penstocks", penstocks),
                new Step(Kind.LOSS, "lost in turbines and generators", intake - penstocks - generated + direct),
                new Step(Kind.GAIN, "made directly by converters", lifted > 0 ? direct : 0),
                new Step(Kind.STAGE, "Generated", generated),
                new Step(Kind.GAIN, "from the panels", orZero(energy.number("solar_kwh"))),
                new Step(
                        Kind.GAIN,
                        "the backup's surplus",
                        orZero(summary.number("backup.generated_kwh") - energy.number("backup_kwh"))),
                new Step(
                        Kind.LOSS,
                        "lost or left in the battery",
                        orZero(summary.number("battery.charged_kwh") - summary.number("battery.discharged_kwh"))),
                new Step(Kind.LOSS, "dumped", energy.number("dumped_kwh")),
                new Step(Kind.STAGE, "Served to the load", energy.number("served_kwh"))));
        return new EnergyPath(steps.stream()
                .filter(step ->
                        Math.abs(step.kwh()) > 1e-6 * Math.max(1, Math.abs(waves)) + 1e-9 * energy.number("demand_kwh"))
                .toList());
    }

    private static double orZero(double value) {
        return Double.isNaN(value) ? 0 : value;
    }
}
