package dev.routebook.domain.diff;

import dev.routebook.domain.diff.Matching.Identity;
import dev.routebook.domain.diff.ShipmentChange.Kind;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.ShipmentVisits;
import dev.routebook.domain.route.Spans;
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
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Compares two sets of checked routes, shipment by shipment. */
final class ShipmentChanges {
    /** A shipment on its route. */
    private record Ride(Route route, ShipmentVisits visits) {
        String label() {
            return route.visits().get(visits.first()).shipmentLabel();
        }

        ShipmentChange.Carrier carrier() {
            return new ShipmentChange.Carrier(route.vehicleIndex(), route.vehicleLabel());
        }
    }

    /** A visit that stayed on its vehicle, with its place on each side. */
    private record Stay(Identity shipment, int before, int after) {}

    private final Matching vehicles;
    private final Map<Identity, Ride> before = new LinkedHashMap<>();
    private final Map<Identity, Ride> after = new LinkedHashMap<>();

    ShipmentChanges(List<Route> routesBefore, List<Route> routesAfter) {
        vehicles = new Matching(vehicleLabels(routesBefore), vehicleLabels(routesAfter));
        List<Ride> ridesBefore = rides(routesBefore);
        List<Ride> ridesAfter = rides(routesAfter);
        Matching shipments = new Matching(shipmentLabels(ridesBefore), shipmentLabels(ridesAfter));
        ridesBefore.forEach(ride -> before.put(shipments.identify(ride.visits().shipmentIndex(), ride.label()), ride));
        ridesAfter.forEach(ride -> after.put(shipments.identify(ride.visits().shipmentIndex(), ride.label()), ride));
    }

    /** In the order of the later routes, with removed shipments last. */
    List<ShipmentChange> list() {
        Set<Identity> resequenced = resequenced();
        List<ShipmentChange> changes = new ArrayList<>();
        after.forEach((key, now) -> {
            Ride was = before.get(key);
            int index = now.visits().shipmentIndex();
            if (was == null) {
                changes.add(new ShipmentChange(now.label(), index, Kind.ADDED, null, now.carrier(), null));
                return;
            }
            Duration shift = shift(was, now);
            Kind kind = !vehicleOf(was).equals(vehicleOf(now))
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

    private Set<Identity> resequenced() {
        Set<Identity> resequenced = new HashSet<>();
        Map<Identity, List<Stay>> staysByVehicle = new HashMap<>();
        after.forEach((key, now) -> {
            Ride was = before.get(key);
            if (was == null || !vehicleOf(was).equals(vehicleOf(now))) {
                return;
            }
            List<Stay> stays = staysByVehicle.computeIfAbsent(vehicleOf(now), unused -> new ArrayList<>());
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

    private Identity vehicleOf(Ride ride) {
        return vehicles.identify(ride.route().vehicleIndex(), ride.route().vehicleLabel());
    }

    private static List<Ride> rides(List<Route> routes) {
        return routes.stream()
                .flatMap(route -> ShipmentVisits.of(route).values().stream().map(visits -> new Ride(route, visits)))
                .toList();
    }

    private static Map<Integer, String> vehicleLabels(List<Route> routes) {
        return routes.stream().collect(Collectors.toMap(Route::vehicleIndex, Route::vehicleLabel));
    }

    private static Map<Integer, String> shipmentLabels(List<Ride> rides) {
        return rides.stream().collect(Collectors.toMap(ride -> ride.visits().shipmentIndex(), Ride::label));
    }
}
