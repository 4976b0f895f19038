package dev.routebook.application.store;

import dev.routebook.domain.check.CheckedPlan;
import dev.routebook.domain.plan.Source;
import dev.routebook.domain.route.Opaque;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Keeps plans. Each call is atomic, and throws {@link StoreUnavailable} if the store is away. */
public interface PlanStore {
    /** @throws Refusal if the idempotency key was used for something else, or the plan to supersede isn't active */
    Added<StoredPlan> add(CheckedPlan plan, @Nullable Opaque request, Source source, Filing filing);

    Optional<PlanSummary> summary(UUID id);

    /**
     * Changes a plan's labels and status, unless it is no longer as it was seen.
     *
     * @param standing {@code null} to leave the status
     * @throws Refusal if the plan to supersede isn't active
     */
    Optional<PlanSummary> refile(PlanSummary seen, Labels labels, @Nullable Standing standing);

    /**
     * Removes it with its routes and all their revisions, and returns whether it did.
     *
     * @param seen if given, a plan that is no longer so stays
     */
    boolean delete(UUID id, @Nullable PlanSummary seen);
}
