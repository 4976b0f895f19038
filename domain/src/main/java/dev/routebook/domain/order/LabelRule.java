package dev.routebook.domain.order;

import dev.routebook.domain.plan.SkippedShipment;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.Visit;
import org.jspecify.annotations.Nullable;

/** What people see a vehicle, an order or a visit called: the response's label, or else the request's, or else its displayName, or else none. */
public final class LabelRule {
    private LabelRule() {}

    public static String vehicle(Route route, @Nullable Request request) {
        return route.vehicleLabel().isEmpty() && request != null && request.hasVehicle(route.vehicleIndex())
                ? request.vehicleOf(route).name()
                : route.vehicleLabel();
    }

    public static String shipment(Visit visit, @Nullable Request request) {
        return shipment(visit.shipmentLabel(), visit.shipmentIndex(), request);
    }

    public static String shipment(SkippedShipment skipped, @Nullable Request request) {
        return shipment(skipped.label(), skipped.index(), request);
    }

    public static String visit(Visit visit, @Nullable Request request) {
        return visit.visitLabel().isEmpty() && request != null && request.has(visit)
                ? request.requestOf(visit).label()
                : visit.visitLabel();
    }

    private static String shipment(String stated, int index, @Nullable Request request) {
        return stated.isEmpty() && request != null && request.hasShipment(index)
                ? request.shipments().get(index).name()
                : stated;
    }
}
