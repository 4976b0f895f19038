package dev.routebook.application.model.plan;

import dev.routebook.application.model.Ids;
import dev.routebook.application.model.route.RouteSummary;
import dev.routebook.domain.check.CheckedPlan;
import dev.routebook.domain.check.CheckedRoute;
import dev.routebook.domain.cost.Cost;
import dev.routebook.domain.finding.Findings;
import java.util.ArrayList;
import java.util.List;

/**
 * @param findings the plan's and its routes', with paths into the plan
 * @param routes in the response's order
 */
public record StoredPlan(PlanSummary summary, Findings findings, List<RouteSummary> routes) {
    public static StoredPlan first(PlanSummary summary, CheckedPlan plan) {
        List<RouteSummary> routes = new ArrayList<>();
        for (CheckedRoute it : plan.routes()) {
            routes.add(RouteSummary.of(
                    Ids.ofRoute(summary.id(), routes.size()),
                    summary.id(),
                    summary.fleet(),
                    1,
                    it.route(),
                    it.vehicleName(),
                    it.metrics(),
                    Cost.totalOf(it.cost()),
                    it.findings()));
        }
        return new StoredPlan(summary, plan.findings(), routes);
    }
}
