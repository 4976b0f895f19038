package dev.routebook.formats.json.vroom.convert;

import dev.routebook.formats.json.vroom.Key;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * VROOM's id for each of a plan's tasks and vehicles: the one that it came with, or else one above all those. No edit
 * changes any, so an answer can be read after the plan has moved on.
 */
public final class Ids {
    /** Ids that are longer are too far up to meet a new one. */
    private static final int MOST_DIGITS = 15;

    private final Lineage lineage;
    private final Map<Key, Integer> orders = new HashMap<>();
    private final Map<String, Integer> vehicles = new HashMap<>();
    private final long firstNewTask;
    private final long firstNewVehicle;

    public Ids(Lineage lineage) {
        this.lineage = lineage;
        IntStream.range(0, lineage.orders().size())
                .forEach(index ->
                        lineage.order(index).ids().forEach((kind, id) -> orders.putIfAbsent(new Key(kind, id), index)));
        // An order that was picked up is a job from then on, and a job whose goods are fetched is a shipment.
        IntStream.range(0, lineage.orders().size())
                .forEach(index -> Stream.of(Key.Kind.values())
                        .forEach(kind ->
                                ownId(index, kind).ifPresent(id -> orders.putIfAbsent(new Key(kind, id), index))));
        IntStream.range(0, lineage.vehicles().size())
                .forEach(index -> vehicles.putIfAbsent(lineage.vehicle(index).id(), index));
        vehicles.remove("");
        firstNewTask = above(orders.keySet().stream().map(Key::id));
        firstNewVehicle = above(vehicles.keySet().stream());
    }

    public Key task(int shipmentIndex, Key.Kind kind) {
        return ownId(shipmentIndex, kind)
                .map(id -> new Key(kind, id))
                .filter(key -> Objects.equals(orders.get(key), shipmentIndex))
                .orElseGet(() -> new Key(kind, Long.toString(firstNewTask + shipmentIndex)));
    }

    /** The shifts of one vehicle may share it. */
    public String vehicle(int index) {
        String own = lineage.vehicle(index).id();
        return own.isEmpty() ? Long.toString(firstNewVehicle + index) : own;
    }

    /** As {@link #vehicle}, but no other shift has it. */
    public String shift(int index) {
        return Objects.equals(vehicles.get(vehicle(index)), index)
                ? vehicle(index)
                : Long.toString(firstNewVehicle + index);
    }

    OptionalInt shipmentIndexOf(Key task) {
        return indexOf(orders.get(task), task.id(), firstNewTask);
    }

    OptionalInt vehicleIndexOf(String shiftId) {
        return indexOf(vehicles.get(shiftId), shiftId, firstNewVehicle);
    }

    private Optional<String> ownId(int index, Key.Kind kind) {
        Map<Key.Kind, String> ids = lineage.order(index).ids();
        return Stream.of(kind, Key.Kind.DELIVERY, Key.Kind.JOB)
                .map(ids::get)
                .filter(Objects::nonNull)
                .findFirst();
    }

    private static OptionalInt indexOf(@Nullable Integer known, String id, long firstNew) {
        long index =
                known != null ? known.longValue() : id.length() > MOST_DIGITS + 1 ? -1 : Long.parseLong(id) - firstNew;
        return index < 0 || index > Integer.MAX_VALUE ? OptionalInt.empty() : OptionalInt.of((int) index);
    }

    private static long above(Stream<String> ids) {
        return 1
                + ids.filter(id -> id.length() <= MOST_DIGITS)
                        .mapToLong(Long::parseLong)
                        .max()
                        .orElse(0);
    }
}
