package org.wavelift.sea;

/**
 * One hour of a run's sea.
 *
 * @param index hours since the start of the run
 * @param level the water level above its mean, m
 * @param filled whether the state stands in for a gap in a record
 * @param capped whether the height was lowered to what the water can carry
 * @param sheltering whether floats are in their survival mode
 */
public record SeaHour(
        int index,
        SeaState state,
        double level,
        boolean filled,
        boolean capped,
        boolean sheltering,
        Approach approach) {
    /** Long-crested and straight on. */
    public SeaHour(int index, SeaState state, double level, boolean filled, boolean capped, boolean sheltering) {
        this(index, state, level, filled, capped, sheltering, new Approach(Double.NaN, state.hs(), 0, 0));
    }

    public SeaHour with(SeaState other) {
        return new SeaHour(index, other, level, filled, capped, sheltering, approach);
    }

    public SeaHour(int index, SeaState state) {
        this(index, state, 0, false, false, false);
    }
}
