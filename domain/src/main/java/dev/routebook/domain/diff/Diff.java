package dev.routebook.domain.diff;

import dev.routebook.domain.check.CheckedPlan;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.plan.Totals;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.Metrics;
import dev.routebook.domain.route.Route;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** From one checked plan or revision to another. Shipments that didn't change are left out, and so is a cost that isn't known. */
public record Diff(
        Metrics before,
        Metrics after,
        @Nullable Double costBefore,
        @Nullable Double costAfter,
        List<ShipmentChange> shipments) {
    /** @param request gives the labels that the plan leaves out */
    public record Side(Plan plan, @Nullable Request request, Totals totals) {
        public static Side of(CheckedPlan checked) {
            return new Side(checked.plan(), checked.request(), checked.totals());
        }
    }

    public static Diff between(Side before, Side after) {
        return new Diff(
                before.totals.aggregatedRouteMetrics(),
                after.totals.aggregatedRouteMetrics(),
                before.totals.totalCost(),
                after.totals.totalCost(),
                new ShipmentChanges(before.plan, before.request, after.plan, after.request).list());
    }

    public static Diff between(
            Route before,
            @Nullable Double costBefore,
            Route after,
            @Nullable Double costAfter,
            @Nullable Request request) {
        return new Diff(
                Metrics.of(before),
                Metrics.of(after),
                costBefore,
                costAfter,
                new ShipmentChanges(Plan.of(List.of(before)), request, Plan.of(List.of(after)), request).list());
    }

    public Metrics change() {
        return after.changeSince(before);
    }

    /** Subtracted as decimals, so that 0.3 less 0.1 is 0.2. */
    public @Nullable Double costChange() {
        return costBefore == null || costAfter == null
                ? null
                : BigDecimal.valueOf(costAfter)
                        .subtract(BigDecimal.valueOf(costBefore))
                        .doubleValue();
    }
}
