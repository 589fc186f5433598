package org.wavelift.input.waves;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wavelift.input.netcdf.Position;
import org.wavelift.input.table.TableOptions;
import org.wavelift.sea.PeriodKind;

/**
 * What a user may say of a wave or wind record where the file does not.
 *
 * @param valueColumn the column of the height, or of the wind's speed
 * @param at the point to pick from a grid
 * @param goodFlags the values of a quality flag that mean good; none to tell them from the file
 */
public record RecordOptions(
        TableOptions table,
        @Nullable String valueColumn,
        @Nullable String periodColumn,
        @Nullable PeriodKind periodKind,
        @Nullable Position at,
        List<String> goodFlags,
        Gaps gaps,
        @Nullable String directionColumn,
        @Nullable Sense sense) {
    /** Whether a direction is whence the waves come or whither they go. */
    public enum Sense {
        FROM,
        TO
    }

    public static final RecordOptions NONE = new RecordOptions(TableOptions.NONE, null, null);

    /** What a gap of over a day stands for. */
    public enum Gaps {
        FILL,
        CALM
    }

    public RecordOptions(TableOptions table, @Nullable String valueColumn, @Nullable Position at) {
        this(table, valueColumn, null, null, at, List.of(), Gaps.FILL, null, null);
    }
}
