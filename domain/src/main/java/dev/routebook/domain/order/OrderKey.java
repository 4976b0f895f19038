package dev.routebook.domain.order;

import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.Shipment;
import org.jspecify.annotations.Nullable;

/**
 * Tells an order from every other of its plan.
 *
 * @param addedIn see {@link Shipment#addedIn}
 */
public record OrderKey(int shipmentIndex, int addedIn) {
    /** Of the order that has that index in the request. */
    public static OrderKey of(int shipmentIndex, @Nullable Request request) {
        return new OrderKey(
                shipmentIndex,
                request != null && request.hasShipment(shipmentIndex)
                        ? request.shipments().get(shipmentIndex).addedIn()
                        : 0);
    }

    /** False if its index is another order's there, or nobody's. */
    public boolean isIn(@Nullable Request request) {
        return request == null
                ? addedIn >= 0
                : request.hasShipment(shipmentIndex)
                        && request.shipments().get(shipmentIndex).mayBeAddedIn(addedIn);
    }
}
