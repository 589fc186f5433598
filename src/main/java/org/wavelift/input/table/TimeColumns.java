package org.wavelift.input.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wavelift.core.Timeline;
import org.wavelift.input.table.TableOptions.DateOrder;
import org.wavelift.input.table.TimeText.Stamp;

/** Where a table keeps its times: in one column, in a date and a clock, or in a column for each part. */
sealed interface TimeColumns {
    Pattern TIME_NAME =
            Pattern.compile("(?!.*zone)(.* )?(date|time|datetime|timestamp|epoch|datum|zeit|fecha|utc)( .*)?");
    Pattern HOUR_NAME =
            Pattern.compile("(hh|hr|hour|time|he|hora|heure|stunde)( ending| end)?( utc| gmt| lst| local)?");

    Pattern HALF_HOUR_NAME = Pattern.compile("settlement ?period");

    /** Of a very wide table, only so many columns are tried as its time. */
    int MOST_TRIED = 40;

    /** The columns that hold the time. */
    int[] columns();

    Optional<Stamp> read(Row row, DateOrder order);

    /** The text whose order of day and month may be in doubt. */
    String dateText(Row row);

    /** The columns of a header that give a time for this row, if any do. */
    static Optional<TimeColumns> find(Header header, Row row, @Nullable String chosen) {
        Stream<TimeColumns> named = (chosen == null
                        ? Arrays.stream(header.matching(TIME_NAME)).limit(MOST_TRIED)
                        : header.named(chosen).stream())
                .mapToObj(column -> Joined.at(column, true, header, row));
        Stream<TimeColumns> unnamed = IntStream.range(0, Math.min(MOST_TRIED, row.size()))
                .mapToObj(column -> Joined.at(column, false, header, row));
        return (chosen == null ? Stream.concat(Stream.concat(Parts.in(header).stream(), named), unnamed) : named)
                .filter(time -> time.read(row, DateOrder.DMY).isPresent()
                        || time.read(row, DateOrder.MDY).isPresent())
                .findFirst();
    }

    /** Year, month, day and then, where present, hour and minute. */
    record Parts(int[] columns) implements TimeColumns {
        private static final List<String> NAMES = List.of(
                "yy|yyyy|yr|year", "mm|mo|mon|month", "dd|dy|day", "hh|hr|hour|he|hour ending", "mm|mn|mi|min|minute");

        /** The month and the minute may both be named mm, so each column is taken once. */
        static Optional<TimeColumns> in(Header header) {
            List<Integer> found = new ArrayList<>();
            for (String name : NAMES) {
                OptionalInt column = Arrays.stream(header.matching(Pattern.compile("(" + name + ")( utc| gmt| lst)?")))
                        .filter(each -> !found.contains(each))
                        .findFirst();
                if (column.isEmpty()) {
                    break;
                }
                found.add(column.getAsInt());
            }
            return found.size() < 3
                    ? Optional.empty()
                    : Optional.of(new Parts(found.stream().mapToInt(i -> i).toArray()));
        }

        @Override
        public Optional<Stamp> read(Row row, DateOrder order) {
            int[] parts = new int[6];
            for (int i = 0; i < columns.length; i++) {
                String cell = row.cell(columns[i]);
                String whole = cell.endsWith(".0") ? cell.substring(0, cell.length() - 2) : cell;
                if (whole.isEmpty() || whole.length() > 4 || !whole.chars().allMatch(c -> c >= '0' && c <= '9')) {
                    return Optional.empty();
                }
                parts[i] = Integer.parseInt(whole);
            }
            return TimeText.fromParts(parts);
        }

        @Override
        public String dateText(Row row) {
            return "";
        }
    }

    /**
     * A date, with its time of day in the same column or in a second.
     *
     * @param digits whether the column's name says that it is a time, so that bare digits may be read as one
     * @param halfHours whether the second column counts the day's half hours from 1
     */
    record Joined(int[] columns, boolean digits, boolean halfHours) implements TimeColumns {
        static TimeColumns at(int date, boolean digits, Header header, Row row) {
            int[] counted = header.matching(HALF_HOUR_NAME);
            if (counted.length == 1 && row.cell(counted[0]).matches("\\d\\d?")) {
                return new Joined(new int[] {date, counted[0]}, digits, true);
            }
            IntStream clocks = IntStream.concat(
                    IntStream.range(0, row.size())
                            .filter(column -> TimeText.CLOCK_ONLY
                                    .matcher(row.cell(column))
                                    .matches()),
                    Arrays.stream(header.matching(HOUR_NAME))
                            .filter(column -> row.cell(column).matches("\\d{1,4}")));
            boolean hasClock = row.cell(date).matches(".*[1-9]\\d?:\\d.*|.*:\\d?[1-9].*");
            return new Joined(
                    IntStream.concat(
                                    IntStream.of(date),
                                    clocks.filter(column -> column != date).limit(hasClock ? 0 : 1))
                            .toArray(),
                    digits,
                    false);
        }

        @Override
        public Optional<Stamp> read(Row row, DateOrder order) {
            String text = dateText(row);
            Optional<Stamp> date =
                    TimeText.parse(text, order).or(() -> digits ? TimeText.parseDigits(text) : Optional.empty());
            if (columns.length == 1) {
                return date;
            }
            String clock = clock(row.cell(columns[1]));
            return date.flatMap(day -> TimeText.parse("1970-01-01 " + clock, order)
                    .map(time -> new Stamp(
                            Math.floorDiv(day.wallSecond(), Timeline.DAY) * Timeline.DAY + time.wallSecond(),
                            time.offset())));
        }

        /** The day on which clocks go back has a 25th hour, which repeats the second. */
        private String clock(String cell) {
            if (halfHours && cell.matches("[1-9]|[1-4]\\d|50")) {
                int before = Integer.parseInt(cell) - 1;
                return before / 2 + (before % 2 == 0 ? ":00" : ":30");
            }
            return cell.equals("25") || cell.equals("25:00") ? "2" : cell.replaceFirst("^(\\d\\d?)(\\d\\d)$", "$1:$2");
        }

        /** Of an interval, its start. */
        @Override
        public String dateText(Row row) {
            String cell = row.cell(columns[0]);
            int to = cell.indexOf(" to ");
            return to < 0 ? cell : cell.substring(0, to);
        }
    }
}
