package dev.routebook.persistence.route;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.UUID;

@ApplicationScoped
class RevisionRepository implements PanacheRepositoryBase<RevisionRow, RevisionRow.Identity> {
    List<RevisionRow.Listed> before(UUID routeId, long revision, int limit) {
        return find("routeId = ?1 and revision < ?2 order by revision desc", routeId, (int)
                        Math.min(revision, Integer.MAX_VALUE))
                .project(RevisionRow.Listed.class)
                .range(0, limit - 1)
                .list();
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
