package org.wavelift.design;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.wavelift.converter.Converter;
import org.wavelift.converter.carpet.Carpet;
import org.wavelift.converter.funnel.FunnelTurbine;
import org.wavelift.converter.heave.FloatArray;
import org.wavelift.converter.heave.parts.Pump;
import org.wavelift.cost.Costs;
import org.wavelift.engine.Model;

/**
 * What the hand methods need beyond the model.
 *
 * @param waveHeight of the regular wave for which the lever pump is sized, m
 * @param pumpDepth of the Searaser's pump below the surface, m
 * @param population for Scheer's forecast, year by year from the present; may be empty
 * @param consumerPeaksKw for each shift of the load, the sum of its consumers' own peaks; may be empty
 */
public record HandDesign(
        Method method,
        double waveHeight,
        double wavePeriod,
        double armMass,
        double pumpDepth,
        List<Double> population,
        List<Double> consumerPeaksKw) {
    public enum Method {
        LEVER,
        SEARASER,
        CARPET,
        FUNNEL
    }

    /** The methods that suit some converters, that of the first converter first. */
    public static List<Method> methodsFor(List<Converter> converters) {
        return converters.stream().flatMap(HandDesign::methodsFor).distinct().toList();
    }

    private static Stream<Method> methodsFor(Converter converter) {
        Pump pump = converter instanceof FloatArray array ? array.device().pump() : null;
        if (pump != null) {
            return pump.action() == Pump.Action.DOWN
                    ? Stream.of(Method.SEARASER, Method.LEVER)
                    : Stream.of(Method.LEVER, Method.SEARASER);
        }
        return converter instanceof Carpet
                ? Stream.of(Method.CARPET)
                : converter instanceof FunnelTurbine ? Stream.of(Method.FUNNEL) : Stream.empty();
    }

    /** The first float with a pump. */
    public static Optional<FloatArray> subject(List<Converter> converters) {
        return FloatArray.among(converters).stream()
                .filter(array -> array.device().pump() != null)
                .findFirst();
    }

    /** Whether its method ends in a flow and a plant factor, to set beside a run's. */
    public boolean estimatesYield() {
        return method == Method.LEVER || method == Method.SEARASER;
    }

    public Worksheet apply(Model model, Optional<Costs> costs) {
        Converter first = model.converters().stream()
                .filter(each -> methodsFor(each).anyMatch(method::equals))
                .findFirst()
                .orElseThrow();
        if (!(first instanceof FloatArray array)) {
            return first instanceof Carpet carpet
                    ? CarpetSheet.of(model, carpet)
                    : FunnelSheet.of(model, (FunnelTurbine) first);
        }
        Pump pump = Objects.requireNonNull(array.device().pump());
        return method == Method.LEVER
                ? new LeverPumpSheet(this, model, array, pump).fill()
                : new SearaserSheet(this, model, array, pump).fill(costs);
    }
}
