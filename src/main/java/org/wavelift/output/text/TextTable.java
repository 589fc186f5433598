package org.wavelift.output.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.wavelift.core.Text;

/** Columns of text for the terminal. The first is set left and the others right, unless told otherwise. */
public final class TextTable {
    private final List<List<String>> rows = new ArrayList<>();
    private final Set<Integer> left;

    public TextTable(Integer... alsoLeft) {
        left = Set.of(alsoLeft);
    }

    public static String percent(double part, double whole) {
        return whole == 0 ? "" : Text.format("%.1f %%", 100 * part / whole).replace("-0.0 ", "0.0 ");
    }

    public TextTable row(String... cells) {
        return row(List.of(cells));
    }

    public TextTable row(List<String> cells) {
        rows.add(cells);
        return this;
    }

    public TextTable rows(List<List<String>> more) {
        rows.addAll(more);
        return this;
    }

    /** The lines, and an empty one after them. */
    @Override
    public String toString() {
        int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
        for (List<String> row : rows) {
            for (int i = 0; i < row.size(); i++) {
                widths[i] = Math.max(widths[i], row.get(i).length());
            }
        }
        StringBuilder text = new StringBuilder();
        for (List<String> row : rows) {
            StringJoiner line = new StringJoiner("  ");
            for (int i = 0; i < row.size(); i++) {
                String padding = " ".repeat(widths[i] - row.get(i).length());
                line.add(i == 0 || left.contains(i) ? row.get(i) + padding : padding + row.get(i));
            }
            text.append(line.toString().stripTrailing()).append('\n');
        }
        return text + "\n";
    }
}
