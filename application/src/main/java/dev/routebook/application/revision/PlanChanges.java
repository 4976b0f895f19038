package dev.routebook.application.revision;

import dev.routebook.application.store.Document;
import dev.routebook.application.store.IdempotencyKey;
import dev.routebook.application.store.PlanSummary;
import dev.routebook.application.store.ReportLog;
import dev.routebook.application.store.Revision;
import dev.routebook.application.store.StoredRoute;
import dev.routebook.domain.check.CheckedPlan;
import dev.routebook.domain.check.CheckedRoute;
import dev.routebook.domain.finding.Findings;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.Opaque;
import dev.routebook.domain.route.Route;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The store's side of changing a plan. It holds nothing between a read and a commit. */
public interface PlanChanges {
    /**
     * A plan's newest revision, as far as it differs from one that the caller has.
     *
     * @param isWhole whether these are all its parts, because the caller's revision is of no use
     * @param routes in the plan's order
     * @param request only if {@code hasNewRequest}, and it wasn't taken away
     */
    record Parts(
            PlanSummary summary,
            Findings ownFindings,
            Document<Plan> frame,
            boolean isWhole,
            List<StoredRoute> routes,
            boolean hasNewRequest,
            @Nullable Document<Request> request) {}

    /**
     * One revision to write.
     *
     * @param basedOn the revision that it was worked out from
     * @param revised the routes that get a revision of their own, by id, new ones included
     * @param reassessed the other routes whose findings change
     * @param newRequest {@code null} if the request stays
     * @param reportVersions those that the revised routes must still have; 0 for one that isn't listed
     */
    record Change(
            PlanSummary basedOn,
            Revision.Cause cause,
            String actor,
            CheckedPlan plan,
            Map<UUID, CheckedRoute> revised,
            Map<UUID, Findings> reassessed,
            @Nullable NewRequest newRequest,
            @Nullable IdempotencyKey key,
            Map<UUID, Integer> reportVersions) {

        Change after(Map<UUID, ReportLog> seen) {
            Map<UUID, Integer> versions = new HashMap<>();
            seen.forEach((routeId, log) -> versions.put(routeId, log.version()));
            return new Change(basedOn, cause, actor, plan, revised, reassessed, newRequest, key, versions);
        }
    }

    /**
     * @param json {@code null} to take the request away
     * @param mayRelabel whether it may give other labels to routes that aren't revised
     */
    record NewRequest(@Nullable Opaque json, boolean mayRelabel) {}

    record Committed(PlanSummary summary, List<StoredRoute> revised) {}

    /** Empty if there is no such plan. */
    Optional<Parts> since(UUID planId, @Nullable PlanSummary known);

    /** Writes all of it in one short transaction, or nothing if another revision or a report got in first, or the plan is gone. */
    Optional<Committed> commit(Change change);

    /** The id that a plan's route at that position has, or would get. */
    UUID routeId(UUID planId, int position);

    /** The route as it would be served. */
    Document<Route> unsaved(Route route);

    /**
     * The revision that an edit with this key made.
     *
     * @throws Refusal if the key was used for something else
     */
    Optional<Integer> revisionMadeWith(IdempotencyKey key);
}
