package dev.routebook.application.store;

import dev.routebook.application.search.Page;
import dev.routebook.application.search.PageRequest;
import dev.routebook.domain.check.CheckedRoute;
import java.util.Optional;
import java.util.UUID;

/** Keeps routes and their revisions. Each call is atomic, and throws {@link StoreUnavailable} if the store is away. */
public interface RouteStore {
    /** @throws Refusal if the idempotency key was used for something else */
    Added<StoredRoute> add(CheckedRoute route, Filing filing);

    Optional<StoredRoute> find(UUID id);

    Optional<StoredRoute> find(UUID id, int revision);

    /** Newest first. Empty if there is no such route. */
    Optional<Page<Revision>> revisions(UUID id, PageRequest page);

    /** The stored revision as it would look with this route, which isn't saved. */
    StoredRoute preview(StoredRoute current, CheckedRoute route);

    /** Makes a lone route's next revision, unless {@code seen} is no longer its newest, or a report has come. */
    Optional<StoredRoute> reviseLone(
            StoredRoute seen, int reportVersion, CheckedRoute route, Revision.Cause cause, String actor);

    /** Removes a lone route, unless it has another revision by now. */
    boolean deleteLone(StoredRoute seen);
}
