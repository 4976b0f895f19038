package dev.routebook.application.model.route;

import dev.routebook.application.call.Fleet;
import dev.routebook.application.model.FindingCounts;
import dev.routebook.domain.finding.Findings;
import dev.routebook.domain.route.Metrics;
import dev.routebook.domain.route.Route;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The key figures of a route's newest revision. An unused route has no times, and a cost that isn't known is absent. */
public record RouteSummary(
        UUID id,
        @Nullable UUID planId,
        Fleet fleet,
        int revision,
        int vehicleIndex,
        String vehicleLabel,
        @Nullable Instant vehicleStartTime,
        @Nullable Instant vehicleEndTime,
        int visitCount,
        Metrics metrics,
        @Nullable Double routeTotalCost,
        FindingCounts findingCounts) {

    /** Of a route that is unused or timed. */
    public static RouteSummary of(
            UUID id,
            @Nullable UUID planId,
            Fleet fleet,
            int revision,
            Route route,
            String vehicleName,
            Metrics metrics,
            @Nullable Double cost,
            Findings findings) {
        return new RouteSummary(
                id,
                planId,
                fleet,
                revision,
                route.vehicleIndex(),
                vehicleName,
                route.isUsed() ? route.start() : null,
                route.isUsed() ? route.end() : null,
                route.visits().size(),
                metrics,
                cost,
                FindingCounts.of(findings));
    }

    public boolean isUsed() {
        return vehicleStartTime != null;
    }
}
