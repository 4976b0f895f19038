package dev.routebook.application.revision;

import dev.routebook.application.refusal.Refusal;
import dev.routebook.application.store.PlanSummary;
import java.util.UUID;
import java.util.function.Predicate;

/**
 * Who changes which plan, and on what condition.
 *
 * @param basedOn accepts the states of the plan that the caller is prepared to change
 */
public record PlanEdit(UUID planId, Predicate<PlanSummary> basedOn, String actor) {
    void require(PlanSummary plan) {
        if (!basedOn.test(plan)) {
            throw Refusal.stalePlan(plan.revision());
        }
    }
}
