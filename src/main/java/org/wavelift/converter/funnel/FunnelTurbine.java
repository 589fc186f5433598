package org.wavelift.converter.funnel;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wavelift.converter.Component;
import org.wavelift.converter.Converter;
import org.wavelift.converter.HourlyRig;
import org.wavelift.converter.Portrait;
import org.wavelift.converter.Setting;
import org.wavelift.converter.Simulator;
import org.wavelift.converter.StormRig;
import org.wavelift.core.Finding;
import org.wavelift.core.Text;
import org.wavelift.sea.Survival;

/**
 * A funnel with a turbine in its tunnel, which makes electricity directly.
 *
 * @param exit the width, m, to which the diffuser spreads what is left of the waves
 */
public record FunnelTurbine(String name, Funnel funnel, double exit, DuctTurbine turbine, Map<Component, Double> limits)
        implements Converter {
    public static final List<Component> COMPONENTS = List.of(Component.ROTOR_SPEED, Component.DUCT_PRESSURE);

    @Override
    public double ratedPower() {
        return turbine.ratedPower();
    }

    @Override
    public Bulk bulk() {
        return new Bulk(1, 0, 0);
    }

    @Override
    public Portrait portrait() {
        return new Portrait(
                Portrait.Drawing.FUNNEL,
                "from " + Text.amount(funnel.entrance(), "m") + " to " + Text.amount(funnel.tunnel(), "m")
                        + " wide, with a turbine of " + Text.amount(ratedPower() / 1000, "kW"),
                "The funnel's turbine was never built, so all of it is assumed.",
                false);
    }

    @Override
    public List<Finding> faults(Setting setting) {
        return funnel.faults();
    }

    @Override
    public Simulator prepare(Setting setting) {
        return new TurbineSimulator(this, setting);
    }

    @Override
    public Optional<StormRig> rig(Setting setting, Survival survival) {
        return Optional.of(new HourlyRig(COMPONENTS, new TurbineSimulator(this, setting)::load));
    }
}
