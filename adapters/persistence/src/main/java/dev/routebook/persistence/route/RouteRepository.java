package dev.routebook.persistence.route;

import dev.routebook.application.store.RouteSummary;
import dev.routebook.application.store.Status;
import dev.routebook.domain.finding.Findings;
import dev.routebook.domain.finding.Severity;
import dev.routebook.persistence.Scales;
import dev.routebook.persistence.column.Ids;
import dev.routebook.persistence.document.IndexedOrders;
import dev.routebook.persistence.document.StoredFindings;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import io.quarkus.runtime.annotations.RegisterForReflection;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
public class RouteRepository implements PanacheRepositoryBase<RouteRow, UUID> {
    public static final String DOCUMENT_WEIGHT =
            Scales.weight("octet_length(document) + coalesce(octet_length(findings), 0)");

    /** The range lets the primary key find a plan's routes. */
    private static final String OF_PLAN = "planId = ?1 and id between ?1 and ?2";

    private static final String IN_PLAN = " from any_route where plan_id = :plan and id between :plan and :past";

    /** With the limit, a route that has a row is found without a look at the bundles. */
    private static final String NEWEST_IF_SMALL = """
            from AnyRouteRow
            where id = ?1 and (bundle is null or bundle = ?2) and function('pg_column_size' as Integer, document) < 65536
            limit 1""";

    // A query's result, never compared.
    @SuppressWarnings("ArrayRecordComponent")
    @RegisterForReflection
    public record Found(UUID id, byte @Nullable [] findings) {}

    private final Scales scales;

    private final BundleRepository bundles;

    RouteRepository(Scales scales, BundleRepository bundles) {
        this.scales = scales;
        this.bundles = bundles;
    }

    public void insert(List<RouteRow> rows) {
        Copy.insert(getSession(), RouteRow.class, rows);
    }

    /** Gives these routes rows of their own, which can be locked, changed and referred to. */
    public void unbundle(Collection<UUID> ids) {
        bundles.unbundle(ids);
    }

    /** The usual route takes one query, and only a large one is weighed first. */
    public Optional<RouteDocument> newest(UUID id) {
        return find(NEWEST_IF_SMALL, id, Ids.bundleOf(id))
                .project(RouteDocument.class)
                .singleResultOptional()
                .or(() -> {
                    scales.reserve("select " + DOCUMENT_WEIGHT + " from route where id = :id", Map.of("id", id));
                    return find("id", id).project(RouteDocument.class).singleResultOptional();
                });
    }

    public Optional<RouteDocument> revision(UUID id, int revision) {
        scales.reserve(
                "select " + DOCUMENT_WEIGHT + RevisionRepository.OF_ROUTE + " and revision = :revision",
                Map.of("id", id, "bundle", Ids.bundleOf(id), "revision", revision));
        return find("""
                select r.id, r.planId, v.revision, r.tags, r.retagCount, v.createTime, v.findings, v.document
                from AnyRouteRow r join RevisionRow v on v.routeId = r.id
                where r.id = ?1 and (r.bundle is null or r.bundle = ?2) and (v.bundle is null or v.bundle = ?2)
                      and v.revision = ?3""", id, Ids.bundleOf(id), revision)
                .project(RouteDocument.class)
                .singleResultOptional();
    }

    /** Locks the route for the rest of the transaction, unless it is gone or at another revision by now. */
    public Optional<RouteRow> lockedAt(UUID id, int revision) {
        return find("id = ?1 and revision = ?2", id, revision)
                .withLock(LockModeType.PESSIMISTIC_WRITE)
                .singleResultOptional();
    }

    /** They are about as large as the document, which whoever wants them has weighed already. */
    public Optional<byte[]> orderLabelsOf(UUID id) {
        return find("select orderLabels from RouteRow where id = ?1", id)
                .project(byte[].class)
                .singleResultOptional();
    }

    public List<RouteDocument> documentsOf(UUID planId) {
        weigh(planId, DOCUMENT_WEIGHT);
        return find("from AnyRouteRow where " + OF_PLAN + " order by id", planId, Ids.pastRoutesOf(planId))
                .project(RouteDocument.class)
                .list();
    }

    /** Those whose revision or findings changed after that revision of their plan. */
    public List<RouteDocument> changedSince(UUID planId, int revision) {
        scales.reserve(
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
        scales.reserve(
                "select " + Scales.weight("octet_length(findings)") + IN_PLAN + " and findings is not null",
                rangeOf(planId));
        return find(OF_PLAN + " and findings is not null", planId, Ids.pastRoutesOf(planId))
                .project(Found.class)
                .list();
    }

    public List<UUID> idsOf(UUID planId) {
        weigh(planId, "100");
        return find("select id from AnyRouteRow where " + OF_PLAN + " order by id", planId, Ids.pastRoutesOf(planId))
                .project(UUID.class)
                .list();
    }

    /** Some of a plan's routes that have orders and no words. */
    public List<UUID> withoutWords(UUID planId, int limit) {
        return find(
                        "select id from RouteRow where " + OF_PLAN
                                + " and visitCount > 0 and words.orderWords is null order by id",
                        planId,
                        Ids.pastRoutesOf(planId))
                .project(UUID.class)
                .range(0, limit - 1)
                .list();
    }

    public void reassess(UUID id, Findings findings) {
        update(
                "findings = ?2, findingKeys = ?3, violationCount = ?4, warningCount = ?5 where id = ?1",
                id,
                StoredFindings.pack(findings),
                StoredFindings.searchKeys(findings),
                findings.count(Severity.VIOLATION),
                findings.count(Severity.WARNING));
    }

    public int index(UUID id, IndexedOrders orders) {
        return update("words = ?2, orderLabels = ?3 where id = ?1", id, orders.words(), orders.labels());
    }

    public void retag(UUID planId, String @Nullable [] tags) {
        // Bundles come first, here and below: routes that leave one meanwhile are then found in their rows.
        bundles.update("tags = ?2, retagCount = coalesce(retagCount, 0) + 1 where planId = ?1", planId, tags);
        update(
                "tags = ?3, retagCount = coalesce(retagCount, 0) + 1 where " + OF_PLAN,
                planId,
                Ids.pastRoutesOf(planId),
                tags);
    }

    public void follow(UUID planId, Status status) {
        bundles.update("planStatus = ?2 where planId = ?1", planId, RouteRow.statusColumn(status));
        update("planStatus = ?3 where " + OF_PLAN, planId, Ids.pastRoutesOf(planId), RouteRow.statusColumn(status));
    }

    private void weigh(UUID planId, String weight) {
        scales.reserve("select " + weight + IN_PLAN, rangeOf(planId));
    }

    private static Map<String, Object> rangeOf(UUID planId) {
        return Map.of("plan", planId, "past", Ids.pastRoutesOf(planId));
    }
}
