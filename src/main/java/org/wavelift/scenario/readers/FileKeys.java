package org.wavelift.scenario.readers;

import static org.wavelift.scenario.keys.Kind.TEXT;
import static org.wavelift.scenario.keys.Kind.choice;

import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wavelift.input.table.TableOptions;
import org.wavelift.scenario.keys.Form;
import org.wavelift.scenario.keys.Key;
import org.wavelift.scenario.keys.Section;

/** The keys with which a section explains a file that it names. */
final class FileKeys {
    static final Form NAMED = new Form();
    static final Key<List<String>> FILE =
            NAMED.required("file", TEXT.list(), "A path; for a record also a pattern or a list");

    static final Form TABLE = new Form(NAMED);
    private static final Key<String> SHEET = TABLE.optional("sheet", TEXT, "Of a workbook; otherwise the longest");
    private static final Key<TableOptions.Decimal> DECIMAL = TABLE.optional(
            "decimal", choice(TableOptions.Decimal.values()), "For numbers that could be read either way");

    static final Form TIMED = new Form(TABLE);
    private static final Key<TableOptions.DateOrder> ORDER = TIMED.optional(
            "date_order", choice(TableOptions.DateOrder.values()), "For dates that could be read either way");
    private static final Key<ZoneOffset> OFFSET = TIMED.optional("utc_offset", Times.OFFSET, "Of times that name none");

    static final Form COLUMNS = new Form();
    static final Key<String> TIME = COLUMNS.optional("time", TEXT, "The column of times");

    private FileKeys() {}

    static TableOptions table(Section section, @Nullable String timeColumn) {
        return new TableOptions(
                timeColumn,
                section.find(SHEET).orElse(null),
                section.find(ORDER).orElse(null),
                section.find(DECIMAL).orElse(null),
                section.find(OFFSET).orElse(null));
    }

    static @Nullable String column(Optional<Section> columns, Key<String> key) {
        return columns.flatMap(section -> section.find(key)).orElse(null);
    }
}
