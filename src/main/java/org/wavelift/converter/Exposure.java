package org.wavelift.converter;

import java.util.List;
import org.wavelift.core.Finding;
import org.wavelift.sea.waves.Waves;

/** What stands between the open sea and a device. */
public interface Exposure {
    Exposure OPEN = waves -> waves;

    /** The waves that reach the device. */
    Waves meet(Waves open);

    default List<Finding> faults() {
        return List.of();
    }
}
