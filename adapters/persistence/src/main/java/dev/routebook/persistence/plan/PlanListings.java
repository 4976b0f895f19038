package dev.routebook.persistence.plan;

import dev.routebook.application.model.plan.PlanSummary;
import dev.routebook.application.model.plan.StoredPlan;
import dev.routebook.application.model.route.RouteSummary;
import dev.routebook.application.model.route.StoredRoute;
import dev.routebook.domain.finding.Findings;
import dev.routebook.domain.route.Metrics;
import dev.routebook.domain.route.Route;
import dev.routebook.persistence.document.Documents;
import dev.routebook.persistence.route.RouteDocument;
import dev.routebook.persistence.route.RouteRepository;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.UnaryOperator;

/** Lists a plan's routes and findings. Call within a transaction in which the plan doesn't change. */
@Singleton
public final class PlanListings {
    private final RouteRepository routes;
    private final Documents documents;

    /** What a route was at an earlier revision of its plan. Its revision is 0 if it wasn't there. */
    public record Earlier(int revision, Findings findings, UnaryOperator<RouteDocument> asItWas) {}

    PlanListings(RouteRepository routes, Documents documents) {
        this.routes = routes;
        this.documents = documents;
    }

    /** @param earlier by id, the routes that have changed since the revision that is wanted */
    public StoredPlan of(PlanColumns plan, PlanSummary summary, Map<UUID, Earlier> earlier) {
        List<RouteSummary> summaries = routes.summariesOf(plan.id).stream()
                .filter(now ->
                        !earlier.containsKey(now.id()) || earlier.get(now.id()).revision() > 0)
                .map(now -> earlier.containsKey(now.id()) ? asItWas(now, earlier.get(now.id())) : now)
                .toList();
        Map<UUID, Findings> findings = new HashMap<>();
        routes.findingsOf(plan.id).forEach(route -> findings.put(route.id(), documents.findings(route.findings())));
        earlier.forEach((id, route) -> findings.put(id, route.findings()));
        List<Findings> inOrder = summaries.stream()
                .map(route -> findings.getOrDefault(route.id(), Findings.NONE))
                .toList();
        return new StoredPlan(summary, Findings.ofPlan(documents.findings(plan.ownFindings), inOrder), summaries);
    }

    private RouteSummary asItWas(RouteSummary now, Earlier then) {
        StoredRoute stored = then.asItWas()
                .apply(routes.revision(now.id(), then.revision()).orElseThrow())
                .open(documents);
        Route route = stored.route().read();
        return RouteSummary.of(
                now.id(),
                now.planId(),
                now.fleet(),
                then.revision(),
                route,
                route.vehicleLabel().isEmpty() ? now.vehicleLabel() : route.vehicleLabel(),
                Metrics.of(route),
                stored.cost(),
                then.findings());
    }
}
