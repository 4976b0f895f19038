package dev.routebook.application.store;

import dev.routebook.domain.route.Metrics;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The key figures of a route's newest revision. An unused route has no times. */
public record RouteSummary(
        UUID id,
        @Nullable UUID planId,
        int revision,
        int vehicleIndex,
        String vehicleLabel,
        @Nullable Instant vehicleStartTime,
        @Nullable Instant vehicleEndTime,
        int visitCount,
        Metrics metrics,
        double routeTotalCost,
        FindingCounts findingCounts) {

    public boolean isUsed() {
        return vehicleStartTime != null;
    }
}
