package org.wavelift.input.waves;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hipparchus.linear.MatrixUtils;
import org.wavelift.core.Text;
import org.wavelift.input.InputException;
import org.wavelift.input.table.Header;
import org.wavelift.input.table.Row;
import org.wavelift.input.table.Table;
import org.wavelift.sea.PeriodKind;
import org.wavelift.sea.SpectralShape;
import org.wavelift.sea.climate.ScatterClimate;

/**
 * A table of how often each sea occurs, as SAM lays it out: periods across the top and heights down the side. A corner
 * that names the period first, as Tp\Hs does, turns it the other way.
 */
public final class ScatterFile {
    private static final int FEWEST_COLUMNS = 2;
    private static final Pattern BIN = Pattern.compile("(\\d+(?:[.,]\\d+)?) ?(?:-|\u2013|to) ?(\\d+(?:[.,]\\d+)?)");
    private static final Pattern TOTAL = Pattern.compile("(?i)(total|sum|all).*");

    private ScatterFile() {}

    static boolean fits(Table table) {
        return top(table).isPresent();
    }

    private static boolean isBin(String cell) {
        return Table.isNumber(cell) || BIN.matcher(cell).matches();
    }

    /** The cells of a row, less any total at its end. */
    private static int width(Row top) {
        return top.size() - (TOTAL.matcher(top.cell(top.size() - 1)).matches() ? 1 : 0);
    }

    /** The first row whose cells after the corner are rising bins, with a row that starts with a bin under it. */
    private static Optional<Row> top(Table table) {
        List<Row> rows = table.head();
        return IntStream.range(0, Math.min(20, rows.size() - 1))
                .filter(i -> width(rows.get(i)) > FEWEST_COLUMNS
                        && rows.get(i).cells().subList(1, width(rows.get(i))).stream()
                                .allMatch(ScatterFile::isBin)
                        && isBin(rows.get(i + 1).cell(0)))
                .mapToObj(rows::get)
                .findFirst()
                .filter(top -> rise(across(table, top), 60));
    }

    /** A bin's middle, from that or from its two ends. */
    private static double middle(Table table, Row row, int column) {
        Matcher ends = BIN.matcher(row.cell(column));
        return ends.matches()
                ? (Double.parseDouble(ends.group(1).replace(',', '.'))
                                + Double.parseDouble(ends.group(2).replace(',', '.')))
                        / 2
                : table.number(row, column);
    }

    private static double[] across(Table table, Row top) {
        return IntStream.range(1, width(top))
                .mapToDouble(column -> middle(table, top, column))
                .toArray();
    }

    private static boolean rise(double[] values, double most) {
        return IntStream.range(0, values.length)
                .allMatch(i -> values[i] <= most && (i == 0 ? values[i] >= 0 : values[i] > values[i - 1]));
    }

    /** The kind of period that the table's corner names. */
    public static Optional<PeriodKind> periodKind(Table table) {
        return top(table).stream()
                .flatMap(top -> Arrays.stream(PeriodKind.values())
                        .filter(kind -> Header.words(top.cell(0)).matches(".*\\b" + Text.key(kind) + "\\b.*")))
                .findFirst();
    }

    /** Its cells may be percentages, fractions or counts. */
    public static ScatterClimate.Occurrences read(Table table, PeriodKind kind, SpectralShape shape) {
        Row top = top(table)
                .orElseThrow(
                        () -> InputException.in(
                                table.path(),
                                "expected a scatter table: rising periods, such as 5.5 or 5-6, across its first row and heights down its first column"));
        double[] across = across(table, top);
        List<Row> rows = table.rows()
                .filter(row -> row.line() > top.line()
                        && !row.isComment()
                        && !TOTAL.matcher(row.cell(0)).matches())
                .sorted(Comparator.comparingDouble(row -> middle(table, row, 0)))
                .toList();
        double[] down = rows.stream().mapToDouble(row -> middle(table, row, 0)).toArray();
        double[][] weights = rows.stream().map(row -> weights(table, row, top)).toArray(double[][]::new);
        if (Arrays.stream(weights).flatMapToDouble(Arrays::stream).sum() == 0) {
            throw InputException.in(table.path(), "no sea in the scatter table ever occurs");
        }
        boolean turned = Header.words(top.cell(0)).matches("(t[pezm]?|period)\\b.*\\b(hs|hm0|height)\\b.*");
        double[] heights = turned ? across : down;
        double[] periods = turned ? down : across;
        if (!rise(heights, 30) || !rise(periods, 60)) {
            throw InputException.in(table.path(), "expected distinct heights up to 30 m and periods up to 60 s");
        }
        return new ScatterClimate.Occurrences(
                heights,
                Arrays.stream(periods)
                        .map(period -> Math.max(1, period / shape.overTp(kind)))
                        .toArray(),
                turned ? MatrixUtils.createRealMatrix(weights).transpose().getData() : weights);
    }

    private static double[] weights(Table table, Row row, Row top) {
        double[] weights = IntStream.range(1, width(top))
                .mapToDouble(column -> table.number(row, column))
                .map(value -> Double.isNaN(value) ? 0 : value)
                .toArray();
        if (row.size() > top.size() || Arrays.stream(weights).anyMatch(value -> value < 0 || value > 1e12)) {
            throw table.error(row, "expected a bin and then " + weights.length + " occurrences, none negative");
        }
        return weights;
    }
}
