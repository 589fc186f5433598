package org.wavelift.output.parquet;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.wavelift.core.Physics;
import org.wavelift.core.Timeline;
import org.wavelift.engine.Harvest;
import org.wavelift.engine.Model;
import org.wavelift.engine.RunListener;
import org.wavelift.output.json.Field;
import org.wavelift.plant.Plant;
import org.wavelift.plant.PlantDesign;
import org.wavelift.plant.Tally;
import org.wavelift.plant.Tally.Item;
import org.wavelift.sea.Compass;
import org.wavelift.sea.SeaHour;
import org.wavelift.sea.SeaState;

/** The plant at a fixed interval: rates are means over the interval, and volumes stand at its end. */
public final class Series {
    /** Takes a row, with the start of its interval in seconds since the run's. */
    public interface Sink {
        void row(long elapsed, double[] values);
    }

    /** What a row is made from. */
    private record Row(Tally tally, Plant plant, double hs, double tp, double level, Compass.Mean from) {}

    private record Column(Field field, ToDoubleFunction<Row> value) {}

    private static final List<Column> COMMON = List.of(
            new Column(new Field("hs_m", "m", "Significant wave height"), Row::hs),
            new Column(new Field("tp_s", "s", "Peak period"), Row::tp),
            flow("inflow_m3_s", "Pumped into the reservoir", Item.PUMPED),
            new Column(
                    new Field("stored_m3", "m3", "In all chambers at the interval's end"),
                    row -> row.plant().stored()),
            flow("turbine_flow_m3_s", "Through all units", Item.TURBINED),
            flow("spill_m3_s", "Over the reservoir's edge", Item.SPILLED),
            power("generation_kw", "Of all units", Item.GENERATED),
            power("load_kw", "Demand", Item.DEMAND),
            power("served_kw", "Demand met without the backup", Item.SERVED),
            power("backup_kw", "Demand met by the backup", Item.BACKUP),
            power("unserved_kw", "Demand not met", Item.UNSERVED),
            flow("rain_m3_s", "On the reservoir", Item.RAIN),
            new Column(new Field("sea_level_m", "m", "Tide and surge"), Row::level));

    /** Columns that only some scenarios have. */
    private record Extra(Predicate<Model> applies, Column column) {}

    private static final List<Extra> EXTRAS = List.of(
            new Extra(
                    model -> !Double.isNaN(model.sea().coast().normal()),
                    new Column(
                            new Field("direction_deg", "deg", "Whence the given sea comes, if that is known"),
                            row -> row.from().value())),
            new Extra(
                    model -> model.plant().solar() != null,
                    power("solar_kw", "Of the panels, if there are any", Item.SOLAR)),
            new Extra(
                    model -> model.plant().battery() != null,
                    new Column(
                            new Field("battery_kw", "kW", "Out of the battery, less into it, if there is one"),
                            row -> (row.tally().rate(Item.DISCHARGED)
                                            - row.tally().rate(Item.CHARGED))
                                    / 1000)),
            new Extra(
                    model -> model.plant().battery() != null,
                    new Column(
                            new Field("battery_kwh", "kWh", "In it at the interval's end"),
                            row -> row.plant().charge() / Physics.JOULES_PER_KWH)));

    private final Model model;
    private final int interval;
    private final List<Column> columns = new ArrayList<>(COMMON);

    /** With {@code detailed}, each chamber and unit has columns too. */
    public Series(Model model, int interval, boolean detailed) {
        this.model = model;
        this.interval = interval;
        EXTRAS.stream().filter(extra -> extra.applies().test(model)).forEach(extra -> columns.add(extra.column()));
        if (detailed) {
            addDetails(model.plant());
        }
    }

    public static List<Field> commonFields() {
        return Stream.concat(COMMON.stream(), EXTRAS.stream().map(Extra::column))
                .map(Column::field)
                .toList();
    }

