package dev.routebook.application;

import static java.util.Objects.requireNonNullElse;

import dev.routebook.application.refusal.Refusal;
import dev.routebook.application.revision.PlanHistory;
import dev.routebook.application.revision.Reviser;
import dev.routebook.application.search.Page;
import dev.routebook.application.search.PageRequest;
import dev.routebook.application.store.Added;
import dev.routebook.application.store.Document;
import dev.routebook.application.store.Filing;
import dev.routebook.application.store.Revision;
import dev.routebook.application.store.RouteStore;
import dev.routebook.application.store.StoredRoute;
import dev.routebook.application.telemetry.Telemetry;
import dev.routebook.application.telemetry.Telemetry.UseCase;
import dev.routebook.domain.check.CheckedRoute;
import dev.routebook.domain.check.Checker;
import dev.routebook.domain.check.Contradiction;
import dev.routebook.domain.diff.Diff;
import dev.routebook.domain.finding.Findings;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.Route;
import java.util.Optional;
import java.util.UUID;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Stores lone routes, and reads any route and its history. An id that names nothing is a {@link Refusal}. */
public final class Routes {
    private final RouteStore store;
    private final PlanHistory plans;
    private final Reviser reviser;
    private final Telemetry telemetry;

    public Routes(RouteStore store, PlanHistory plans, Reviser reviser, Telemetry telemetry) {
        this.store = store;
        this.plans = plans;
        this.reviser = reviser;
        this.telemetry = telemetry;
    }

    /** @throws Contradiction if the route has an ERROR */
    public StoredRoute store(Route route, Findings fromReading, Filing filing) {
        return telemetry.time(UseCase.STORE_ROUTE, () -> {
            CheckedRoute checked = Checker.check(route, fromReading).orRefuse();
            Added<StoredRoute> added = store.add(checked, filing);
            if (!added.isRetry()) {
                telemetry.stored(1, route.visits().size());
                telemetry.found(checked.findings());
            }
            return added.stored();
        });
    }

    /** @param revision {@code null} for the newest */
    public StoredRoute get(UUID id, @Nullable Integer revision) {
        return telemetry.time(
                UseCase.READ_ROUTE,
                () -> revision == null
                        ? newest(id)
                        : store.find(id, revision)
                                .orElseThrow(() -> Refusal.notFound(
                                        "Route " + id + " has no revision " + revision + ". Its revisions are 1 to "
                                                + newest(id).revision() + ".")));
    }

    /** The request of the route's plan, if there is one. One that was attached later may not fit an earlier revision. */
    public @Nullable Request requestOf(StoredRoute route) {
        return Optional.ofNullable(route.planId())
                .flatMap(planId -> plans.request(planId, null))
                .map(Document::read)
                .filter(request -> request.covers(route.route().read()))
                .orElse(null);
    }

    public Page<Revision> revisions(UUID id, PageRequest page) {
        return telemetry
                .time(UseCase.READ_ROUTE, () -> store.revisions(id, page))
                .orElseThrow(() -> Refusal.noSuch("route", id));
    }

    /**
     * @param from by default the revision before {@code to}
     * @param to by default the newest
     */
    public Diff diff(UUID id, @Nullable Integer from, @Nullable Integer to) {
        return telemetry.time(UseCase.DIFF, () -> {
            StoredRoute after = get(id, to);
            StoredRoute before = get(id, requireNonNullElse(from, Math.max(1, after.revision() - 1)));
            return Diff.between(before.route().read(), after.route().read());
        });
    }

    public void delete(UUID id) {
        delete(id, revision -> true);
    }

    /** @param basedOn accepts the revisions that the caller is prepared to delete */
    public void delete(UUID id, IntPredicate basedOn) {
        telemetry.time(
                UseCase.DELETE_ROUTE,
                () -> reviser.untilCommitted(() -> {
                    StoredRoute seen = newest(id);
                    if (seen.planId() != null) {
                        throw Refusal.conflict(
                                Refusal.Clash.ROUTE_IN_PLAN,
                                "This route belongs to plan " + seen.planId()
                                        + ". Delete the plan, or replace the route with an unused one.");
                    }
                    if (!basedOn.test(seen.revision())) {
                        throw Refusal.stale(seen.revision());
                    }
                    return store.deleteLone(seen) ? Optional.of(seen) : Optional.empty();
                }));
    }

    private StoredRoute newest(UUID id) {
        return store.find(id).orElseThrow(() -> Refusal.noSuch("route", id));
    }
}
