package org.wavelift.converter.heave.parts;

import org.wavelift.core.Physics;

/**
 * A piston pump behind check valves. Lengths are in metres.
 *
 * @param stroke the piston's travel between its end stops, centred on its rest position
 */
public record Pump(Action action, double bore, double rod, double stroke) {
    /** On which strokes of the float the pump delivers. */
    public enum Action {
        DOUBLE,
        DOWN,
        UP
    }

    /** The piston area that delivers as the float rises: the bore less the rod. */
    public double areaUp() {
        return action == Action.DOWN ? 0 : Physics.circleArea(bore) - Physics.circleArea(rod);
    }

    public double areaDown() {
        return action == Action.UP ? 0 : Physics.circleArea(bore);
    }
}
