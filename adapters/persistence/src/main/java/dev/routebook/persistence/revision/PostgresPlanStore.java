package dev.routebook.persistence.revision;

import dev.routebook.application.call.Fleets;
import dev.routebook.application.call.Page;
import dev.routebook.application.call.PageRequest;
import dev.routebook.application.model.Cause;
import dev.routebook.application.model.Document;
import dev.routebook.application.model.plan.PlanContents;
import dev.routebook.application.model.plan.PlanParts;
import dev.routebook.application.model.plan.PlanRevision;
import dev.routebook.application.model.plan.PlanStamp;
import dev.routebook.application.model.plan.PlanSummary;
import dev.routebook.application.model.plan.StoredPlan;
import dev.routebook.application.port.PlanStore;
import dev.routebook.domain.draft.Amendment;
import dev.routebook.domain.order.OrderChange;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.plan.VroomOriginal;
import dev.routebook.domain.request.Request;
import dev.routebook.persistence.Database;
import dev.routebook.persistence.FleetScope;
import dev.routebook.persistence.PageToken;
import dev.routebook.persistence.column.StoredText;
import dev.routebook.persistence.document.Documents;
import dev.routebook.persistence.plan.InheritedChangesRepository;
import dev.routebook.persistence.plan.PlanColumns;
import dev.routebook.persistence.plan.PlanDocumentRepository;
import dev.routebook.persistence.plan.PlanListings;
import dev.routebook.persistence.plan.PlanRepository;
import dev.routebook.persistence.plan.PlanRow;
import dev.routebook.persistence.route.RevisionRepository;
import dev.routebook.persistence.route.RouteDocument;
import dev.routebook.persistence.route.RouteRepository;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** An earlier revision is the newest one, with whatever has been replaced since put back. */
@Singleton
final class PostgresPlanStore implements PlanStore {
    private static final String REVISIONS = "plan revisions";

    private final Database database;
    private final PlanRepository plans;
    private final PlanRevisionRepository revisions;
    private final PlanDocumentRepository planDocuments;
    private final ReplacedDocumentRepository replacedDocuments;
    private final RouteRepository routes;
    private final RevisionRepository routeRevisions;
    private final ReplacedRouteRepository replacedRoutes;
    private final PlanListings listings;
    private final Documents documents;
    private final StoredRequests requests;
    private final SentRoutes sentRoutes;
    private final InheritedChangesRepository inherited;

    /** A plan's row as it was at the revision that is wanted, and as it is now. */
    private record Moment(PlanColumns then, PlanRow now) {
        UUID id() {
            return now.id;
        }

        PlanSummary summary() {
            return then.filedAs(now.filing());
        }

        boolean isPast() {
            return then.revision() < now.revision();
        }
    }

    PostgresPlanStore(
            Database database,
            PlanRepository plans,
            PlanRevisionRepository revisions,
            PlanDocumentRepository planDocuments,
            ReplacedDocumentRepository replacedDocuments,
            RouteRepository routes,
            RevisionRepository routeRevisions,
            ReplacedRouteRepository replacedRoutes,
            PlanListings listings,
            Documents documents,
            StoredRequests requests,
            SentRoutes sentRoutes,
            InheritedChangesRepository inherited) {
        this.database = database;
        this.plans = plans;
        this.revisions = revisions;
        this.planDocuments = planDocuments;
        this.replacedDocuments = replacedDocuments;
        this.routes = routes;
        this.routeRevisions = routeRevisions;
        this.replacedRoutes = replacedRoutes;
        this.listings = listings;
        this.documents = documents;
        this.requests = requests;
        this.sentRoutes = sentRoutes;
        this.inherited = inherited;
    }

    @Override
    public Optional<PlanSummary> summary(Fleets scope, UUID id) {
        return database.query(() -> plans.find(
                        "id = :id and " + FleetScope.CONDITION, FleetScope.values(scope, Map.of("id", id)))
                .singleResultOptional()
                .map(PlanRow::toSummary));
    }

