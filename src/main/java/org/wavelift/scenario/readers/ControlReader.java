package org.wavelift.scenario.readers;

import static org.wavelift.scenario.keys.Kind.number;
import static org.wavelift.scenario.keys.Kind.oneOf;
import static org.wavelift.scenario.keys.Kind.whole;

import java.time.Month;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.wavelift.core.Text;
import org.wavelift.core.Timeline;
import org.wavelift.plant.Control;
import org.wavelift.plant.Hours;
import org.wavelift.plant.Machine;
import org.wavelift.plant.Reservoir;
import org.wavelift.scenario.keys.Form;
import org.wavelift.scenario.keys.Key;
import org.wavelift.scenario.keys.Kind;
import org.wavelift.scenario.keys.Section;

/** Reads a unit's {@code control}. */
final class ControlReader {
    private static final Form INFLOW = new Form("inflow");
    private static final Key<Double> THRESHOLD = INFLOW.usual(
            "threshold_m3_s",
            PlantReader.FLOW,
            new Key.Derived("its own flow"),
            "It runs while the mean inflow is at least this");
    private static final Key<Integer> WINDOW = INFLOW.assumed(
            "window_s",
            whole(1, 30 * Timeline.DAY),
            600,
            "Of that mean; it waits one at the start and after running empty");

    private static final Form LEVEL = new Form("level");
    private static final Key<Double> START =
            LEVEL.required("start_m3", number(0, 1e10), "It runs in batches, from this stored volume");
    private static final Key<Double> STOP = LEVEL.required("stop_m3", number(0, 1e10), "Down to this");

    private static final Form TIMED = new Form();
    private static final Form SCHEDULE = new Form("schedule", TIMED);
    private static final Form LOAD = new Form("load", TIMED);
    private static final Key<BitSet> HOURS = SCHEDULE.required("hours", Times.MINUTES, "It runs through these");
    private static final Key<BitSet> ON_CALL = LOAD.usual(
            "hours",
            Times.MINUTES,
            List.of("00:00-24:00"),
            "Within these it runs when the units ahead cannot carry the load");
    private static final Key<Set<Month>> MONTHS =
            TIMED.usual("months", Times.MONTHS, Times.ALL_MONTHS, "In which those hours count");
    private static final Key<Double> RESTART = TIMED.assumed(
            "restart_s",
            number(1, Timeline.DAY),
            600,
            "Of full flow in store to start, and its wait after running empty");

    static final Kind<Section> KIND = oneOf("type", INFLOW, LEVEL, SCHEDULE, LOAD);

    private ControlReader() {}

    static Control read(Section control, Reservoir.Chamber chamber, Machine machine) {
        boolean onDemand = control.kind().equals(LOAD.name());
        return switch (control.kind()) {
            case "inflow" -> new Control.Inflow(control.get(THRESHOLD, machine.ratedFlow()), control.get(WINDOW));
            case "level" -> level(control, number(0, chamber.capacity()), machine);
            default ->
                new Control.Timed(
                        new Hours(control.get(onDemand ? ON_CALL : HOURS), control.get(MONTHS)),
                        onDemand,
                        control.get(RESTART));
        };
    }

    private static Control level(Section control, Kind<Double> volume, Machine machine) {
        double start = control.get(START.narrowed(volume));
        double stop = control.get(STOP.narrowed(volume));
        if (start - stop < machine.ratedFlow()) {
            throw control.error(
                    STOP,
                    "expected less than start_m3, %s, by at least a second of the unit's flow, found %s",
                    Text.plain(start),
                    Text.plain(stop));
        }
        return new Control.Level(start, stop);
    }
}
