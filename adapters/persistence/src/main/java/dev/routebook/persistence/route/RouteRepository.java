package dev.routebook.persistence.route;

import static java.util.Objects.requireNonNullElse;

import dev.routebook.application.call.Fleets;
import dev.routebook.application.model.Filing;
import dev.routebook.application.model.Ids;
import dev.routebook.application.model.route.RouteSummary;
import dev.routebook.application.model.route.StoredRoute;
import dev.routebook.domain.check.CheckedRoute;
import dev.routebook.domain.cost.Cost;
import dev.routebook.domain.finding.Findings;
import dev.routebook.domain.finding.Severity;
import dev.routebook.domain.route.Route;
import dev.routebook.persistence.FleetScope;
import dev.routebook.persistence.OneColumn;
import dev.routebook.persistence.RowWeigher;
import dev.routebook.persistence.column.Copy;
import dev.routebook.persistence.column.StoredText;
import dev.routebook.persistence.document.IndexedOrders;
import dev.routebook.persistence.document.StoredFindings;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import io.quarkus.runtime.annotations.RegisterForReflection;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.hibernate.query.NativeQuery;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
public class RouteRepository implements PanacheRepositoryBase<RouteRow, UUID> {
    public static final String DOCUMENT_WEIGHT =
            RowWeigher.weight("octet_length(document) + coalesce(octet_length(findings), 0)");

    /** The range lets the primary key find a plan's routes. */
    private static final String OF_PLAN = "planId = ?1 and id between ?1 and ?2";

    private static final String THE_ONE = "id = :id and " + FleetScope.CONDITION;

    private static final String IN_PLAN = " from route where plan_id = :plan and id between :plan and :past";

    // A query's result, never compared.
    @SuppressWarnings("ArrayRecordComponent")
    @RegisterForReflection
    public record Found(UUID id, byte @Nullable [] findings) {}

    private final RowWeigher weigher;

    RouteRepository(RowWeigher weigher) {
        this.weigher = weigher;
    }

    public void insert(List<RouteRow> rows) {
        Copy.insert(getSession(), RouteRow.class, rows);
    }

    /** The usual route takes one query, and only a large one is weighed first. */
    public Optional<RouteDocument> newest(Fleets scope, UUID id) {
        Map<String, Object> values = FleetScope.values(scope, Map.of("id", id));
        return find(THE_ONE + " and function('pg_column_size' as Integer, document) < 65536", values)
                .project(RouteDocument.class)
                .singleResultOptional()
                .or(() -> {
                    weigher.reserve("select " + DOCUMENT_WEIGHT + " from route where " + THE_ONE, values);
                    return find(THE_ONE, values).project(RouteDocument.class).singleResultOptional();
                });
    }

    boolean has(Fleets scope, UUID id) {
        return count(THE_ONE, FleetScope.values(scope, Map.of("id", id))) > 0;
    }

    public Optional<RouteDocument> revision(UUID id, int revision) {
        weigher.reserve(
                "select " + DOCUMENT_WEIGHT + " from revision where route_id = :id and revision = :revision",
                Map.of("id", id, "revision", revision));
        return find("""
                select r.id, r.planId, v.revision, r.tags, r.fleet, r.timeZone, r.amendCount, v.createTime, v.findings, v.totalCost, v.lacksCost,
                       v.staleCost, v.document, r.external
                from RouteRow r join RevisionRow v on v.routeId = r.id
                where r.id = ?1 and v.revision = ?2""", id, revision).project(RouteDocument.class).singleResultOptional();
    }

    /** Locks the route for the rest of the transaction, unless it is gone, or has another revision or filing by now. */
    public Optional<RouteRow> lockedAt(StoredRoute seen, int revision) {
        return find("id = ?1 and revision = ?2", seen.id(), revision)
                .withLock(LockModeType.PESSIMISTIC_WRITE)
                .singleResultOptional()
                .filter(row -> row.isFiledAs(seen));
    }

    /** Keeps reports and new links off a plan's routes for the rest of the transaction. */
    public void lockAllOf(UUID planId) {
        NativeQuery<Long> count = OneColumn.query(
                getSession(), "select count(*) from (select" + IN_PLAN + " for no key update) as held", Long.class);
        rangeOf(planId).forEach(count::setParameter);
        count.getSingleResult();
    }

    /** They are about as large as the document, which whoever wants them has weighed already. */
    public Optional<byte[]> orderLabelsOf(UUID id) {
        return find("select orderLabels from RouteRow where id = ?1", id)
                .project(byte[].class)
                .singleResultOptional();
    }

    /** Where its document has no label, that of the request. */
    public String vehicleNameOf(UUID id) {
        return StoredText.unescape(find("select vehicleLabel from RouteRow where id = ?1", id)
                .project(String.class)
                .singleResult());
    }

    public List<RouteDocument> documentsOf(UUID planId) {
        weigh(planId, DOCUMENT_WEIGHT);
        return find(OF_PLAN + " order by id", planId, Ids.pastRoutesOf(planId))
                .project(RouteDocument.class)
                .list();
    }

