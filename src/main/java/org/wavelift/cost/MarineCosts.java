package org.wavelift.cost;

import java.util.List;
import org.wavelift.converter.Component;
import org.wavelift.converter.Converter;
import org.wavelift.converter.carpet.Carpet;
import org.wavelift.converter.heave.FloatArray;
import org.wavelift.converter.heave.parts.Device;
import org.wavelift.converter.heave.parts.Pipe;
import org.wavelift.converter.heave.parts.Pump;
import org.wavelift.converter.matrix.PowerMatrix;
import org.wavelift.core.Physics;
import org.wavelift.engine.Model;
import org.wavelift.sea.Survival;

/** What converters cost, by what makes each of their parts dear. */
record MarineCosts(Costs costs, Model model) {
    /** No pipe or cylinder is made for less than this, MPa. */
    private static final double LEAST_PRESSURE = 0.6;

    /** A part with no rating is taken to be built for this many times its working load. */
    private static final double MARGIN = 2;

    /** A site that is only called deep is priced as this deep, m. */
    private static final double DEEP = 100;

    /** Valves to bypass a pump, or a lock, cost this share of the gear that sinks a float. */
    private static final double SIMPLE_GEAR = 0.25;

    List<Part> parts() {
        double devices = 0;
        double pumps = 0;
        double anchors = 0;
        double installation = 0;
        for (Converter converter : model.converters()) {
            Converter.Bulk bulk = converter.bulk();
            devices += bulk.devices()
                    * (costs.of(Price.DEVICE)
                            + bulk.hullVolume() * costs.of(Price.HULL_M3)
                            + bulk.pipeLength() * costs.of(Price.PIPE_M));
            installation += bulk.devices()
                    * (costs.of(Price.INSTALLATION)
                            + Math.min(DEEP, model.sea().water().depth()) * costs.of(Price.DEPTH_M));
            anchors += bulk.devices()
                    * converter
                            .limits()
                            .getOrDefault(
                                    Component.ANCHOR,
                                    MARGIN * model.sea().water().density() * Physics.GRAVITY * bulk.hullVolume())
                    / 1000
                    * costs.of(Price.ANCHOR_KN);
            if (converter instanceof FloatArray array) {
                devices += array.count()
                        * (array.device().mass() * costs.of(Price.MASS_KG) + pipe(array) + survival(array.device()));
                pumps += array.count() * pump(array);
            } else if (converter instanceof Carpet carpet) {
                devices += carpet.length() * carpet.width() * costs.of(Price.CARPET_M2);
                pumps += carpet.pumps()
                        * cylinder(
                                carpet.bore(),
                                Math.min(carpet.depth(), carpet.stroke()),
                                pressure(converter, Component.PUMP_PRESSURE));
            } else if (converter instanceof PowerMatrix) {
                devices += converter.ratedPower() / 1000 * costs.of(Price.MATRIX_KW);
            }
        }
        double upkeep = costs.of(Price.UPKEEP) + costs.of(Price.MARINE_UPKEEP);
        return List.of(
                new Part("converters", devices, costs.lifeYears(), devices * upkeep),
                new Part("pumps", pumps, pumps > 0 ? costs.of(Price.PUMP_LIFE) : 1, pumps * upkeep),
                new Part("anchors", anchors, costs.lifeYears(), anchors * upkeep),
                new Part("installation", installation, costs.lifeYears(), 0));
    }

    private double pressure(Converter converter, Component rating) {
        return Math.max(
                LEAST_PRESSURE,
                converter.limits().getOrDefault(rating, MARGIN * model.setting().staticPressure(0)) / 1e6);
    }

    /** A pressure vessel's steel goes with its volume times its pressure. */
    private double cylinder(double bore, double stroke, double pressure) {
        return Physics.circleArea(bore) * stroke * pressure * costs.of(Price.PUMP_M3)
                + stroke * costs.of(Price.STROKE_M);
    }

    private double pump(FloatArray array) {
        Device device = array.device();
        Pump pump = device.pump();
        if (pump == null) {
            return 0;
        }
        double working = MARGIN
                * device.leverRatio()
                * Math.max(device.weight(), device.spareBuoyancy(model.sea().water()));
        double ratings = array.limits().getOrDefault(Component.END_STOP, working)
                + array.limits().getOrDefault(Component.ROD_TENSION, working);
        return cylinder(pump.bore(), pump.stroke(), pressure(array, Component.PUMP_PRESSURE))
                + ratings / 1000 * costs.of(Price.RATING_KN);
    }

    private double pipe(FloatArray array) {
        Pipe pipe = array.device().pipe();
        return pipe == null
                ? 0
                : pressure(array, Component.PIPE_PRESSURE)
                        * (pipe.area() * pipe.length() * costs.of(Price.PIPE_WALL)
                                + pipe.airVessel() * costs.of(Price.VESSEL));
    }

    private double survival(Device device) {
        Survival.Mode mode = model.sea().survival().mode();
        return (mode == Survival.Mode.NONE ? 0 : mode == Survival.Mode.SINK ? 1 : SIMPLE_GEAR)
                * device.spareBuoyancy(model.sea().water())
                / 1000
                * costs.of(Price.SURVIVAL_KN);
    }
}
