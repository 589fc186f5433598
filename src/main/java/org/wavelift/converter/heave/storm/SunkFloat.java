package org.wavelift.converter.heave.storm;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wavelift.converter.Component;
import org.wavelift.converter.Loads;
import org.wavelift.converter.StormRig;
import org.wavelift.converter.heave.parts.Structure;
import org.wavelift.converter.heave.solver.Batch;
import org.wavelift.converter.heave.solver.FloatModel;
import org.wavelift.core.Physics;
import org.wavelift.core.Timeline;
import org.wavelift.hydro.Hull;
import org.wavelift.sea.Water;
import org.wavelift.sea.waves.Response;
import org.wavelift.sea.waves.SignalWindow;
import org.wavelift.sea.waves.Waves;

/**
 * A float held still under water. Its anchor takes the spare buoyancy and Morison's forces of the flow at its middle,
 * and a trough that bares its top slams it.
 */
record SunkFloat(FloatModel model, Structure structure, double depthOfTop) {
    private static final int SAMPLES_PER_SECOND = 10;

    List<Loads> run(Batch batch, List<List<Waves>> hours, int seconds, @Nullable Consumer<StormRig.Sample> sink) {
        Hull hull = model.device.hull();
        Water water = model.setting.water();
        double depth = depthOfTop + hull.height() / 2;
        List<Response> responses = List.of(
                Response.horizontalVelocity(water, depth),
                Response.verticalVelocity(water, depth),
                Response.elevation(water));
        List<SignalWindow> windows = responses.stream()
                .map(response -> new SignalWindow(batch.size()))
                .toList();
        List<Loads> loads = Stream.generate(Loads::new).limit(batch.size()).toList();
        double volume = hull.totalVolume();
        double sideArea = hull.sideArea(hull.height());
        double planArea = Physics.circleArea(2 * hull.largestRadius());
        double buoyancy = model.device.spareBuoyancy(water);
        int perSecond = SAMPLES_PER_SECOND * model.setting.numerics().refinement();
        for (int hour = 0; hour < hours.size(); hour++) {
            batch.enter(hours.get(hour));
            IntStream.range(0, windows.size())
                    .forEach(i -> windows.get(i).load(batch.signals(responses.get(i)), 0, seconds));
            loads.forEach(lane -> lane.add(Component.SUBMERGED, seconds));
            for (int step = 0; step < seconds * perSecond; step++) {
                double time = (double) step / perSecond;
                double at = (double) hour * Timeline.HOUR + time;
                windows.forEach(window -> window.seek(time));
                for (int lane = 0; lane < loads.size(); lane++) {
                    double side = LoadRig.morison(
                            structure,
                            water,
                            volume,
                            sideArea,
                            windows.get(0).value(lane),
                            windows.get(0).rate(lane));
                    double up = buoyancy
                            + LoadRig.morison(
                                    structure,
                                    water,
                                    volume,
                                    planArea,
                                    windows.get(1).value(lane),
                                    windows.get(1).rate(lane));
                    double anchor = Math.sqrt(side * side + up * up);
                    loads.get(lane).peak(Component.ANCHOR, anchor, at);
                    double level = hours.get(hour).get(lane).hour().level();
                    loads.get(lane).peak(Component.KEEL_DEPTH, depthOfTop + hull.height() - level, at);
                    double rising = windows.get(2).rate(lane);
                    double cover = windows.get(2).value(lane) - level + depthOfTop;
                    if (cover >= 0
                            && cover < rising / perSecond
                            && structure.limits().containsKey(Component.SLAMMING)) {
                        loads.get(lane)
                                .peak(Component.SLAMMING, water.density() * structure.slam() * rising * rising / 2, at);
                    }
                    if (sink != null) {
                        sink.accept(new StormRig.Sample(
                                at,
                                windows.get(2).value(lane),
                                model.restDraft - hull.height() - depthOfTop,
                                0,
                                0,
                                0,
                                0,
                                anchor));
                    }
                }
            }
        }
        return loads;
    }
}