    @Override
    public Optional<StoredPlan> listing(PlanSummary plan, int revision) {
        return database.snapshot(() -> moment(plan, revision).map(at -> {
            Map<UUID, PlanListings.Earlier> earlier = new HashMap<>();
            replacedRoutes(at)
                    .forEach(route -> earlier.put(
                            route.routeId,
                            new PlanListings.Earlier(
                                    route.revision, documents.findings(route.findings), route::appliedTo)));
            return listings.of(at.then, at.summary(), earlier);
        }));
    }

    @Override
    public Optional<PlanContents> contents(PlanSummary plan, int revision, boolean withRequest) {
        return database.snapshot(() -> moment(plan, revision).map(at -> {
            List<RouteDocument> stored = routesOf(at);
            return new PlanContents(
                    at.summary(),
                    frameOf(at),
                    stored.stream().map(RouteDocument::id).toList(),
                    RouteDocument.routesOf(stored, documents),
                    withRequest ? request(at).orElse(null) : null);
        }));
    }

    @Override
    public Optional<Document<Request>> request(PlanSummary plan, int revision) {
        return database.snapshot(() -> moment(plan, revision).flatMap(this::request));
    }

    @Override
    public Optional<Document<Request>> firstReplacedRequest(PlanSummary plan) {
        return database.snapshot(() -> revisions
                .firstWithRequest(plan.id(), 1)
                .filter(first -> requests.hasChangedSince(plan.id(), first))
                .flatMap(first -> requests.at(plan.id(), first)));
    }

    @Override
    public Optional<VroomOriginal> vroomOriginal(PlanSummary plan, int revision) {
        return database.snapshot(
                () -> moment(plan, revision).flatMap(at -> requests.vroomOriginalAt(at.id(), revision)));
    }

    @Override
    public boolean hasChangedRequestSince(PlanSummary plan, int revision) {
        return database.query(() -> requests.hasChangedSince(plan.id(), revision));
    }

    @Override
    public Optional<Page<PlanRevision>> revisions(PlanSummary plan, PageRequest page) {
        UUID id = plan.id();
        int before = (int) Math.min(
                Integer.MAX_VALUE,
                PageToken.parse(page, REVISIONS).map(PageToken::requireNumber).orElse(Long.MAX_VALUE));
        return database.snapshot(() -> {
            List<PlanRevisionRow> rows = revisions.before(id, before, page.size() + 1);
            if (rows.isEmpty()) {
                return Optional.empty();
            }
            Map<Integer, List<UUID>> revised =
                    replacedRoutes.revisedBetween(id, rows.get(rows.size() - 1).revision, rows.get(0).revision);
            return Optional.of(Page.of(rows, page, last -> new PageToken(id, (long) last.revision).format(REVISIONS))
                    .map(row -> entry(
                            row.filedAs(plan.filing()),
                            row,
                            row.revision == 1 ? firstRoutesOf(id) : revised.getOrDefault(row.revision, List.of()))));
        });
    }

    @Override
    public Optional<PlanParts> parts(PlanSummary plan, int revision) {
        return database.snapshot(
                () -> moment(plan, revision).map(at -> parts(at, true, routesOf(at), Optional.empty())));
    }

    @Override
    public Optional<PlanParts> partsSince(PlanSummary plan, @Nullable PlanStamp known) {
        UUID id = plan.id();
        return database.snapshot(() -> newestRowOf(plan).map(now -> {
            Moment at = new Moment(now, now);
            return known == null || !revisions.has(known)
                    ? parts(at, true, routesOf(at), Optional.empty())
                    : parts(
                            at,
                            false,
                            routes.changedSince(id, known.revision()),
                            requests.amendmentsSince(known, now.revision()));
        }));
    }

