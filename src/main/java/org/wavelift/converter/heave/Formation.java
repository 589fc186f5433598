package org.wavelift.converter.heave;

import java.util.ArrayList;
import java.util.List;
import org.wavelift.converter.heave.array.Neighbours;
import org.wavelift.core.Finding;
import org.wavelift.core.Text;
import org.wavelift.hydro.Layout;
import org.wavelift.sea.waves.Waves;

/**
 * How an array's floats stand.
 *
 * @param followsWaves whether x counts along the waves, whatever their course
 * @param interacts whether the floats change one another's waves
 * @param mostSimulated up to this many floats are each simulated; in a larger array a few stand for all
 */
public record Formation(Layout layout, boolean followsWaves, boolean interacts, int mostSimulated) {
    /** The open sea at a float's place. */
    Waves at(Waves open, int index) {
        Layout.Place place = layout.places().get(index);
        return followsWaves ? open.downWave(place.x()) : open.at(place.x(), place.y());
    }

    List<Finding> faults(double radius) {
        List<Finding> faults = new ArrayList<>();
        double closest = followsWaves ? Double.POSITIVE_INFINITY : layout.closest();
        if (closest < 2 * radius * (1 - 1e-9)) {
            faults.add(Finding.Code.HULLS_OVERLAP.says(
                    "its hulls overlap: they are %s m wide, and two stand %s m apart",
                    Text.plain(2 * radius), Text.rounded(closest, 3)));
        }
        if (interacts && layout.size() > Neighbours.MOST_SOLVED) {
            faults.add(Finding.Code.ARRAY_TRUNCATED.says(
                    "only %d floats are solved together; the others fare as the nearest of them, which flatters a deep array",
                    Neighbours.MOST_SOLVED));
        }
        return faults;
    }
}
