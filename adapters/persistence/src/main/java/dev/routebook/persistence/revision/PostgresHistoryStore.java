package dev.routebook.persistence.revision;

import static java.util.Objects.requireNonNullElse;

import dev.routebook.application.model.Cause;
import dev.routebook.application.model.Document;
import dev.routebook.application.model.learning.PlanHistory;
import dev.routebook.application.model.plan.PlanSummary;
import dev.routebook.application.port.HistoryStore;
import dev.routebook.domain.draft.Amendment;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.Route;
import dev.routebook.persistence.Database;
import dev.routebook.persistence.RowWeigher;
import dev.routebook.persistence.column.StoredText;
import dev.routebook.persistence.document.Documents;
import dev.routebook.persistence.document.Restated;
import dev.routebook.persistence.plan.PlanDocumentRepository;
import dev.routebook.persistence.request.AmendmentRepository;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.hibernate.Session;

/** What a revision has replaced never changes, so the reads needn't see one moment. */
@Singleton
final class PostgresHistoryStore implements HistoryStore {

    /** The last two say whether the request was amended in any way, and whether it takes more than amendments to say how. */
    private static final String REVISIONS = """
            with amended as (select unnest(array[from_revision, until_revision]) as revision from amendment where plan_id = :plan),
            replaced as (select replaced_in as revision from replaced_document where plan_id = :plan and part = 'request'
                         union all select from_revision from amendment where plan_id = :plan and kind = 'DOCUMENT')
            select revision, update_time, cause, actor, has_request,
                   revision in (select revision from journal where plan_id = :plan and is_live),
                   coalesce(revision in (select revision from amended), false), revision in (select revision from replaced)
            from plan_revision where id = :plan and revision <= :revision order by revision""";

    private static final String ROUTES = """
            select %s from replaced_route as old
            left join lateral (select document, stale_cost from revision v where v.route_id = old.route_id and v.revision = old.revision offset 0) as stored on true
            where plan_id = :plan and replaced_in <= :revision and is_revised""";

    private final Database database;
    private final Session session;
    private final RowWeigher weigher;
    private final Documents documents;
    private final StoredRequests requests;
    private final AmendmentRepository amendments;
    private final PlanRevisionRepository revisions;
    private final PlanDocumentRepository planDocuments;
    private final ReplacedDocumentRepository replacedDocuments;

    PostgresHistoryStore(
            Database database,
            Session session,
            RowWeigher weigher,
            Documents documents,
            StoredRequests requests,
            AmendmentRepository amendments,
            PlanRevisionRepository revisions,
            PlanDocumentRepository planDocuments,
            ReplacedDocumentRepository replacedDocuments) {
        this.database = database;
        this.session = session;
        this.weigher = weigher;
        this.documents = documents;
        this.requests = requests;
        this.amendments = amendments;
        this.revisions = revisions;
        this.planDocuments = planDocuments;
        this.replacedDocuments = replacedDocuments;
    }

    @Override
    public Optional<PlanHistory> of(PlanSummary plan) {
        UUID id = plan.id();
        Map<String, Object> values = Map.of("plan", id, "revision", plan.revision());
        List<Object[]> rows = database.query(() -> session.createNativeQuery(REVISIONS, Object[].class)
                .setProperties(values)
                .getResultList());
        Map<Integer, Map<UUID, Optional<Route>>> replaced = database.query(() -> replacedRoutes(values));
        StoredRequests.History history = requests.historyOf(id);
        Optional<Request> first = Optional.empty();
        boolean hadRequest = false;
        List<PlanHistory.Entry> entries = new ArrayList<>();
        for (Object[] row : rows) {
            int number = (Integer) row[0];
            UnaryOperator<Request> change = UnaryOperator.identity();
            if (hadRequest && (Boolean) row[4] && ((Boolean) row[6] || (Boolean) row[7])) {
                first = first.or(() -> history.from(1));
                change = (Boolean) row[7] || row[2].equals(Cause.RESTORE.name())
                        ? replacing(history.from(number))
                        : amending(id, number);
            }
            hadRequest |= (Boolean) row[4];
            if (number > 1) {
                PlanHistory.Author author = new PlanHistory.Author(
                        Cause.valueOf((String) row[2]),
                        StoredText.unescape(requireNonNullElse((String) row[3], "unknown")));
                entries.add(new PlanHistory.Entry(
                        number,
                        author,
                        requireNonNullElse((Instant) row[1], plan.createTime()),
                        (Boolean) row[5],
                        replaced.getOrDefault(number, Map.of()),
                        change));
            }
        }
        // It comes last, so that nothing is made of a plan that went meanwhile.
        Request firstRequest = first.orElse(null);
        return database.snapshot(() -> firstFrame(id))
                .map(frame -> new PlanHistory(frame.read(), firstRequest, entries));
    }

    private static UnaryOperator<Request> replacing(Optional<Request> whole) {
        return whole::orElse;
    }

    private UnaryOperator<Request> amending(UUID planId, int revision) {
        List<Amendment> made = database.query(
                () -> amendments.madeBetween(planId, revision - 1, revision).list());
        return before -> Amendment.applyAll(made, before);
    }

    private Map<Integer, Map<UUID, Optional<Route>>> replacedRoutes(Map<String, Object> values) {
        weigher.reserve(ROUTES.formatted(RowWeigher.weight("coalesce(octet_length(document), 0)")), values);
        Map<Integer, Map<UUID, Optional<Route>>> byRevision = new HashMap<>();
        for (Object[] row : session.createNativeQuery(
                        ROUTES.formatted("replaced_in, route_id, document, stale_cost"), Object[].class)
                .setProperties(values)
                .getResultList()) {
            Optional<Route> route = Optional.ofNullable((byte[]) row[2])
                    .map(documents::route)
                    .map(stored -> ((Boolean) row[3] ? Restated.withoutCost(stored) : stored).read());
            byRevision
                    .computeIfAbsent((Integer) row[0], first -> new HashMap<>())
                    .put((UUID) row[1], route);
        }
        return byRevision;
    }

    private Optional<Document<Plan>> firstFrame(UUID planId) {
        return revisions
                .at(planId, 1)
                .map(row -> row.frame(
                        replacedDocuments
                                .asOf(planId, ReplacedDocumentRow.FRAME, 1)
                                .map(replaced -> replaced.document)
                                .orElseGet(() -> planDocuments.frameOf(planId)),
                        documents));
    }
}
