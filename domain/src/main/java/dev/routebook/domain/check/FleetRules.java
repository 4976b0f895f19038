package dev.routebook.domain.check;

import static dev.routebook.domain.finding.Code.DUPLICATE_VEHICLE;
import static dev.routebook.domain.finding.Code.SHIPMENT_ON_TWO_ROUTES;

import dev.routebook.domain.finding.Notes;
import dev.routebook.domain.finding.Pointer;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.ShipmentVisits;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A vehicle drives one route, and a shipment travels on one. Takes a plan's routes in order. */
final class FleetRules {
    private final Map<Integer, Integer> routeByVehicle;
    private final Map<Integer, Integer> routeByShipment;

    FleetRules(List<Route> routes) {
        routeByVehicle = new HashMap<>(2 * routes.size());
        routeByShipment = new HashMap<>(
                2 * routes.stream().mapToInt(route -> route.visits().size()).sum());
    }

    void check(Route route, Integer position, Map<Integer, ShipmentVisits> shipments, Notes notes) {
        Integer other = routeByVehicle.putIfAbsent(route.vehicleIndex(), position);
        if (other != null) {
            notes.add(
                    DUPLICATE_VEHICLE,
                    "/vehicleIndex",
                    "Routes %s and %s both belong to vehicle %s.",
                    other,
                    position,
                    route.vehicleIndex());
        }
        shipments.forEach((shipment, visits) -> {
            Integer carrier = routeByShipment.putIfAbsent(shipment, position);
            if (carrier != null) {
                notes.add(
                        SHIPMENT_ON_TWO_ROUTES,
                        Pointer.visit(visits.first()),
                        "Routes %s and %s both visit shipment %s.",
                        carrier,
                        position,
                        shipment);
            }
        });
    }
}
