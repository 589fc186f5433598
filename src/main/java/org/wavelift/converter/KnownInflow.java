package org.wavelift.converter;

import org.wavelift.core.Text;
import org.wavelift.core.Timeline;
import org.wavelift.sea.SeaHour;

/** A steady flow, in m3/s, that stands in for pumps when only the plant is of interest. */
public record KnownInflow(String name, double flow) implements Converter {
    @Override
    public Portrait portrait() {
        return new Portrait(Portrait.Drawing.NONE, "a known flow of " + Text.amount(flow, "m\u00b3/s"), "", true);
    }

    @Override
    public Bulk bulk() {
        return new Bulk(0, 0, 0);
    }

    @Override
    public Simulator prepare(Setting setting) {
        return (Simulator.Direct) (hour, seconds) -> oneHour(setting, hour, seconds);
    }

    private Yield oneHour(Setting setting, SeaHour hour, int seconds) {
        Yield result = new Yield();
        for (int from = 0; from < seconds; from += Timeline.MINUTE) {
            result.addPumped(from / Timeline.MINUTE, flow * Math.min(Timeline.MINUTE, seconds - from));
        }
        double lifted = setting.staticPressure(hour.level()) * flow * seconds;
        result.work().add(lifted, lifted, 0);
        return result;
    }
}
