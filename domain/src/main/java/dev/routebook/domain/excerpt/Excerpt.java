package dev.routebook.domain.excerpt;

import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.RideLimit;
import dev.routebook.domain.request.Shipment;
import dev.routebook.domain.route.Loads;
import java.util.AbstractList;
import java.util.Collections;
import java.util.List;

/**
 * As much of a request as following one route needs. It gives the same forecast as the whole.
 *
 * @param part has only that vehicle, those shipments, and the matrices' cells between their places
 * @param shipmentIndices those of its shipments in the whole request, in order
 */
public record Excerpt(Request part, int vehicleIndex, List<Integer> shipmentIndices) {
    private static final Shipment LEFT_OUT = new Shipment(
            "",
            "",
            List.of(),
            List.of(),
            Loads.NONE,
            null,
            List.of(),
            List.of(),
            List.of(),
            RideLimit.NONE,
            "",
            true,
            0,
            List.of(),
            0);

    /** With the vehicle and the shipments at their own indices. It says nothing true of any others. */
    public Request toRequest() {
        List<Shipment> shipments = new AbstractList<>() {
            @Override
            public Shipment get(int index) {
                int position = Collections.binarySearch(shipmentIndices, index);
                return position < 0 ? LEFT_OUT : part.shipments().get(position);
            }

            @Override
            public int size() {
                return shipmentIndices.isEmpty() ? 0 : shipmentIndices.get(shipmentIndices.size() - 1) + 1;
            }
        };
        return part.with(
                shipments, Collections.nCopies(vehicleIndex + 1, part.vehicles().get(0)));
    }
}
