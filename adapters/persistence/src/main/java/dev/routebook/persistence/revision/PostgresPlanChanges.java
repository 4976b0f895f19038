package dev.routebook.persistence.revision;

import dev.routebook.application.event.Event;
import dev.routebook.application.revision.PlanChanges;
import dev.routebook.application.store.Document;
import dev.routebook.application.store.IdempotencyKey;
import dev.routebook.application.store.PlanSummary;
import dev.routebook.application.store.Revision;
import dev.routebook.application.store.StoredRoute;
import dev.routebook.domain.check.CheckedPlan;
import dev.routebook.domain.route.Route;
import dev.routebook.formats.json.JsonWriter;
import dev.routebook.persistence.Database;
import dev.routebook.persistence.IdempotencyKeys;
import dev.routebook.persistence.column.Ids;
import dev.routebook.persistence.document.Documents;
import dev.routebook.persistence.document.IndexedOrders;
import dev.routebook.persistence.document.Packing;
import dev.routebook.persistence.event.Outbox;
import dev.routebook.persistence.plan.PlanDocumentRepository;
import dev.routebook.persistence.plan.PlanRepository;
import dev.routebook.persistence.progress.ProgressRows;
import dev.routebook.persistence.progress.RiskRows;
import dev.routebook.persistence.route.PackedRoute;
import dev.routebook.persistence.route.RouteDocument;
import dev.routebook.persistence.route.RouteRepository;
import dev.routebook.persistence.route.RouteRow;
import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Commits write the newest revision over the one before it, which the schema's triggers keep. */
@Singleton
final class PostgresPlanChanges implements PlanChanges {
    private static final Set<Revision.Cause> OF_PLANS_ONLY =
            Set.of(Revision.Cause.RESTORE, Revision.Cause.EDIT, Revision.Cause.REPLAN);

    private final Database database;
    private final PlanRepository plans;
    private final PlanRevisionRepository revisions;
    private final PlanDocumentRepository planDocuments;
    private final ReplacedDocumentRepository replacedDocuments;
    private final RouteRepository routes;
    private final Documents documents;
    private final Ids ids;
    private final ReplacedRouteRepository replacedRoutes;
    private final IdempotencyKeys keys;
    private final ProgressRows progress;
    private final RiskRows risks;
    private final Outbox outbox;

    PostgresPlanChanges(
            Database database,
            PlanRepository plans,
            PlanRevisionRepository revisions,
            PlanDocumentRepository planDocuments,
            ReplacedDocumentRepository replacedDocuments,
            RouteRepository routes,
            Documents documents,
            Ids ids,
            ReplacedRouteRepository replacedRoutes,
            IdempotencyKeys keys,
            ProgressRows progress,
            RiskRows risks,
            Outbox outbox) {
        this.replacedRoutes = replacedRoutes;
        this.keys = keys;
        this.database = database;
        this.plans = plans;
        this.revisions = revisions;
        this.planDocuments = planDocuments;
        this.replacedDocuments = replacedDocuments;
        this.routes = routes;
        this.documents = documents;
        this.ids = ids;
        this.progress = progress;
        this.risks = risks;
        this.outbox = outbox;
    }

    @Override
    public Optional<Parts> since(UUID id, @Nullable PlanSummary known) {
        return database.snapshot(() -> plans.findByIdOptional(id).map(plan -> {
            int from = known != null
                            && revisions
                                    .at(id, known.revision())
                                    .filter(then -> then.toSummary().isSameRevisionAs(known))
                                    .isPresent()
                    ? known.revision()
                    : 0;
            boolean isWhole = from == 0;
            boolean hasNewRequest = isWhole || replacedDocuments.hasChangedSince(id, ReplacedDocumentRow.REQUEST, from);
            return new Parts(
                    plan.toSummary(),
                    documents.findings(plan.ownFindings),
                    documents.frame(planDocuments.frameOf(id)),
                    isWhole,
                    RouteDocument.openAll(isWhole ? routes.documentsOf(id) : routes.changedSince(id, from), documents),
                    hasNewRequest,
                    hasNewRequest
                            ? planDocuments
                                    .requestOf(id)
                                    .map(documents::request)
                                    .orElse(null)
                            : null);
        }));
    }

