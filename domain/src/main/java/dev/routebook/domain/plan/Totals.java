package dev.routebook.domain.plan;

import dev.routebook.domain.route.Costs;
import dev.routebook.domain.route.Metrics;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** What a plan adds up to. Always computed, unlike {@link StatedTotals}. Without a used route it has no times. */
public record Totals(
        Metrics aggregatedRouteMetrics,
        int usedVehicleCount,
        int skippedMandatoryShipmentCount,
        @Nullable Instant earliestVehicleStartTime,
        @Nullable Instant latestVehicleEndTime,
        Costs costs,
        double totalCost) {}
