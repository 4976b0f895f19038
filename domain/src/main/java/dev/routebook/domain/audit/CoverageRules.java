package dev.routebook.domain.audit;

import static dev.routebook.domain.finding.Code.MANDATORY_MISSING;
import static dev.routebook.domain.finding.Code.PERFORMED_AND_SKIPPED;
import static dev.routebook.domain.finding.Code.SHIPMENT_MISSING;
import static dev.routebook.domain.finding.Code.TOO_MANY_VEHICLES;
import static java.util.Objects.requireNonNull;

import dev.routebook.domain.cost.Unserved;
import dev.routebook.domain.finding.Amount;
import dev.routebook.domain.finding.Miss;
import dev.routebook.domain.finding.Notes;
import dev.routebook.domain.finding.Subject;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.Shipment;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.Visit;
import java.util.BitSet;
import java.util.List;

/** The plan accounts for every shipment once, with no more vehicles than it may use. */
final class CoverageRules {
    private CoverageRules() {}

    static void check(Plan plan, Request request, Notes notes) {
        BitSet accounted = new BitSet();
        for (Route route : plan.routes()) {
            for (Visit visit : route.visits()) {
                account(visit.shipmentIndex(), request, accounted);
            }
        }
        Unserved unserved = plan.skippedShipments().isEmpty() ? null : new Unserved(plan, request);
        for (int i = 0; i < plan.skippedShipments().size(); i++) {
            int index = plan.skippedShipments().get(i).index();
            account(index, request, accounted);
            if (request.hasShipment(index) && requireNonNull(unserved).isCompleted(index)) {
                notes.differs(
                        PERFORMED_AND_SKIPPED,
                        Subject.skipped(i, index),
                        "shipment " + index + " performed or skipped",
                        "both",
                        "A route performs %s, which is also listed as skipped.",
                        request.nameOfShipment(index));
            }
        }
        for (int i = accounted.nextClearBit(0); i < request.shipments().size(); i = accounted.nextClearBit(i + 1)) {
            Shipment shipment = request.shipments().get(i);
            if (!shipment.ignore()) {
                boolean isMandatory = shipment.penaltyCost() == null;
                notes.differs(
                        isMandatory ? MANDATORY_MISSING : SHIPMENT_MISSING,
                        Subject.PLAN.at("/skippedShipments").ofShipment(i),
                        "performed or skipped",
                        "missing",
                        "Shipment %s%s is %s, but is neither performed nor skipped.",
                        i,
                        shipment.name().isEmpty() ? "" : " (\"" + shipment.name() + "\")",
                        isMandatory ? "mandatory" : "in the request");
            }
        }
        checkActive(activeAmong(plan.routes()), request, notes);
    }

    /** Google counts a vehicle as active only if it performs a shipment. */
    static long activeAmong(List<Route> routes) {
        return routes.stream().filter(route -> !route.visits().isEmpty()).count();
    }

    static void checkActive(long active, Request request, Notes notes) {
        Integer max = request.maxActiveVehicles();
        if (max != null && active > max) {
            notes.misses(
                    TOO_MANY_VEHICLES,
                    Subject.PLAN.at("/routes"),
                    Miss.of(max, active, Amount.Unit.COUNT),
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
