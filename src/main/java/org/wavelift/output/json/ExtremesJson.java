package org.wavelift.output.json;

import java.util.List;
import org.wavelift.storm.Extremes;

/** Return values under their names in JSON. */
public final class ExtremesJson {
    private ExtremesJson() {}

    public static List<Json> of(Extremes extremes) {
        return extremes.estimates().stream()
                .map(estimate -> new Json()
                        .with("method", estimate.method())
                        .with("sample", estimate.sample())
                        .with("hs_m", estimate.hs())
                        .with("low_m", estimate.low())
                        .with("high_m", estimate.high())
                        .with("location_m", estimate.tail().location())
                        .with("scale_m", estimate.tail().scale())
                        .with("shape", estimate.tail().shape()))
                .toList();
    }
}
