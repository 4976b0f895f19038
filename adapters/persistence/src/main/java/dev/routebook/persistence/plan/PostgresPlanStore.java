package dev.routebook.persistence.plan;

import dev.routebook.application.store.Added;
import dev.routebook.application.store.Document;
import dev.routebook.application.store.Filing;
import dev.routebook.application.store.PlanContents;
import dev.routebook.application.store.PlanStore;
import dev.routebook.application.store.RouteSummary;
import dev.routebook.application.store.StoredPlan;
import dev.routebook.domain.check.CheckedPlan;
import dev.routebook.domain.finding.Findings;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.Opaque;
import dev.routebook.persistence.Database;
import dev.routebook.persistence.IdempotencyKeys;
import dev.routebook.persistence.column.Ids;
import dev.routebook.persistence.document.Documents;
import dev.routebook.persistence.document.StoredFindings;
import dev.routebook.persistence.route.RouteColumns;
import dev.routebook.persistence.route.RouteDocument;
import dev.routebook.persistence.route.RouteRepository;
import dev.routebook.persistence.route.RouteRow;
import dev.routebook.persistence.route.RouteSummaryRepository;
import dev.routebook.persistence.route.RouteSummaryRow;
import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Plans in PostgreSQL. */
@Singleton
public final class PostgresPlanStore implements PlanStore {
    private final Database database;
    private final PlanRepository plans;
    private final PlanDocumentRepository planDocuments;
    private final RouteRepository routes;
    private final RouteSummaryRepository summaries;
    private final IdempotencyKeys keys;
    private final Documents documents;
    private final Ids ids;

    PostgresPlanStore(
            Database database,
            PlanRepository plans,
            PlanDocumentRepository planDocuments,
            RouteRepository routes,
            RouteSummaryRepository summaries,
            IdempotencyKeys keys,
            Documents documents,
            Ids ids) {
        this.database = database;
        this.plans = plans;
        this.planDocuments = planDocuments;
        this.routes = routes;
        this.summaries = summaries;
        this.keys = keys;
        this.documents = documents;
        this.ids = ids;
    }

    @Override
    public Added<StoredPlan> add(CheckedPlan plan, @Nullable Opaque request, Filing filing) {
        // Writing and compressing come first, so that they hold no connection.
        UUID id = ids.next();
        PlanRow row = PlanRow.of(id, plan, filing.labels(), request != null);
        PlanDocumentRow document = PlanDocumentRow.of(id, plan.plan(), request);
        List<RouteRow> routeRows = IntStream.range(0, plan.routes().size())
                .mapToObj(i ->
                        RouteRow.first(Ids.ofRoute(id, i), id, plan.routes().get(i), filing))
                .toList();
        return database.transaction(() -> {
            Optional<StoredPlan> earlier = keys.claim(
                    filing.key(),
                    id,
                    stored -> plans.findByIdOptional(stored, LockModeType.PESSIMISTIC_READ)
                            .map(this::withRoutes));
            if (earlier.isPresent()) {
                return new Added<>(earlier.get(), true);
            }
            plans.persist(row);
            planDocuments.persist(document);
            routes.insert(routeRows);
            return new Added<>(new StoredPlan(row.toSummary(), plan.findings(), summaries(routeRows)), false);
        });
    }

    @Override
    public Optional<StoredPlan> find(UUID id) {
        return database.snapshot(() -> plans.findByIdOptional(id).map(this::withRoutes));
    }

    @Override
    public Optional<PlanContents> contents(UUID id, boolean withRequest) {
        return database.snapshot(() -> plans.findByIdOptional(id).map(row -> contentsOf(row, withRequest)));
    }

    @Override
    public Optional<Document<Request>> request(UUID id) {
        return database.query(() -> planDocuments.requestOf(id)).map(documents::request);
    }

    @Override
    public boolean delete(UUID id) {
        return database.transaction(() -> plans.delete("id", id)) > 0;
    }

    /** Call within a transaction in which the plan doesn't change. */
    public PlanContents contentsOf(PlanRow row, boolean withRequest) {
        List<RouteDocument> stored = routes.documentsOf(row.id);
        return new PlanContents(
                row.toSummary(),
                documents.frame(planDocuments.frameOf(row.id)),
                stored.stream().map(RouteDocument::id).toList(),
                documents.routes(stored.stream().map(RouteDocument::document).toList()),
                withRequest && row.hasRequest
                        ? planDocuments
                                .requestOf(row.id)
                                .map(documents::request)
                                .orElse(null)
                        : null);
    }

    private StoredPlan withRoutes(PlanRow row) {
        List<RouteSummaryRow> routeRows = summaries.ofPlan(row.id);
        List<Findings> routeFindings = routeRows.stream()
                .map(route -> StoredFindings.unpack(route.findings))
                .toList();
        return new StoredPlan(
                row.toSummary(),
                Findings.ofPlan(StoredFindings.unpack(row.ownFindings), routeFindings),
                summaries(routeRows));
    }

    private static List<RouteSummary> summaries(List<? extends RouteColumns> rows) {
        return rows.stream().map(RouteColumns::toSummary).toList();
    }
}
