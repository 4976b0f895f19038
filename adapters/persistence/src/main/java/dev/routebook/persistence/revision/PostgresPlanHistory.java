package dev.routebook.persistence.revision;

import dev.routebook.application.revision.PlanChanges;
import dev.routebook.application.revision.PlanHistory;
import dev.routebook.application.revision.PlanRevision;
import dev.routebook.application.search.Page;
import dev.routebook.application.search.PageRequest;
import dev.routebook.application.store.Document;
import dev.routebook.application.store.PlanContents;
import dev.routebook.application.store.PlanSummary;
import dev.routebook.application.store.StoredPlan;
import dev.routebook.domain.draft.Amendment;
import dev.routebook.domain.finding.Findings;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.Opaque;
import dev.routebook.persistence.Database;
import dev.routebook.persistence.PageToken;
import dev.routebook.persistence.column.StoredNames;
import dev.routebook.persistence.column.StoredText;
import dev.routebook.persistence.document.Documents;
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
final class PostgresPlanHistory implements PlanHistory {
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
    private final SentRoutes sentRoutes;

    /** A plan's row as it was at the revision that is wanted, and as it is now. */
    private record Moment(PlanColumns then, PlanRow now) {
        UUID id() {
            return now.id;
        }

        boolean isPast() {
            return then.revision() < now.revision();
        }
    }

    PostgresPlanHistory(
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
            SentRoutes sentRoutes) {
        this.sentRoutes = sentRoutes;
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
    }

    @Override
    public Optional<StoredPlan> find(UUID id, @Nullable Integer revision) {
        return database.snapshot(() -> moment(id, revision).map(at -> {
            Map<UUID, PlanListings.Earlier> earlier = new HashMap<>();
            replacedRoutes(at)
                    .forEach(route -> earlier.put(
                            route.routeId,
                            new PlanListings.Earlier(route.revision, documents.findings(route.findings))));
            return listings.of(at.then, at.then.filedAs(at.now), earlier);
        }));
    }

    @Override
    public Optional<PlanContents> contents(UUID id, @Nullable Integer revision, boolean withRequest) {
        return database.snapshot(() -> moment(id, revision).map(at -> {
            List<RouteDocument> stored = routesOf(at);
            return new PlanContents(
                    at.then.filedAs(at.now),
                    frameOf(at),
                    stored.stream().map(RouteDocument::id).toList(),
                    documents.routes(
                            stored.stream().map(RouteDocument::document).toList()),
                    withRequest ? request(at).orElse(null) : null);
        }));
    }

    @Override
    public Optional<Document<Request>> request(UUID id, @Nullable Integer revision) {
        return database.snapshot(() -> moment(id, revision).flatMap(this::request));
    }

    @Override
    public Optional<Findings> ownFindings(UUID id, int revision) {
        return database.query(() -> revisions.at(id, revision)).map(row -> documents.findings(row.ownFindings));
    }

    @Override
    public Optional<Page<PlanRevision>> revisions(UUID id, PageRequest page) {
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
                            row,
                            row.revision == 1 ? firstRoutesOf(id) : revised.getOrDefault(row.revision, List.of()))));
        });
    }

    @Override
    public Optional<PlanChanges.Parts> parts(UUID id, int revision) {
        return database.snapshot(() -> moment(id, revision)
                .map(at -> new PlanChanges.Parts(
                        at.then.filedAs(at.now),
                        documents.findings(at.then.ownFindings),
                        frameOf(at),
                        true,
                        RouteDocument.openAll(routesOf(at), documents),
                        true,
                        request(at).orElse(null))));
    }

    @Override
    public Optional<Opaque> amendedRequest(UUID id, int revision, List<Amendment> amendments) {
        return request(id, revision).map(request -> documents.amended(request, amendments));
    }

    @Override
    public List<Sent> sentRoutes(UUID id) {
        return database.snapshot(() -> sentRoutes.of(id));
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
                stored.add((then.revision == now.revision()
                                ? now
                                : routes.revision(now.id(), then.revision).orElseThrow())
                        .with(then.findings));
            }
        }
        return stored;
    }

    private Document<Plan> frameOf(Moment at) {
        return documents.frame(replaced(at, ReplacedDocumentRow.FRAME)
                .map(row -> row.document)
                .orElseGet(() -> planDocuments.frameOf(at.id())));
    }

    private List<UUID> firstRoutesOf(UUID id) {
        Set<UUID> added = replacedRoutes.addedTo(id);
        return routes.idsOf(id).stream().filter(route -> !added.contains(route)).toList();
    }

    private PlanRevision entry(PlanRevisionRow row, List<UUID> routeIds) {
        PlanSummary plan = row.toSummary();
        // The first release noted who stored a plan only on its routes.
        String actor = Optional.ofNullable(row.actor)
                .or(() -> routeIds.stream().findFirst().flatMap(routeRevisions::creatorOf))
                .orElse("unknown");
        return new PlanRevision(
                plan.revision(),
                plan.updateTime(),
                StoredNames.cause(row.cause),
                StoredText.unescape(actor),
                routeIds,
                plan.totals(),
                plan.skippedShipmentCount());
    }

    private Optional<Moment> moment(UUID id, @Nullable Integer revision) {
        return plans.findByIdOptional(id)
                .flatMap(now -> revision == null || revision == now.revision()
                        ? Optional.of(new Moment(now, now))
                        : revisions.at(id, revision).map(then -> new Moment(then, now)));
    }

    private List<ReplacedRouteRow> replacedRoutes(Moment at) {
        return at.isPast() ? replacedRoutes.asOf(at.id(), at.then.revision()) : List.of();
    }

    private Optional<ReplacedDocumentRow> replaced(Moment at, String part) {
        return at.isPast() ? replacedDocuments.asOf(at.id(), part, at.then.revision()) : Optional.empty();
    }

    private Optional<Document<Request>> request(Moment at) {
        Optional<ReplacedDocumentRow> replaced = replaced(at, ReplacedDocumentRow.REQUEST);
        return (replaced.isPresent() ? replaced.map(row -> row.document) : planDocuments.requestOf(at.id()))
                .map(documents::request);
    }
}
