package dev.routebook.application.revision;

import dev.routebook.application.store.IdempotencyKey;
import dev.routebook.application.store.ReportLog;
import dev.routebook.domain.check.CheckedPlan;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What a change would make of a plan.
 *
 * @param newRequest {@code null} if the request stays
 * @param reports those that it was worked out from, by route, or {@code null} if it took no notice of any
 */
record Proposal(
        CheckedPlan plan,
        PlanChanges.@Nullable NewRequest newRequest,
        @Nullable IdempotencyKey key,
        @Nullable Map<UUID, ReportLog> reports) {

    Proposal(CheckedPlan plan, PlanChanges.@Nullable NewRequest newRequest) {
        this(plan, newRequest, null, null);
    }
}
