package org.wavelift.engine;

import org.wavelift.core.Timeline;
import org.wavelift.sea.Approach;
import org.wavelift.sea.Rose;

/** The sea over some span of a run, weighted by time. */
public final class SeaTally {
    private double seconds;
    private double heightSum;
    private double powerSum;
    private double offshoreSum;
    private final Rose rose = new Rose();
    private double highest;
    private double filled;
    private double capped;
    private double sheltering;

    void add(Harvest hour, double span) {
        seconds += span;
        heightSum += hour.sea().state().hs() * span;
        powerSum += hour.wavePower() * span;
        Approach approach = hour.sea().approach();
        offshoreSum += approach.offshoreHs() * span;
        rose.add(
                approach.from(),
                approach.offshoreHs()
                        * approach.offshoreHs()
                        * hour.sea().state().tp()
                        * span);
        highest = Math.max(highest, hour.sea().state().hs());
        filled += hour.sea().filled() ? span : 0;
        capped += hour.sea().capped() ? span : 0;
        sheltering += hour.sea().sheltering() ? span : 0;
    }

    public double meanHs() {
        return heightSum / seconds;
    }

    /** Where the sea was given. */
    public double meanOffshoreHs() {
        return offshoreSum / seconds;
    }

    /** The same. */
    public Rose rose() {
        return rose;
    }

    public double maxHs() {
        return highest;
    }

    /** W per metre of crest. */
    public double meanPower() {
        return powerSum / seconds;
    }

    public double filledHours() {
        return filled / Timeline.HOUR;
    }

    public double shelteringHours() {
        return sheltering / Timeline.HOUR;
    }

    public double cappedHours() {
        return capped / Timeline.HOUR;
    }
}
