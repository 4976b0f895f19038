package dev.routebook.domain.diff;

import dev.routebook.domain.diff.ShipmentChange.Kind;
import dev.routebook.domain.order.LabelRule;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.plan.SkippedShipment;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.ShipmentVisits;
import dev.routebook.domain.route.Spans;
import dev.routebook.domain.route.Visit;
import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Compares two checked plans, shipment by shipment. */
final class ShipmentChanges {
    /** A shipment on its route. */
    private record Ride(Route route, String vehicleLabel, ShipmentVisits visits, Item item) {
        /** @param vehicle the same on both sides for the same vehicle */
        static Ride of(Route route, ShipmentVisits visits, int vehicle, @Nullable Request request) {
            String label = LabelRule.shipment(route.visits().get(visits.first()), request);
            return new Ride(
                    route,
                    LabelRule.vehicle(route, request),
                    visits,
                    new Item(
                            visits.shipmentIndex(),
                            label,
                            labelAt(route, visits.pickup()),
                            labelAt(route, visits.delivery()),
                            vehicle));
        }

        private static Item.VisitLabel labelAt(Route route, int position) {
            if (position == ShipmentVisits.NEVER) {
                return Item.VisitLabel.NONE;
            }
            Visit visit = route.visits().get(position);
            return new Item.VisitLabel(visit.visitLabel(), visit.visitRequestIndex());
        }

        String label() {
            return item.name();
        }

        int vehicle() {
            return item.carrier();
        }

        ShipmentChange.Carrier carrier() {
            return new ShipmentChange.Carrier(route.vehicleIndex(), vehicleLabel);
        }
    }

    /** A visit that stayed on its vehicle, with its place on each side. */
    private record Stay(int shipment, int before, int after) {}

    private final Map<Integer, Ride> before = new LinkedHashMap<>();
    private final Map<Integer, Ride> after = new LinkedHashMap<>();

    ShipmentChanges(Plan earlier, @Nullable Request asked, Plan later, @Nullable Request askedLater) {
        Matching vehicles = new Matching(vehicles(earlier, asked), vehicles(later, askedLater));
        List<Ride> ridesBefore = rides(earlier, asked, vehicles::identityOf);
        List<Ride> ridesAfter = rides(later, askedLater, index -> index);
        Matching shipments =
                new Matching(shipments(ridesBefore, earlier, asked), shipments(ridesAfter, later, askedLater));
        ridesBefore.forEach(ride -> before.put(shipments.identityOf(ride.item().index()), ride));
        ridesAfter.forEach(ride -> after.put(ride.item().index(), ride));
    }

    /** In the order of the later routes, with removed shipments last. */
    List<ShipmentChange> list() {
        Set<Integer> resequenced = resequenced();
        List<ShipmentChange> changes = new ArrayList<>();
        after.forEach((key, now) -> {
            Ride was = before.get(key);
            int index = now.visits().shipmentIndex();
            if (was == null) {
                changes.add(new ShipmentChange(now.label(), index, Kind.ADDED, null, now.carrier(), null));
                return;
            }
            Duration shift = shift(was, now);
            Kind kind = was.vehicle() != now.vehicle()
                    ? Kind.MOVED
                    : resequenced.contains(key) ? Kind.RESEQUENCED : Kind.RETIMED;
            if (kind != Kind.RETIMED || !shift.isZero()) {
                changes.add(new ShipmentChange(now.label(), index, kind, was.carrier(), now.carrier(), shift));
            }
        });
        before.forEach((key, was) -> {
            if (!after.containsKey(key)) {
                changes.add(new ShipmentChange(
                        was.label(), was.visits().shipmentIndex(), Kind.REMOVED, was.carrier(), null, null));
            }
        });
        return changes;
    }

    private Set<Integer> resequenced() {
        Set<Integer> resequenced = new HashSet<>();
        Map<Integer, List<Stay>> staysByVehicle = new HashMap<>();
        after.forEach((key, now) -> {
            Ride was = before.get(key);
            if (was == null || was.vehicle() != now.vehicle()) {
                return;
            }
            List<Stay> stays = staysByVehicle.computeIfAbsent(now.vehicle(), unused -> new ArrayList<>());
            for (Stay stay : List.of(
                    new Stay(key, was.visits().pickup(), now.visits().pickup()),
                    new Stay(key, was.visits().delivery(), now.visits().delivery()))) {
                if (stay.before() != ShipmentVisits.NEVER && stay.after() != ShipmentVisits.NEVER) {
                    stays.add(stay);
                } else if (stay.before() != stay.after()) {
                    resequenced.add(key);
                }
            }
        });
        for (List<Stay> stays : staysByVehicle.values()) {
            stays.sort(Comparator.comparingInt(Stay::after));
            BitSet kept = KeptOrder.of(stays.stream().mapToInt(Stay::before).toArray());
            IntStream.range(0, stays.size())
                    .filter(i -> !kept.get(i))
                    .forEach(i -> resequenced.add(stays.get(i).shipment()));
        }
        return resequenced;
    }

    private static Duration shift(Ride was, Ride now) {
        Duration delivery = shift(was, now, ShipmentVisits::delivery);
        return delivery.isZero() ? shift(was, now, ShipmentVisits::pickup) : delivery;
    }

    private static Duration shift(Ride was, Ride now, ToIntFunction<ShipmentVisits> visit) {
        int from = visit.applyAsInt(was.visits());
        int to = visit.applyAsInt(now.visits());
        return from == ShipmentVisits.NEVER || to == ShipmentVisits.NEVER
                ? Duration.ZERO
                : Spans.between(was.route().visitStart(from), now.route().visitStart(to));
    }

    private static List<Ride> rides(Plan plan, @Nullable Request request, IntUnaryOperator vehicleIdentity) {
        return plan.routes().stream()
                .flatMap(route -> ShipmentVisits.of(route).values().stream()
                        .map(visits ->
                                Ride.of(route, visits, vehicleIdentity.applyAsInt(route.vehicleIndex()), request)))
                .toList();
    }

    private static List<Item> vehicles(Plan plan, @Nullable Request request) {
        return plan.routes().stream()
                .map(route -> new Item(route.vehicleIndex(), LabelRule.vehicle(route, request)))
                .toList();
    }

    /** Skipped shipments count too: they show how the request is numbered, and which labels are shared. */
    private static List<Item> shipments(List<Ride> rides, Plan plan, @Nullable Request request) {
        Map<Integer, Item> items = new LinkedHashMap<>();
        rides.forEach(ride -> items.put(ride.item().index(), ride.item()));
        for (SkippedShipment skipped : plan.skippedShipments()) {
            items.putIfAbsent(skipped.index(), new Item(skipped.index(), LabelRule.shipment(skipped, request)));
        }
        return List.copyOf(items.values());
    }
}
