package dev.routebook.application.store;

import dev.routebook.domain.finding.Findings;
import dev.routebook.domain.route.Metrics;
import dev.routebook.domain.route.Route;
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

    /** Of a route that is unused or timed. */
    public static RouteSummary of(
            UUID id, @Nullable UUID planId, int revision, Route route, Metrics metrics, Findings findings) {
        return new RouteSummary(
                id,
                planId,
                revision,
                route.vehicleIndex(),
                route.vehicleLabel(),
                route.isUsed() ? route.start() : null,
                route.isUsed() ? route.end() : null,
                route.visits().size(),
                metrics,
                route.routeTotalCost(),
                FindingCounts.of(findings));
    }

    public boolean isUsed() {
        return vehicleStartTime != null;
    }
}
