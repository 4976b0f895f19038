package dev.routebook.domain.audit;

import static dev.routebook.domain.finding.Code.INDEX_OUT_OF_RANGE;
import static dev.routebook.domain.finding.Code.REQUEST_MISMATCH;

import dev.routebook.domain.finding.Notes;
import dev.routebook.domain.finding.Pointer;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.plan.SkippedShipment;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.Shipment;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.Visit;
import java.util.function.Supplier;

/** The plan speaks of the request's vehicles and shipments, by the request's labels. */
final class IdentityRules {
    private IdentityRules() {}

    static void check(Route route, Request request, Notes notes) {
        if (request.hasVehicle(route.vehicleIndex())) {
            checkLabel(
                    () -> "/vehicleLabel",
                    route.vehicleLabel(),
                    request.vehicleOf(route).label(),
                    notes);
        } else {
            outOfRange(
                    "/vehicleIndex",
                    route.vehicleIndex(),
                    "vehicles",
                    request.vehicles().size(),
                    notes);
        }
        for (int i = 0; i < route.visits().size(); i++) {
            checkVisit(route.visits().get(i), i, request, notes);
        }
    }

    /** Checks the plan's own fields, not those of its routes. */
    static void check(Plan plan, Request request, Notes notes) {
        if (!request.label().isEmpty()) {
            checkLabel(() -> "/requestLabel", plan.requestLabel(), request.label(), notes);
        }
        for (int i = 0; i < plan.skippedShipments().size(); i++) {
            SkippedShipment skipped = plan.skippedShipments().get(i);
            String path = Pointer.skipped(i);
            if (request.hasShipment(skipped.index())) {
                checkLabel(
                        () -> path + "/label",
                        skipped.label(),
                        request.shipments().get(skipped.index()).label(),
                        notes);
            } else {
                outOfRange(
                        path + "/index",
                        skipped.index(),
                        "shipments",
                        request.shipments().size(),
                        notes);
            }
        }
    }

    private static void checkVisit(Visit visit, int i, Request request, Notes notes) {
        if (!request.hasShipment(visit.shipmentIndex())) {
            outOfRange(
                    Pointer.visit(i) + "/shipmentIndex",
                    visit.shipmentIndex(),
                    "shipments",
                    request.shipments().size(),
                    notes);
            return;
        }
        Shipment shipment = request.shipmentOf(visit);
        checkLabel(() -> Pointer.visit(i) + "/shipmentLabel", visit.shipmentLabel(), shipment.label(), notes);
        if (request.has(visit)) {
            checkLabel(
                    () -> Pointer.visit(i) + "/visitLabel",
                    visit.visitLabel(),
                    request.requestOf(visit).label(),
                    notes);
        } else {
            String alternatives =
                    (visit.isPickup() ? "pickups" : "deliveries") + " of shipment " + visit.shipmentIndex();
            outOfRange(
                    Pointer.visit(i) + "/visitRequestIndex",
                    visit.visitRequestIndex(),
                    alternatives,
                    shipment.alternatives(visit.isPickup()).size(),
                    notes);
        }
    }

    private static void checkLabel(Supplier<String> path, String stated, String asked, Notes notes) {
        if (!stated.isEmpty() && !stated.equals(asked)) {
            notes.differs(
                    REQUEST_MISMATCH,
                    path.get(),
                    asked,
                    stated,
                    "The label is \"%s\" here, but \"%s\" in the request. Is that this plan's request?",
                    stated,
                    asked);
        }
    }

    private static void outOfRange(String path, int index, String things, int count, Notes notes) {
        notes.differs(
                INDEX_OUT_OF_RANGE,
                path,
                "less than " + count,
                index,
                "Index %s isn't among the request's %s %s. Is that this plan's request?",
                index,
                count,
                things);
    }
}
