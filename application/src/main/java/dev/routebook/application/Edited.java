package dev.routebook.application;

import dev.routebook.application.store.StoredRoute;
import dev.routebook.domain.finding.Findings;
import dev.routebook.domain.plan.Totals;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of an edit. If it changed nothing, {@code after} is {@code before}.
 *
 * @param planFindings those of the route's plan that belong to no single route, with paths into the plan
 * @param isPriced whether the plan has a request that shows its prices, from which costs are computed
 * @param plan {@code null} for a lone route
 */
public record Edited(
        StoredRoute before,
        StoredRoute after,
        Findings planFindings,
        boolean isPriced,
        @Nullable Outcome plan) {
    /** What the edit leaves of the route's plan. A dry run keeps the revision that the plan has. */
    public record Outcome(int revision, Totals totals, int skippedShipmentCount) {}

    public Edited(StoredRoute before, StoredRoute after, Findings planFindings, boolean isPriced) {
        this(before, after, planFindings, isPriced, null);
    }
}
