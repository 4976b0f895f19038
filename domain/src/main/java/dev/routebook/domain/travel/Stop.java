package dev.routebook.domain.travel;

import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.VisitRequest;
import dev.routebook.domain.route.Loads;
import dev.routebook.domain.route.Visit;

/** One of a shipment's pickups or deliveries, at no particular time. */
public record Stop(int shipmentIndex, boolean isPickup, int alternative) {
    public static Stop of(Visit visit) {
        return new Stop(visit.shipmentIndex(), visit.isPickup(), visit.visitRequestIndex());
    }

    public VisitRequest askedBy(Request request) {
        return request.shipments().get(shipmentIndex).alternatives(isPickup).get(alternative);
    }

    /** @throws ArithmeticException if it is out of the 64-bit range */
    public Loads demandIn(Request request) {
        return request.shipments().get(shipmentIndex).demandAt(isPickup, alternative);
    }
}