    /** Those whose revision or findings changed after that revision of their plan. */
    public List<RouteDocument> changedSince(UUID planId, int revision) {
        weigher.reserve(
                "select " + DOCUMENT_WEIGHT
                        + " from route where id in (select route_id from replaced_route where plan_id = :plan and replaced_in > :revision)",
                Map.of("plan", planId, "revision", revision));
        return find(
                        "id in (select routeId from ReplacedRouteRow where planId = ?1 and replacedIn > ?2) order by id",
                        planId,
                        revision)
                .project(RouteDocument.class)
                .list();
    }

    public List<RouteSummary> summariesOf(UUID planId) {
        weigh(planId, RouteColumns.WEIGHT);
        return getSession()
                .createSelectionQuery("from RouteSummaryRow where " + OF_PLAN + " order by id", RouteSummaryRow.class)
                .setParameter(1, planId)
                .setParameter(2, Ids.pastRoutesOf(planId))
                .getResultList()
                .stream()
                .map(RouteSummaryRow::toSummary)
                .toList();
    }

    /** Of those that have any. */
    public List<Found> findingsOf(UUID planId) {
        weigher.reserve(
                "select " + RowWeigher.weight("octet_length(findings)") + IN_PLAN + " and findings is not null",
                rangeOf(planId));
        return find(OF_PLAN + " and findings is not null", planId, Ids.pastRoutesOf(planId))
                .project(Found.class)
                .list();
    }

    public List<UUID> idsOf(UUID planId) {
        weigh(planId, "100");
        return find("select id from RouteRow where " + OF_PLAN + " order by id", planId, Ids.pastRoutesOf(planId))
                .project(UUID.class)
                .list();
    }

    /** Some of a plan's routes that have orders, and have yet to be indexed. */
    public List<UUID> withoutWords(UUID planId, int limit) {
        return find(
                        "select id from RouteRow where " + OF_PLAN
                                + " and visitCount > 0 and (words.orderWords is null or shipmentIndexes is null) order by id",
                        planId,
                        Ids.pastRoutesOf(planId))
                .project(UUID.class)
                .range(0, limit - 1)
                .list();
    }

    public void reassess(UUID id, CheckedRoute route) {
        Findings findings = route.findings();
        Double cost = Cost.totalOf(route.cost());
        update(
                """
                findings = ?2, findingKeys = ?3, violationCount = ?4, warningCount = ?5, totalCost = ?6, lacksCost = ?7,
                vehicleLabel = ?8,
                amendCount = case when totalCost = ?6 and lacksCost = ?7 then amendCount else coalesce(amendCount, 0) + 1 end
                where id = ?1""",
                id,
                StoredFindings.pack(findings),
                StoredFindings.searchKeys(findings),
                findings.count(Severity.VIOLATION),
                findings.count(Severity.WARNING),
                requireNonNullElse(cost, 0.0),
                cost == null,
                StoredText.escape(route.vehicleName()));
    }

    public int index(UUID id, IndexedOrders orders) {
        return update(
                "words = ?2, orderLabels = ?3, stopPositions = ?4, missesSoftWindow = ?5, shipmentIndexes = ?6 where id = ?1",
                id,
                orders.words(),
                orders.labels(),
                orders.stopPositions(),
                orders.missesSoftWindow(),
                orders.shipmentIndexes());
    }

    /** For a route whose document has been redacted. A copy that a caller keeps is then out of date. */
    public void relabel(UUID id, Route route) {
        update(
                "shipmentKeys = ?2, amendCount = coalesce(amendCount, 0) + 1 where id = ?1",
                id,
                RouteRow.shipmentKeys(route));
    }

    /** A plan's routes have its filing too, so that a search needs no join. */
    public void refile(UUID planId, Filing was, Filing next) {
        if (!next.tags().equals(was.tags())
                || !next.fleet().equals(was.fleet())
                || !next.timeZone().equals(was.timeZone())) {
            update(
                    "tags = ?3, fleet = ?4, timeZone = ?5, amendCount = coalesce(amendCount, 0) + 1 where " + OF_PLAN,
                    planId,
                    Ids.pastRoutesOf(planId),
                    StoredText.nullIfEmpty(StoredText.escapeAll(next.tags())),
                    next.fleet().name(),
                    next.timeZone().getId());
        }
        if (next.status() != was.status()) {
            update(
                    "planStatus = ?3 where " + OF_PLAN,
                    planId,
                    Ids.pastRoutesOf(planId),
                    RouteRow.statusColumn(next.status()));
        }
    }

    private void weigh(UUID planId, String weight) {
        weigher.reserve("select " + weight + IN_PLAN, rangeOf(planId));
    }

    private static Map<String, Object> rangeOf(UUID planId) {
        return Map.of("plan", planId, "past", Ids.pastRoutesOf(planId));
    }
}
