package dev.routebook.domain.diff;

import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.plan.Totals;
import dev.routebook.domain.route.Metrics;
import dev.routebook.domain.route.Route;
import java.math.BigDecimal;
import java.util.List;

/** From one checked plan or revision to another. Shipments that didn't change are left out. */
public record Diff(Metrics before, Metrics after, double costBefore, double costAfter, List<ShipmentChange> shipments) {
    public static Diff between(Plan before, Totals totalsBefore, Plan after, Totals totalsAfter) {
        return new Diff(
                totalsBefore.aggregatedRouteMetrics(),
                totalsAfter.aggregatedRouteMetrics(),
                totalsBefore.totalCost(),
                totalsAfter.totalCost(),
                new ShipmentChanges(before, after).list());
    }

    public static Diff between(Route before, Route after) {
        return new Diff(
                Metrics.of(before),
                Metrics.of(after),
                before.routeTotalCost(),
                after.routeTotalCost(),
                new ShipmentChanges(Plan.of(List.of(before)), Plan.of(List.of(after))).list());
    }

    public Metrics change() {
        return after.changeSince(before);
    }

    /** Subtracted as decimals, so that 0.3 less 0.1 is 0.2. */
    public double costChange() {
        return BigDecimal.valueOf(costAfter)
                .subtract(BigDecimal.valueOf(costBefore))
                .doubleValue();
    }
}