    @Override
    public Optional<Committed> commit(Change change) {
        // Writing and compressing come first, so that they hold no connection.
        CheckedPlan plan = change.plan();
        UUID id = change.basedOn().id();
        byte[] frame = Documents.packFrame(plan.plan());
        IndexedOrders skipped = IndexedOrders.skippedBy(plan.plan(), plan.request());
        Map<UUID, PackedRoute> revised = new LinkedHashMap<>();
        change.revised().forEach((routeId, route) -> revised.put(routeId, PackedRoute.of(route, plan.request())));
        NewRequest newRequest = change.newRequest();
        byte[] request = newRequest == null || newRequest.json() == null
                ? null
                : Packing.pack(newRequest.json().bytes());
        Map<UUID, IndexedOrders> relabelled =
                newRequest == null || !newRequest.mayRelabel() ? Map.of() : ordersOfEachRoute(id, plan);
        // The first release fails on a route's revision whose cause it doesn't know.
        Revision.Cause routeCause = OF_PLANS_ONLY.contains(change.cause()) ? Revision.Cause.REPLACE : change.cause();

        return database.transaction(() -> plans.lockedAt(change.basedOn())
                .filter(row -> holdsRoutesOf(change))
                .filter(row -> keys.claimForEdit(change.key(), id, row.revision() + 1, ids.now()))
                .map(row -> {
                    row.revise(plan, change.cause(), change.actor(), ids.now());
                    // The triggers file what is replaced under the plan's new number.
                    plans.flush();
                    PlanSummary summary = row.toSummary();
                    planDocuments.replaceFrame(id, frame, skipped);
                    if (newRequest != null) {
                        planDocuments.replaceRequest(id, request);
                    }
                    relabelled.forEach(routes::index);
                    change.reassessed().forEach(routes::reassess);
                    List<StoredRoute> stored = new ArrayList<>();
                    revised.forEach((routeId, packed) -> {
                        Optional<RouteRow> known = routes.findByIdOptional(routeId);
                        RouteRow route = known.orElseGet(() -> RouteRow.added(routeId, summary));
                        route.revise(
                                packed,
                                known.isPresent() ? routeCause : Revision.Cause.CREATE,
                                change.actor(),
                                summary.updateTime());
                        if (known.isEmpty()) {
                            routes.persist(route);
                            replacedRoutes.noteAdded(id, summary.revision(), routeId);
                        }
                        stored.add(route.toStored(packed));
                    });
                    if (newRequest != null) {
                        risks.lookAgainAtPlan(id, ids.now());
                    } else {
                        risks.lookAgain(
                                change.reportVersions().keySet().stream()
                                        .filter(revised::containsKey)
                                        .toList(),
                                ids.now());
                    }
                    outbox.add(Event.planRevised(summary, change.cause(), change.actor(), revised.keySet()));
                    return new Committed(summary, stored);
                }));
    }

    @Override
    public UUID routeId(UUID planId, int position) {
        return Ids.ofRoute(planId, position);
    }

    @Override
    public Document<Route> unsaved(Route route) {
        return Document.of(route, () -> JsonWriter.WHOLE.toBytes(route));
    }

    @Override
    public Optional<Integer> revisionMadeWith(IdempotencyKey key) {
        return database.query(() -> keys.revisionMadeWith(key));
    }

    /** Locks the routes to revise, and returns whether their reports are still those that the change saw. */
    private boolean holdsRoutesOf(Change change) {
        routes.unbundle(Stream.concat(change.revised().keySet().stream(), change.reassessed().keySet().stream())
                .toList());
        change.revised().keySet().forEach(routeId -> routes.findById(routeId, LockModeType.PESSIMISTIC_WRITE));
        return progress.areStillAt(change.revised().keySet(), change.reportVersions());
    }

    private static Map<UUID, IndexedOrders> ordersOfEachRoute(UUID planId, CheckedPlan plan) {
        Map<UUID, IndexedOrders> orders = new LinkedHashMap<>();
        for (int i = 0; i < plan.routes().size(); i++) {
            Route route = plan.routes().get(i).route();
            if (!route.visits().isEmpty()) {
                orders.put(Ids.ofRoute(planId, i), IndexedOrders.of(route, plan.request()));
            }
        }
        return orders;
    }
}
