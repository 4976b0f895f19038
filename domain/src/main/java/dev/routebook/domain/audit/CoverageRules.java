package dev.routebook.domain.audit;

import static dev.routebook.domain.finding.Code.SHIPMENT_MISSING;
import static dev.routebook.domain.finding.Code.TOO_MANY_VEHICLES;

import dev.routebook.domain.finding.Miss;
import dev.routebook.domain.finding.Notes;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.plan.SkippedShipment;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.Shipment;
import dev.routebook.domain.route.Visit;
import java.util.BitSet;
import java.util.stream.IntStream;

/** The plan accounts for every shipment, with no more vehicles than it may use. */
final class CoverageRules {
    private CoverageRules() {}

    static void check(Plan plan, Request request, Notes notes) {
        BitSet accounted = new BitSet();
        IntStream performed =
                plan.routes().stream().flatMap(route -> route.visits().stream()).mapToInt(Visit::shipmentIndex);
        IntStream skipped = plan.skippedShipments().stream().mapToInt(SkippedShipment::index);
        IntStream.concat(performed, skipped).filter(request::hasShipment).forEach(accounted::set);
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
}
