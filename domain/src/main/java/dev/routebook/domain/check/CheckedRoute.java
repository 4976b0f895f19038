package dev.routebook.domain.check;

import dev.routebook.domain.cost.Cost;
import dev.routebook.domain.cost.RouteTotals;
import dev.routebook.domain.finding.Findings;
import dev.routebook.domain.order.LabelRule;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.Metrics;
import dev.routebook.domain.route.Route;
import org.jspecify.annotations.Nullable;

/** A route that brings no ERROR. Only a check makes one, and the store takes nothing else. */
public final class CheckedRoute {
    private final Route route;
    private final String vehicleName;
    private final RouteTotals totals;
    private final Findings findings;

    CheckedRoute(Route route, @Nullable Request request, RouteTotals totals, Findings findings) {
        this.route = route;
        this.vehicleName = LabelRule.vehicle(route, request);
        this.totals = totals;
        this.findings = findings;
    }

    public Route route() {
        return route;
    }

    /** By the {@link LabelRule}. */
    public String vehicleName() {
        return vehicleName;
    }

    public Metrics metrics() {
        return totals.metrics();
    }

    /** {@code null} if it isn't known. */
    public @Nullable Cost cost() {
        return totals.cost();
    }

    /** With paths into the route. */
    public Findings findings() {
        return findings;
    }
}
