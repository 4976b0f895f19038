package dev.routebook.domain.route;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Where on a route a shipment is picked up and delivered.
 *
 * @param pickup the index of its first pickup among the route's visits, or {@link #NEVER}
 * @param delivery the index of its first delivery, or {@link #NEVER}
 */
public record ShipmentVisits(int shipmentIndex, int pickup, int delivery) {
    public static final int NEVER = -1;

    /** The route's shipments by their index, in the order of their first visits. */
    public static Map<Integer, ShipmentVisits> of(Route route) {
        List<Visit> visits = route.visits();
        Map<Integer, ShipmentVisits> shipments = new LinkedHashMap<>(2 * visits.size());
        for (int i = 0; i < visits.size(); i++) {
            Visit visit = visits.get(i);
            int shipment = visit.shipmentIndex();
            shipments.merge(
                    shipment,
                    visit.isPickup() ? new ShipmentVisits(shipment, i, NEVER) : new ShipmentVisits(shipment, NEVER, i),
                    ShipmentVisits::followedBy);
        }
        return shipments;
    }

    public boolean hasPickup() {
        return pickup != NEVER;
    }

    public boolean hasDelivery() {
        return delivery != NEVER;
    }

    public boolean hasBoth() {
        return hasPickup() && hasDelivery();
    }

    public int first() {
        return hasBoth() ? Math.min(pickup, delivery) : Math.max(pickup, delivery);
    }

    private ShipmentVisits followedBy(ShipmentVisits later) {
        return new ShipmentVisits(
                shipmentIndex, hasPickup() ? pickup : later.pickup, hasDelivery() ? delivery : later.delivery);
    }
}
