package dev.routebook.application.revision;

import dev.routebook.application.store.IdempotencyKey;
import dev.routebook.domain.check.CheckedPlan;
import org.jspecify.annotations.Nullable;

/**
 * What a change would make of a plan.
 *
 * @param newRequest {@code null} if the request stays
 */
record Proposal(
        CheckedPlan plan,
        PlanChanges.@Nullable NewRequest newRequest,
        @Nullable IdempotencyKey key) {
    Proposal(CheckedPlan plan, PlanChanges.@Nullable NewRequest newRequest) {
        this(plan, newRequest, null);
    }
}
