package dev.routebook.domain.plan;

import dev.routebook.domain.route.Extras;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A shipment that no route performs. */
public record SkippedShipment(int index, String label, List<Reason> reasons, Extras extras) {
    public SkippedShipment {
        reasons = List.copyOf(reasons);
    }

    /** @param code the name of Google's reason code, its number if that has no known name, or empty */
    public record Reason(
            String code, @Nullable Integer exampleVehicleIndex, String exampleExceededCapacityType, Extras extras) {}
}
