package dev.routebook.application.revision;

import dev.routebook.application.store.StoredPlan;
import dev.routebook.application.store.StoredRoute;
import dev.routebook.domain.finding.Finding;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.request.Request;
import java.util.List;

/**
 * What operations made of a plan. After a dry run its revision, and those of its routes, are still the old ones.
 *
 * @param newViolations those that the edit added or worsened, with paths into the plan
 */
public record EditedPlan(
        StoredPlan plan,
        PlanDiff diff,
        List<StoredRoute> changedRoutes,
        List<Finding> newViolations,
        Plan contents,
        Request request) {}
