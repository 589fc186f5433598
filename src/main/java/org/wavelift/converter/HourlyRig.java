package org.wavelift.converter;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wavelift.core.Timeline;
import org.wavelift.sea.waves.Waves;

/** A rig for a device with no survival mode and one solver, which is taken through each hour by itself. */
public record HourlyRig(List<Component> components, Hour hour) implements StormRig {
    /** Runs an hour that starts so many seconds into its storm, noting its loads. */
    public interface Hour {
        void run(Waves waves, int seconds, int refinement, double start, Loads loads, Consumer<Sample> sink);
    }

    @Override
    public List<Loads> run(
            List<List<Waves>> hours,
            int seconds,
            boolean sheltering,
            Numerics numerics,
            @Nullable Consumer<Sample> sink) {
        List<Loads> loads =
                Stream.generate(Loads::new).limit(hours.get(0).size()).toList();
        for (int h = 0; h < hours.size(); h++) {
            for (int lane = 0; lane < loads.size(); lane++) {
                hour.run(
                        hours.get(h).get(lane),
                        seconds,
                        numerics.refinement(),
                        (double) h * Timeline.HOUR,
                        loads.get(lane),
                        sink == null ? sample -> {} : sink);
            }
        }
        return loads;
    }
}
