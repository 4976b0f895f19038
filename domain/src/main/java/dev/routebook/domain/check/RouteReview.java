package dev.routebook.domain.check;

import static java.util.Objects.requireNonNull;

import dev.routebook.domain.audit.Audit;
import dev.routebook.domain.cost.Costing;
import dev.routebook.domain.cost.RouteTotals;
import dev.routebook.domain.finding.Findings;
import dev.routebook.domain.finding.Notes;
import dev.routebook.domain.finding.Subject;
import dev.routebook.domain.route.Metrics;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.ShipmentVisits;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the rules about one route say of it, whatever the plan's other routes are.
 *
 * @param totals {@code null} if the route is too broken to have any
 * @param capacity how many findings there was room to list
 * @param unknownFields each name's first use
 */
record RouteReview(
        Route route,
        @Nullable RouteTotals totals,
        Findings findings,
        int capacity,
        Map<String, Subject> unknownFields) {
    static RouteReview of(Route route, @Nullable Audit audit, Costing costing, int capacity) {
        Notes notes = new Notes(capacity, route.visits());
        Metrics metrics = check(route, audit, notes);
        RouteTotals totals = metrics == null ? null : new RouteTotals(metrics, costing.of(route, metrics));
        if (totals != null && route.isUsed() && costing.canPrice(route)) {
            CostRules.check(route, requireNonNull(totals.cost()), notes);
        }
        return new RouteReview(route, totals, notes.toFindings(), capacity, UnknownFieldRules.find(route));
    }

    boolean listsEnoughFor(int room) {
        return room <= capacity || findings.listed().size() < capacity;
    }

    static @Nullable Metrics check(Route route, @Nullable Audit audit, Notes notes) {
        if (route.isUsed() && !route.isTimed()) {
            ShapeRules.explain(route, notes);
            return null;
        }
        Map<Integer, ShipmentVisits> shipments = ShipmentVisits.of(route);
        Metrics metrics = Metrics.ZERO;
        SignRules.check(route, notes);
        if (route.isUsed()) {
            metrics = Metrics.of(route, shipments.size());
            TimeRules.check(route, notes);
            BreakRules.check(route, notes);
            LoadRules.check(route, notes);
            VisitOrderRules.check(route, shipments, notes);
        }
        FigureRules.check(route, metrics, notes);
        PolylineRules.check(route, audit == null ? null : audit.request(), notes);
        EstimateRules.check(route, notes);
        if (audit != null) {
            audit.checkRoute(route, metrics, shipments, notes);
        }
        return metrics;
    }
}
