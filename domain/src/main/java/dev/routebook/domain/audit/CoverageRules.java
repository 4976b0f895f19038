package dev.routebook.domain.audit;

import static dev.routebook.domain.finding.Code.SHIPMENT_MISSING;
import static dev.routebook.domain.finding.Code.TOO_MANY_VEHICLES;

import dev.routebook.domain.finding.Miss;
import dev.routebook.domain.finding.Notes;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.Shipment;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.Visit;
import java.util.BitSet;

/** The plan accounts for every shipment, with no more vehicles than it may use. */
final class CoverageRules {
    private CoverageRules() {}

    static void check(Plan plan, Request request, Notes notes) {
        BitSet accounted = new BitSet();
        for (Route route : plan.routes()) {
            for (Visit visit : route.visits()) {
                account(visit.shipmentIndex(), request, accounted);
            }
        }
        plan.skippedShipments().forEach(skipped -> account(skipped.index(), request, accounted));
        for (int i = accounted.nextClearBit(0); i < request.shipments().size(); i = accounted.nextClearBit(i + 1)) {
            Shipment shipment = request.shipments().get(i);
            if (!shipment.ignore()) {
                notes.differs(
                        SHIPMENT_MISSING,
                        "/skippedShipments",
                        "performed or skipped",
                        "missing",
                        "Shipment %s%s is in the request, but is neither performed nor skipped.",
                        i,
                        shipment.label().isEmpty() ? "" : " (\"" + shipment.label() + "\")");
            }
        }

        // Google counts a vehicle as active only if it performs a shipment.
        long active = plan.routes().stream()
                .filter(route -> !route.visits().isEmpty())
                .count();
        Integer max = request.maxActiveVehicles();
        if (max != null && active > max) {
            notes.misses(
                    TOO_MANY_VEHICLES,
                    "/routes",
                    Miss.of(max, active),
                    "%s vehicles perform shipments, %s more than the maxActiveVehicles of %s.",
                    active,
                    active - max,
                    max);
        }
    }

    private static void account(int shipment, Request request, BitSet accounted) {
        if (request.hasShipment(shipment)) {
            accounted.set(shipment);
        }
    }
}
