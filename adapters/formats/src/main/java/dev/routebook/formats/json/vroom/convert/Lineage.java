package dev.routebook.formats.json.vroom.convert;

import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.Shipment;
import dev.routebook.formats.json.vroom.Key;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where each of a plan's orders and vehicles, by index, stands in VROOM's files. Those that edits have added have none. */
public record Lineage(List<Order> orders, List<Shift> vehicles) {
    public static final int NOT_LISTED = -1;

    /**
     * It has a job's id, or those of a shipment's ends.
     *
     * @param entry its place among the input's jobs, or its shipments
     */
    public record Order(Map<Key.Kind, String> ids, int entry, Set<String> skills) {
        static Order unlisted(Map<Key.Kind, String> ids) {
            return new Order(ids, NOT_LISTED, Set.of());
        }

        public boolean isJob() {
            return ids.containsKey(Key.Kind.JOB);
        }
    }

    /**
     * @param entry its place among the input's vehicles
     * @param tour its place among the output's routes
     * @param breaks for each of its breaks, in the order in which they are taken, its place in the entry
     */
    public record Shift(String id, int entry, int tour, Set<String> skills, List<Integer> breaks) {
        static Shift unlisted(String id, int tour) {
            return new Shift(id, NOT_LISTED, tour, Set.of(), List.of());
        }
    }

    /** For a plan whose files weren't kept. A label that is a number was an id. */
    public static Lineage guessedFrom(@Nullable Request request) {
        if (request == null) {
            return new Lineage(List.of(), List.of());
        }
        Set<Key> taken = new HashSet<>();
        List<Order> orders = new ArrayList<>();
        for (Shipment order :
                request.shipments().stream().takeWhile(it -> it.addedIn() == 0).toList()) {
            Map<Key.Kind, String> ids = new EnumMap<>(
                    order.pickups().isEmpty() || order.deliveries().isEmpty()
                            ? Map.of(Key.Kind.JOB, order.label())
                            : Map.of(
                                    Key.Kind.PICKUP,
                                    order.pickups().get(0).label(),
                                    Key.Kind.DELIVERY,
                                    order.deliveries().get(0).label()));
            ids.entrySet().removeIf(id -> !isId(id.getValue()) || !taken.add(new Key(id.getKey(), id.getValue())));
            orders.add(Order.unlisted(ids));
        }
        return new Lineage(
                orders,
                request.vehicles().stream()
                        .map(vehicle -> Shift.unlisted(isId(vehicle.label()) ? vehicle.label() : "", NOT_LISTED))
                        .toList());
    }

    /** Each order's id: its job's, or its delivery's. */
    public List<String> taskIds() {
        return orders.stream()
                .map(order -> Stream.of(Key.Kind.JOB, Key.Kind.DELIVERY, Key.Kind.PICKUP)
                        .map(order.ids::get)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(""))
                .toList();
    }

    public Order order(int index) {
        return index < orders.size() ? orders.get(index) : Order.unlisted(Map.of());
    }

    /** Its id is empty if it has none. */
    public Shift vehicle(int index) {
        return index < vehicles.size() ? vehicles.get(index) : Shift.unlisted("", NOT_LISTED);
    }

    private static boolean isId(String label) {
        return label.matches("0|[1-9]\\d{0,14}");
    }
}
