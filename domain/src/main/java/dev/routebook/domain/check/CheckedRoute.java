package dev.routebook.domain.check;

import dev.routebook.domain.finding.Findings;
import dev.routebook.domain.route.Metrics;
import dev.routebook.domain.route.Route;

/** A route that brings no ERROR. Only a check makes one, and the store takes nothing else. */
public final class CheckedRoute {
    private final Route route;
    private final Metrics metrics;
    private final Findings findings;

    CheckedRoute(Route route, Metrics metrics, Findings findings) {
        this.route = route;
        this.metrics = metrics;
        this.findings = findings;
    }

    public Route route() {
        return route;
    }

    public Metrics metrics() {
        return metrics;
    }

    /** With paths into the route. */
    public Findings findings() {
        return findings;
    }
}
