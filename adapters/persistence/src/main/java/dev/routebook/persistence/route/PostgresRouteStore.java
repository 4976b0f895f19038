package dev.routebook.persistence.route;

import static java.util.Objects.requireNonNull;

import dev.routebook.application.search.Page;
import dev.routebook.application.search.PageRequest;
import dev.routebook.application.store.Added;
import dev.routebook.application.store.Filing;
import dev.routebook.application.store.PlanContents;
import dev.routebook.application.store.Revision;
import dev.routebook.application.store.RouteStore;
import dev.routebook.application.store.StoredRoute;
import dev.routebook.domain.check.CheckedPlan;
import dev.routebook.domain.check.CheckedRoute;
import dev.routebook.domain.finding.Findings;
import dev.routebook.domain.route.Spans;
import dev.routebook.persistence.Database;
import dev.routebook.persistence.IdempotencyKeys;
import dev.routebook.persistence.PageToken;
import dev.routebook.persistence.column.Ids;
import dev.routebook.persistence.document.Documents;
import dev.routebook.persistence.document.StoredFindings;
import dev.routebook.persistence.plan.PlanDocumentRepository;
import dev.routebook.persistence.plan.PlanRepository;
import dev.routebook.persistence.plan.PlanRow;
import dev.routebook.persistence.plan.PostgresPlanStore;
import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Routes and their revisions in PostgreSQL. */
@Singleton
final class PostgresRouteStore implements RouteStore {
    private static final String REVISIONS = "revisions";

    private final Database database;
    private final RouteRepository routes;
    private final RouteSummaryRepository summaries;
    private final RevisionRepository revisions;
    private final PlanRepository plans;
    private final PlanDocumentRepository planDocuments;
    private final PostgresPlanStore planStore;
    private final IdempotencyKeys keys;
    private final Documents documents;
    private final Ids ids;

    PostgresRouteStore(
            Database database,
            RouteRepository routes,
            RouteSummaryRepository summaries,
            RevisionRepository revisions,
            PlanRepository plans,
            PlanDocumentRepository planDocuments,
            PostgresPlanStore planStore,
            IdempotencyKeys keys,
            Documents documents,
            Ids ids) {
        this.database = database;
        this.routes = routes;
        this.summaries = summaries;
        this.revisions = revisions;
        this.plans = plans;
        this.planDocuments = planDocuments;
        this.planStore = planStore;
        this.keys = keys;
        this.documents = documents;
        this.ids = ids;
    }

    @Override
    public Added<StoredRoute> add(CheckedRoute route, Filing filing) {
        RouteRow row = RouteRow.first(ids.next(), null, route, filing);
        return database.transaction(() -> {
            Optional<RouteDocument> earlier = keys.claim(filing.key(), row.id, stored -> routes.revision(stored, 1));
            if (earlier.isEmpty()) {
                routes.insert(List.of(row));
            }
            return new Added<>(earlier.orElseGet(row::toDocument).open(documents), earlier.isPresent());
        });
    }

    @Override
    public Optional<StoredRoute> find(UUID id) {
        return database.query(() -> routes.newest(id)).map(found -> found.open(documents));
    }

    @Override
    public Optional<StoredRoute> find(UUID id, int revision) {
        return database.query(() -> routes.revision(id, revision)).map(found -> found.open(documents));
    }

    @Override
    public Optional<Page<Revision>> revisions(UUID id, PageRequest page) {
        long before =
                PageToken.parse(page, REVISIONS).map(PageToken::requireNumber).orElse(Long.MAX_VALUE);
        List<Revision> fetched = database.query(() -> revisions.before(id, before, page.size() + 1)).stream()
                .map(RevisionRow.Listed::toRevision)
                .toList();
        return fetched.isEmpty()
                ? Optional.empty()
                : Optional.of(Page.of(
                        fetched, page, last -> new PageToken(id, (long) last.revision()).format(REVISIONS)));
    }

    @Override
    public <T> Optional<T> edit(UUID id, Function<Draft, T> work) {
        return database.transaction(() -> {
            // Rules span a plan's routes, so their edits queue on the plan's row. A route never changes plans.
            PlanRow plan = routes.planIdOf(id)
                    .flatMap(planId -> plans.findByIdOptional(planId, LockModeType.PESSIMISTIC_WRITE))
                    .orElse(null);
            return routes.findByIdOptional(id, LockModeType.PESSIMISTIC_WRITE)
                    .map(route -> work.apply(new LockedRoute(route, plan)));
        });
    }

    @Override
    public boolean deleteLone(UUID id) {
        return database.transaction(() -> routes.delete("id = ?1 and planId is null", id)) > 0;
    }

    private final class LockedRoute implements Draft {
        private final RouteRow row;
        private final @Nullable PlanRow plan;
        private final StoredRoute current;

        LockedRoute(RouteRow row, @Nullable PlanRow plan) {
            this.row = row;
            this.plan = plan;
            this.current = row.toDocument().open(documents);
        }

        @Override
        public StoredRoute current() {
            return current;
        }

        @Override
        public Optional<PlanContents> plan() {
            return Optional.ofNullable(plan).map(locked -> planStore.contentsOf(locked, true));
        }

        @Override
        public Findings planFindings() {
            return plan == null ? Findings.NONE : StoredFindings.unpack(plan.ownFindings);
        }

        @Override
        public StoredRoute preview(CheckedRoute route) {
            return new StoredRoute(
                    current.id(),
                    current.planId(),
                    current.revision(),
                    current.tags(),
                    current.createTime(),
                    current.updateTime(),
                    route.findings(),
                    documents.route(Documents.pack(route.route())));
        }

        @Override
        public StoredRoute save(CheckedRoute route, Revision.Cause cause, String actor) {
            revisions.archive(row.id, row.revision);
            // Replicas' clocks differ, but a history only runs forward.
            row.revise(route, cause, actor, Spans.max(row.updateTime, ids.now()));
            return row.toDocument().open(documents);
        }

        @Override
        public void save(CheckedPlan checked) {
            PlanRow locked = requireNonNull(plan);
            locked.describe(checked);
            planDocuments.replaceFrame(locked.id, Documents.packFrame(checked.plan()));
            List<RouteSummaryRow> siblings = summaries.ofPlan(locked.id);
            for (int i = 0; i < siblings.size(); i++) {
                RouteSummaryRow sibling = siblings.get(i);
                Findings findings = checked.routes().get(i).findings();
                if (!sibling.id.equals(row.id) && !findings.equals(StoredFindings.unpack(sibling.findings))) {
                    sibling.note(findings);
                }
            }
        }
    }
}
