package org.wavelift.converter.heave.parts;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.wavelift.converter.Component;
import org.wavelift.converter.Setting;
import org.wavelift.core.Finding;
import org.wavelift.core.Text;

/** Whether a float fits its site and its own ratings, as far as that shows without a wave. */
public record Fit(Device device, Structure structure, Setting setting) {
    /** From this share of the travel on, the tide leaves the waves little of it at high and low water. */
    private static final double TIDAL = 0.75;

    /** The keel at its lower end stop; or, if more, the cylinder that stands under a float without a lever. In metres. */
    public double depthNeeded() {
        Pump pump = device.pump();
        return device.draft(setting.water())
                + (pump == null ? 0 : Math.max(device.travel(), device.leverRatio() == 1 ? pump.stroke() : 0));
    }

    public List<Finding> faults() {
        List<Finding> faults = new ArrayList<>();
        Pump pump = device.pump();
        if (pump == null) {
            return faults;
        }
        double depth = setting.water().depth();
        double keel = device.draft(setting.water()) + device.travel();
        if (keel > depth) {
            faults.add(Finding.Code.HITS_SEABED.says(
                    "at its lower end stop the keel is %s m into the seabed; shorten the stroke or the draft",
                    Text.rounded(keel - depth, 2)));
        } else if (depthNeeded() > depth) {
            faults.add(Finding.Code.STROKE_TOO_LONG.says(
                    "a stroke of %s m does not fit under the float in %s m of water",
                    Text.plain(pump.stroke()), Text.plain(depth)));
        }
        if (setting.tideReach() > TIDAL * device.travel()) {
            faults.add(Finding.Code.TIDE_TAKES_STROKE.says(
                    "the tide's range of %s m takes %s of the float's %s m of travel, so at high and low water it rests on an end stop; lengthen the stroke",
                    Text.rounded(2 * setting.tideReach(), 3),
                    setting.tideReach() >= device.travel() ? "all" : "most",
                    Text.rounded(2 * device.travel(), 3)));
        }
        if (structure.rodLength() > 0 && structure.rodLength() < pump.stroke()) {
            faults.add(Finding.Code.ROD_TOO_SHORT.says(
                    "a rod of %s m cannot make a stroke of %s m; buckling is judged with the stroke's length",
                    Text.plain(structure.rodLength()), Text.plain(pump.stroke())));
        }
        Pipe pipe = device.pipe();
        if (pipe != null && pipe.length() > 0 && pipe.length() < setting.lift()) {
            faults.add(Finding.Code.PIPE_TOO_SHORT.says(
                    "a pipe of %s m cannot reach a lift of %s m, so friction and water hammer come out too low",
                    Text.plain(pipe.length()), Text.plain(setting.lift())));
        }
        double pressure = setting.staticPressure(-setting.tideReach());
        new EnumMap<>(Map.of(
                        Component.PUMP_PRESSURE,
                        pressure,
                        Component.PIPE_PRESSURE,
                        pressure,
                        Component.ROD_TENSION,
                        pressure * pump.areaUp(),
                        Component.ROD_BUCKLING,
                        pressure * pump.areaDown()))
                .forEach((component, load) -> {
                    double limit = structure.limits().getOrDefault(component, Double.POSITIVE_INFINITY);
                    if (load > limit) {
                        faults.add(component.exceeded("the lift alone", load, limit));
                    }
                });
        return faults;
    }
}
