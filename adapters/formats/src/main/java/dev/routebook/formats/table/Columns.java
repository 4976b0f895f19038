package dev.routebook.formats.table;

import dev.routebook.domain.route.Metrics;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A table's columns, each with how it is read from what a row stands for. */
public final class Columns<T> {
    private final List<String> names = new ArrayList<>();
    private final List<Function<T, @Nullable Object>> cells = new ArrayList<>();

    public Columns<T> add(String name, Function<T, @Nullable Object> cell) {
        names.add(name);
        cells.add(cell);
        return this;
    }

    /** A column that is empty in the rows that lack that part. */
    public <P> Columns<T> add(String name, Function<T, @Nullable P> part, Function<P, @Nullable Object> cell) {
        return add(name, row -> {
            P its = part.apply(row);
            return its == null ? null : cell.apply(its);
        });
    }

    /** The columns that each sum of routes has. */
    public Columns<T> addMetrics(Function<T, Metrics> metrics) {
        return add("performed_shipment_count", row -> metrics.apply(row).performedShipmentCount())
                .add(
                        "distance_meters",
                        row -> distance(
                                metrics.apply(row).travelDistanceMeters(),
                                metrics.apply(row).travelDuration()))
                .add("travel_seconds", row -> metrics.apply(row).travelDuration())
                .add("wait_seconds", row -> metrics.apply(row).waitDuration())
                .add("delay_seconds", row -> metrics.apply(row).delayDuration())
                .add("break_seconds", row -> metrics.apply(row).breakDuration())
                .add("visit_seconds", row -> metrics.apply(row).visitDuration())
                .add("total_seconds", row -> metrics.apply(row).totalDuration())
                .add("max_loads", row -> metrics.apply(row).maxLoads().toMap());
    }

    /** A solver that wasn't asked for distances states none, which isn't the same as none driven. */
    public static @Nullable Double distance(double meters, Duration travel) {
        return meters == 0 && !travel.isZero() ? null : meters;
    }

    public List<String> names() {
        return List.copyOf(names);
    }

    public @Nullable Object cell(int column, T row) {
        return cells.get(column).apply(row);
    }

    /** The same columns, for a table that adds more. */
    public Columns<T> copy() {
        Columns<T> copy = new Columns<>();
        copy.names.addAll(names);
        copy.cells.addAll(cells);
        return copy;
    }

    public List<@Nullable Object> of(T row) {
        List<@Nullable Object> values = new ArrayList<>(cells.size());
        cells.forEach(cell -> values.add(cell.apply(row)));
        return values;
    }
}
