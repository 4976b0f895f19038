package dev.routebook.domain.check;

import dev.routebook.domain.audit.Audit;
import dev.routebook.domain.finding.Findings;
import dev.routebook.domain.finding.Notes;
import dev.routebook.domain.route.Metrics;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.ShipmentVisits;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the rules about one route say of it, whatever the plan's other routes are.
 *
 * @param metrics {@code null} if the route is too broken to have any
 * @param capacity how many findings there was room to list
 * @param unknownFields the path of each name's first use
 */
record RouteReview(
        Route route, @Nullable Metrics metrics, Findings findings, int capacity, Map<String, String> unknownFields) {
    static RouteReview of(Route route, @Nullable Audit audit, int capacity) {
        Notes notes = new Notes(capacity);
        Metrics metrics = check(route, audit, 0, notes);
        return new RouteReview(route, metrics, notes.toFindings(), capacity, UnknownFieldRules.find(route));
    }

    boolean listsEnoughFor(int room) {
        return room <= capacity || findings.listed().size() < capacity;
    }

    static @Nullable Metrics check(Route route, @Nullable Audit audit, int served, Notes notes) {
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
            OrderRules.check(route, shipments, notes);
        }
        FigureRules.check(route, metrics, notes);
        PolylineRules.check(route, notes);
        EstimateRules.check(route, notes);
        if (audit != null) {
            audit.checkRoute(route, metrics, shipments, served, notes);
        }
        return metrics;
    }
}
