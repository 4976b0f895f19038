package dev.routebook.persistence;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** The statements on routes and their revisions. */
@ApplicationScoped
class RouteTable implements PanacheRepositoryBase<RouteRow, UUID> {
    private static final String DOCUMENTS =
            "select id, planId, revision, tags, updateTime, findings, document from RouteRow ";

    private static final String OF_PLAN = "where planId = ?1 and id between ?1 and ?2 order by id";

    void insert(List<RouteRow> rows) {
        getSession().doWork(connection -> RouteCopy.insert(connection, rows));
    }

    Optional<RouteDocument> newest(UUID id) {
        return getSession()
                .createSelectionQuery(DOCUMENTS + "where id = ?1", RouteDocument.class)
                .setParameter(1, id)
                .uniqueResultOptional();
    }

    Optional<RouteDocument> revision(UUID id, int revision) {
        return getSession()
                .createSelectionQuery("""
                        select r.id, r.planId, v.revision, r.tags, v.createTime, v.findings, v.document
                        from RouteRow r join RevisionRow v on v.routeId = r.id
                        where r.id = ?1 and v.revision = ?2""", RouteDocument.class)
                .setParameter(1, id)
                .setParameter(2, revision)
                .uniqueResultOptional();
    }

    List<RouteDocument> documentsOf(UUID planId) {
        return getSession()
                .createSelectionQuery(DOCUMENTS + OF_PLAN, RouteDocument.class)
                .setParameter(1, planId)
                .setParameter(2, Ids.pastRoutesOf(planId))
                .getResultList();
    }

    List<RouteSummaryRow> summariesOf(UUID planId) {
        return getSession()
                .createSelectionQuery("from RouteSummaryRow " + OF_PLAN, RouteSummaryRow.class)
                .setParameter(1, planId)
                .setParameter(2, Ids.pastRoutesOf(planId))
                .getResultList();
    }

    Optional<UUID> planIdOf(UUID id) {
        return getSession()
                .createSelectionQuery("select planId from RouteRow where id = ?1", UUID.class)
                .setParameter(1, id)
                .uniqueResultOptional();
    }

    List<RevisionRow.Listed> revisionsBefore(UUID id, long revision, int limit) {
        return getSession()
                .createSelectionQuery("""
                        select revision, createTime, cause, actor, metrics, totalCost
                        from RevisionRow where routeId = ?1 and revision < ?2 order by revision desc""", RevisionRow.Listed.class)
                .setParameter(1, id)
                .setParameter(2, (int) Math.min(revision, Integer.MAX_VALUE))
                .setMaxResults(limit)
                .getResultList();
    }

    /** Keeps the newest revision as an earlier one. Call before changing its row. */
    void archive(UUID id, int revision) {
        getSession()
                .createNativeMutationQuery(
                        "insert into earlier_revision select * from revision where route_id = ?1 and revision = ?2")
                .setParameter(1, id)
                .setParameter(2, revision)
                .executeUpdate();
    }
}
