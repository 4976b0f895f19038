package dev.routebook.domain.diff;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * What became of one shipment.
 *
 * @param label its own, or else that of its delivery or pickup
 * @param shipmentIndex its index after the change, or before it if it was removed
 * @param shift how much later its delivery starts, or its pickup if the delivery didn't move
 */
public record ShipmentChange(
        String label,
        int shipmentIndex,
        Kind change,
        @Nullable Carrier from,
        @Nullable Carrier to,
        @Nullable Duration shift) {
    public enum Kind {
        ADDED,
        REMOVED,
        MOVED,
        RESEQUENCED,
        RETIMED
    }

    public record Carrier(int vehicleIndex, String vehicleLabel) {
        /** Its label, or else its index. */
        public String name() {
            return vehicleLabel.isEmpty() ? Integer.toString(vehicleIndex) : vehicleLabel;
        }
    }
}