    @Override
    public List<OrderChange> inheritedBy(PlanSummary plan) {
        return database.query(() -> inherited.of(plan.id()));
    }

    @Override
    public List<Sent> sentRoutes(UUID planId) {
        return database.snapshot(() -> sentRoutes.of(planId));
    }

    @Override
    public boolean hasNothingSentSince(PlanStamp known) {
        return database.query(() ->
                revisions.has(known) && !revisions.anyAfter(known, Cause.REPLACE, Cause.REPLAN, Cause.ATTACH_REQUEST));
    }

    /** @param amendments empty if it takes the whole request */
    private PlanParts parts(
            Moment at, boolean isWhole, List<RouteDocument> stored, Optional<List<Amendment>> amendments) {
        return new PlanParts(
                at.summary(),
                documents.findings(at.then.ownFindings),
                frameOf(at),
                isWhole,
                RouteDocument.openAll(stored, documents),
                amendments.isEmpty(),
                amendments.isEmpty() ? request(at).orElse(null) : null,
                amendments.orElse(List.of()));
    }

    private List<RouteDocument> routesOf(Moment at) {
        Map<UUID, ReplacedRouteRow> earlier =
                replacedRoutes(at).stream().collect(Collectors.toMap(route -> route.routeId, route -> route));
        List<RouteDocument> stored = new ArrayList<>();
        for (RouteDocument now : routes.documentsOf(at.id())) {
            ReplacedRouteRow then = earlier.get(now.id());
            if (then == null) {
                stored.add(now);
            } else if (then.revision > 0) {
                stored.add(then.appliedTo(
                        then.revision == now.revision()
                                ? now
                                : routes.revision(now.id(), then.revision).orElseThrow()));
            }
        }
        return stored;
    }

    private Document<Plan> frameOf(Moment at) {
        return at.then.frame(
                replacedFrame(at).map(row -> row.document).orElseGet(() -> planDocuments.frameOf(at.id())), documents);
    }

    private List<UUID> firstRoutesOf(UUID id) {
        Set<UUID> added = replacedRoutes.addedTo(id);
        return routes.idsOf(id).stream().filter(route -> !added.contains(route)).toList();
    }

    private PlanRevision entry(PlanSummary plan, PlanRevisionRow row, List<UUID> routeIds) {
        // The first release noted who stored a plan only on its routes.
        String actor = Optional.ofNullable(row.actor)
                .or(() -> routeIds.stream().findFirst().flatMap(routeRevisions::creatorOf))
                .orElse("unknown");
        return new PlanRevision(
                plan.revision(),
                plan.updateTime(),
                Cause.valueOf(row.cause),
                StoredText.unescape(actor),
                routeIds,
                plan.totals(),
                plan.skippedShipmentCount());
    }

    private Optional<Moment> moment(PlanSummary plan, int revision) {
        return newestRowOf(plan)
                .flatMap(now -> revision == now.revision()
                        ? Optional.of(new Moment(now, now))
                        : revisions.at(plan.id(), revision).map(then -> new Moment(then, now)));
    }

    /** A plan that has been moved since it was found is no longer the caller's to read. */
    private Optional<PlanRow> newestRowOf(PlanSummary plan) {
        return plans.findByIdOptional(plan.id())
                .filter(row -> row.filing().fleet().equals(plan.fleet()));
    }

    private List<ReplacedRouteRow> replacedRoutes(Moment at) {
        return at.isPast() ? replacedRoutes.asOf(at.id(), at.then.revision()) : List.of();
    }

    private Optional<ReplacedDocumentRow> replacedFrame(Moment at) {
        return at.isPast()
                ? replacedDocuments.asOf(at.id(), ReplacedDocumentRow.FRAME, at.then.revision())
                : Optional.empty();
    }

    private Optional<Document<Request>> request(Moment at) {
        return requests.at(at.id(), at.then.revision()).map(stored -> at.then.request(stored, documents));
    }
}
