package dev.routebook.domain.route;

import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A pickup or a delivery. It lasts until the next transition starts. */
public record Visit(
        int shipmentIndex,
        boolean isPickup,
        int visitRequestIndex,
        @Nullable Instant startTime,
        Loads loadDemands,
        @Nullable Duration detour,
        String shipmentLabel,
        String visitLabel,
        Extras extras) {

    public Visit retimed(Instant start, @Nullable Duration newDetour) {
        return new Visit(
                shipmentIndex,
                isPickup,
                visitRequestIndex,
                start,
                loadDemands,
                newDetour,
                shipmentLabel,
                visitLabel,
                extras);
    }

    Visit withoutPerishableFields() {
        return new Visit(
                shipmentIndex,
                isPickup,
                visitRequestIndex,
                startTime,
                loadDemands,
                detour,
                shipmentLabel,
                visitLabel,
                extras.withoutPerishable());
    }
}
