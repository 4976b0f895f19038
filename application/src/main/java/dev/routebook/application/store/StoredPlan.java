package dev.routebook.application.store;

import dev.routebook.domain.finding.Findings;
import java.util.List;

/**
 * @param findings the plan's and its routes', with paths into the plan
 * @param routes in the response's order
 */
public record StoredPlan(PlanSummary summary, Findings findings, List<RouteSummary> routes) {}
