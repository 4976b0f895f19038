package dev.routebook.domain.audit;

import static dev.routebook.domain.finding.Code.SHIPMENT_INCOMPLETE;
import static dev.routebook.domain.finding.Code.UNLOADING_ORDER;
import static dev.routebook.domain.finding.Code.VEHICLE_NOT_ALLOWED;
import static java.util.Objects.requireNonNull;

import dev.routebook.domain.finding.Code;
import dev.routebook.domain.finding.Notes;
import dev.routebook.domain.finding.Subject;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.Shipment;
import dev.routebook.domain.request.Vehicle;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.ShipmentVisits;
import dev.routebook.domain.route.VisitKey;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;

/** Each shipment travels on a vehicle that it allows, all the way, and is unloaded in its turn. */
final class ShipmentRules {
    private ShipmentRules() {}

    static void check(Route route, Request request, Map<Integer, ShipmentVisits> shipments, Notes notes) {
        for (ShipmentVisits visits : shipments.values()) {
            checkShipment(route, request.shipments().get(visits.shipmentIndex()), visits, notes);
        }
        Vehicle.UnloadingPolicy policy = request.vehicleOf(route).unloadingPolicy();
        if (policy != Vehicle.UnloadingPolicy.UNLOADING_POLICY_UNSPECIFIED) {
            checkUnloading(route, policy, shipments, notes);
        }
    }

    private static void checkShipment(Route route, Shipment shipment, ShipmentVisits visits, Notes notes) {
        int index = visits.shipmentIndex();
        if (!shipment.allows(route.vehicleIndex())) {
            notes.differs(
                    VEHICLE_NOT_ALLOWED,
                    Subject.visit(visits.first()),
                    shipment.allowedVehicleIndices(),
                    route.vehicleIndex(),
                    "Shipment %s is on vehicle %s, but allows only %s.",
                    index,
                    route.vehicleIndex(),
                    shipment.allowedVehicleIndices());
        }
        if (route.stopMarks().withoutGoods().contains(index)
                && !visits.hasPickup()
                && !route.isReported(visits.delivery())
                && !route.isPlaceholder(visits.delivery())) {
            notes.add(
                    Code.GOODS_ELSEWHERE,
                    Subject.visit(visits.delivery()),
                    "Vehicle %s is to deliver shipment %s, but can't get its goods: they lie elsewhere. Assign it with goods set to FETCH or HANDED_OVER.",
                    route.vehicleIndex(),
                    index);
        }
        if (!visits.hasBoth()
                && !route.stopMarks().isGivenUp(new VisitKey(index, !visits.hasPickup()))
                && !shipment.pickups().isEmpty()
                && !shipment.deliveries().isEmpty()) {
            String performed = visits.hasPickup() ? "pickup" : "delivery";
            notes.differs(
                    SHIPMENT_INCOMPLETE,
                    Subject.visit(visits.first()),
                    "pickup and delivery",
                    performed,
                    "Shipment %s needs a pickup and a delivery, but the route has only its %s.",
                    index,
                    performed);
        }
    }

    // The policy binds only shipments that are both picked up and delivered.
    private static void checkUnloading(
            Route route, Vehicle.UnloadingPolicy policy, Map<Integer, ShipmentVisits> shipments, Notes notes) {
        NavigableSet<Integer> pickupsAboard = new TreeSet<>();
        for (int i = 0; i < route.visits().size(); i++) {
            ShipmentVisits shipment =
                    requireNonNull(shipments.get(route.visits().get(i).shipmentIndex()));
            if (shipment.hasBoth() && shipment.pickup() == i) {
                pickupsAboard.add(i);
            } else if (shipment.delivery() == i && pickupsAboard.contains(shipment.pickup())) {
                int due = policy == Vehicle.UnloadingPolicy.LAST_IN_FIRST_OUT
                        ? pickupsAboard.last()
                        : pickupsAboard.first();
                if (due != shipment.pickup()) {
                    int next = route.visits().get(due).shipmentIndex();
                    notes.differs(
                            UNLOADING_ORDER,
                            Subject.visit(i),
                            next,
                            shipment.shipmentIndex(),
                            "Visit %s delivers shipment %s, but under %s shipment %s must come off first.",
                            i,
                            shipment.shipmentIndex(),
                            policy,
                            next);
                }
                pickupsAboard.remove(shipment.pickup());
            }
        }
    }
}
