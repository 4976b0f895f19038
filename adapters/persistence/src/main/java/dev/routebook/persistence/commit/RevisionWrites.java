package dev.routebook.persistence.commit;

import dev.routebook.application.model.plan.PlanSummary;
import dev.routebook.application.port.Change;
import dev.routebook.domain.check.CheckedPlan;
import dev.routebook.persistence.document.Documents;
import dev.routebook.persistence.document.UnroutedOrders;
import dev.routebook.persistence.plan.PlanDocumentRepository;
import dev.routebook.persistence.plan.PlanRepository;
import dev.routebook.persistence.plan.PlanRow;
import dev.routebook.persistence.progress.Following;
import dev.routebook.persistence.progress.ProgressRows;
import dev.routebook.persistence.route.PackedRoute;
import dev.routebook.persistence.route.RouteRepository;
import dev.routebook.persistence.route.RouteRow;
import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.function.BooleanSupplier;

/** Writes a plan's next revision over its newest, once {@link HistoryWrites} has kept what that replaces. */
@Singleton
final class RevisionWrites {
    private final PlanRepository plans;
    private final PlanDocumentRepository planDocuments;
    private final RouteRepository routes;
    private final HistoryWrites history;
    private final RequestWrites requests;
    private final ProgressRows progress;
    private final PostgresIdempotencyStore keys;
    private final DayWrites days;

    RevisionWrites(
            PlanRepository plans,
            PlanDocumentRepository planDocuments,
            RouteRepository routes,
            HistoryWrites history,
            RequestWrites requests,
            ProgressRows progress,
            PostgresIdempotencyStore keys,
            DayWrites days) {
        this.days = days;
        this.plans = plans;
        this.planDocuments = planDocuments;
        this.routes = routes;
        this.history = history;
        this.requests = requests;
        this.progress = progress;
        this.keys = keys;
    }

    BooleanSupplier prepare(Change.RevisePlan change) {
        CheckedPlan plan = change.plan();
        PlanSummary next = change.next();
        UUID id = next.id();
        byte[] frame = Documents.packFrame(plan.plan());
        UnroutedOrders unrouted = UnroutedOrders.of(plan.plan(), plan.request());
        Map<UUID, PackedRoute> revised = new LinkedHashMap<>();
        change.revised().forEach((routeId, route) -> revised.put(routeId, PackedRoute.of(route, plan.request())));
        Runnable request = requests.prepare(change);
        Map<Integer, String> labels = DayWrites.labelsIn(change);
        return () -> {
            days.lockSourcesBefore(id, change.day().carrying());
            PlanRow row = plans.lockedIfStill(change.seen()).orElse(null);
            if (row == null
                    || !holdsRoutesOf(change)
                    || !days.holds(change)
                    || !keys.claim(next.fleet(), change.key(), id, next.revision(), next.updateTime())) {
                return false;
            }
            Following before = progress.followingOf(id, next.updateTime());
            history.keepWhatIsReplacedBy(change, frame);
            planDocuments.replaceFrame(id, frame, unrouted);

            change.reassessed().forEach(routes::reassess);
            row.revise(next, plan, change.cause(), change.actor());
            revised.forEach((routeId, packed) -> write(routeId, packed, change));
            request.run();
            days.write(change, before, RequestWrites.touchedBy(change), labels);
            return true;
        };
    }

    /** Locks the routes to revise, and returns whether their reports are still those that the change saw. */
    private boolean holdsRoutesOf(Change.RevisePlan change) {
        Set<UUID> held = new TreeSet<>(change.revised().keySet());
        Optional.ofNullable(change.day().reports())
                .ifPresent(reports -> held.add(reports.outlook().routeId()));
        held.forEach(routeId -> routes.findById(routeId, LockModeType.PESSIMISTIC_WRITE));
        return progress.areStillAt(held, change.reportVersions());
    }

    /** A vehicle that the plan's response left out has no row yet. */
    private void write(UUID routeId, PackedRoute packed, Change.RevisePlan change) {
        PlanSummary plan = change.next();
        routes.findByIdOptional(routeId)
                .ifPresentOrElse(
                        row -> row.revise(packed, change.cause().forRoute(), change.actor(), plan.updateTime()),
                        () -> routes.persist(RouteRow.first(
                                routeId, plan.id(), plan.filing(), packed, change.actor(), plan.updateTime())));
    }
}
