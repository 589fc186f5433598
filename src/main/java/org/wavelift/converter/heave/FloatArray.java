package org.wavelift.converter.heave;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.wavelift.converter.Component;
import org.wavelift.converter.Converter;
import org.wavelift.converter.Portrait;
import org.wavelift.converter.Setting;
import org.wavelift.converter.Simulator;
import org.wavelift.converter.StormRig;
import org.wavelift.converter.heave.parts.Device;
import org.wavelift.converter.heave.parts.Fit;
import org.wavelift.converter.heave.parts.Structure;
import org.wavelift.converter.heave.solver.FloatModel;
import org.wavelift.converter.heave.storm.LoadRig;
import org.wavelift.core.Finding;
import org.wavelift.core.Text;
import org.wavelift.sea.Survival;

/**
 * Identical floats, and how they stand.
 *
 * @param initialHeave where the floats are let go at the start, m; the run is then one unbroken stretch
 */
public record FloatArray(
        String name, Device device, Formation formation, OptionalDouble initialHeave, Structure structure)
        implements Converter {
    public int count() {
        return formation.layout().size();
    }

    public static List<FloatArray> among(List<Converter> converters) {
        return converters.stream()
                .filter(FloatArray.class::isInstance)
                .map(FloatArray.class::cast)
                .toList();
    }

    @Override
    public Portrait portrait() {
        return new Portrait(
                Portrait.Drawing.FLOAT,
                Text.amount(count()) + " \u00d7 " + device.description(),
                "Floats move in heave only, in linear waves"
                        + (formation.interacts()
                                ? ". They feel those of their own array in a run, and none in a storm."
                                : count() > 1 ? ", and do not shelter one another." : "."),
                true);
    }

    @Override
    public List<Finding> faults(Setting setting) {
        return Stream.of(
                        device.faults(setting),
                        new Fit(device, structure, setting).faults(),
                        formation.faults(device.hull().largestRadius()))
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public Bulk bulk() {
        return new Bulk(
                count(),
                device.hull().totalVolume(),
                device.pipe() == null ? 0 : device.pipe().length());
    }

    @Override
    public Map<Component, Double> limits() {
        return structure.limits();
    }

    @Override
    public Map<Component, Double> ceilings() {
        return Structure.ceilings(device.pump());
    }

    @Override
    public Optional<StormRig> rig(Setting setting, Survival survival) {
        return Optional.of(new LoadRig(device, structure, setting, survival));
    }

    @Override
    public Simulator prepare(Setting setting) {
        return new ArraySimulator(this, new FloatModel(device, setting));
    }
}
