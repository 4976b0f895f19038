package dev.routebook.application.store;

import dev.routebook.application.search.Page;
import dev.routebook.application.search.PageRequest;
import dev.routebook.domain.check.CheckedPlan;
import dev.routebook.domain.check.CheckedRoute;
import dev.routebook.domain.finding.Findings;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;

/** Keeps routes and their revisions. Each call is atomic, and throws {@link StoreUnavailable} if the store is away. */
public interface RouteStore {
    /** @throws Refusal if the idempotency key was used for something else */
    Added<StoredRoute> add(CheckedRoute route, Filing filing);

    Optional<StoredRoute> find(UUID id);

    Optional<StoredRoute> find(UUID id, int revision);

    /** Newest first. Empty if there is no such route. */
    Optional<Page<Revision>> revisions(UUID id, PageRequest page);

    /** Runs the work while no one else can change the route or its plan. Empty if there is no such route. */
    <T> Optional<T> edit(UUID id, Function<Draft, T> work);

    /** Returns whether there was such a route outside any plan. */
    boolean deleteLone(UUID id);

    /** A route that is held for an edit. What is saved is committed when the work returns. */
    interface Draft {
        StoredRoute current();

        /** The route's plan, with its request; empty for a lone route. */
        Optional<PlanContents> plan();

        /** The findings of the route's plan that belong to no single route. */
        Findings planFindings();

        /** The current revision as it would look with this route, which isn't saved. */
        StoredRoute preview(CheckedRoute route);

        /** Makes the next revision. */
        StoredRoute save(CheckedRoute route, Revision.Cause cause, String actor);

        /** Brings the plan's totals, and its other routes' findings, up to date with a new revision. */
        void save(CheckedPlan plan);
    }
}