    public List<String> names() {
        return columns.stream().map(column -> column.field().name()).toList();
    }

    private static Column flow(String name, String meaning, Item item) {
        return new Column(new Field(name, "m3/s", meaning), row -> row.tally().rate(item));
    }

    private static Column power(String name, String meaning, Item item) {
        return new Column(new Field(name, "kW", meaning), row -> row.tally().rate(item) / 1000);
    }

    private void addDetails(PlantDesign plant) {
        Set<String> taken = new HashSet<>();
        for (int c = 0; c < plant.reservoir().chambers().size(); c++) {
            int chamber = c;
            String name =
                    columnName("chamber_" + plant.reservoir().chambers().get(c).name(), taken);
            columns.add(new Column(
                    new Field(name + "_stored_m3", "m3", "In one chamber"),
                    row -> row.plant().stored(chamber)));
        }
        for (int u = 0; u < plant.units().size(); u++) {
            int unit = u;
            String name = columnName("unit_" + plant.units().get(u).name(), taken);
            columns.add(new Column(
                    new Field(name + "_flow_m3_s", "m3/s", "Through one unit"),
                    row -> row.tally().rate(unit, Tally.UnitItem.TURBINED)));
            columns.add(new Column(
                    new Field(name + "_generation_kw", "kW", "Of one unit"),
                    row -> row.tally().rate(unit, Tally.UnitItem.GENERATED) / 1000));
        }
    }

    /** A user's name in the letters that every SQL engine takes unquoted. */
    private static String columnName(String name, Set<String> taken) {
        String plain = name.toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}]+", "_")
                .replaceAll("_$", "");
        String unique = plain;
        for (int n = 2; !taken.add(unique); n++) {
            unique = plain + "_" + n;
        }
        return unique;
    }

    /** Opens a Parquet file for these rows. */
    public ParquetTable table(Path path, Map<String, String> metadata) throws IOException {
        return new ParquetTable(
                path,
                Stream.concat(
                                Stream.of(ParquetTable.time("time")),
                                names().stream().map(ParquetTable::number))
                        .toList(),
                metadata);
    }

    /** A listener that writes the rows to that file. */
    public RunListener to(ParquetTable table) {
        return to((elapsed, values) -> {
            table.time(model.timeline(), (double) elapsed);
            for (double value : values) {
                table.add(value);
            }
            table.endRow();
        });
    }

    public RunListener to(Sink sink) {
        return new Averager(sink);
    }

    private final class Averager implements RunListener {
        private final Sink sink;
        private final Tally tally = new Tally(model.plant().units().size());
        private SeaHour sea = new SeaHour(0, new SeaState.Calm());
        private double hs;
        private double tp;
        private double level;
        private Compass.Mean from = new Compass.Mean();

        Averager(Sink sink) {
            this.sink = sink;
        }

        @Override
        public void hour(Harvest harvest) {
            sea = harvest.sea();
        }

        @Override
        public void minute(long elapsed, Tally minute, Plant plant) {
            tally.add(minute);
            // A running mean stays exactly at a value that does not change.
            double share = minute.get(Item.SECONDS) / tally.get(Item.SECONDS);
            hs += share * (sea.state().hs() - hs);
            tp += share * (sea.state().tp() - tp);
            level += share * (sea.level() - level);
            if (elapsed % Timeline.HOUR == 0 || elapsed % interval == 0) {
                from.add(sea.approach().from(), 1);
            }
            long end = elapsed + Timeline.MINUTE;
            if (end % interval == 0 || end >= model.timeline().seconds()) {
                Row row = new Row(tally, plant, hs, tp, level, from);
                double[] values = new double[columns.size()];
                Arrays.setAll(values, i -> columns.get(i).value().applyAsDouble(row));
                sink.row(elapsed - elapsed % interval, values);
                tally.clear();
                hs = 0;
                tp = 0;
                level = 0;
                from = new Compass.Mean();
            }
        }
    }
}
