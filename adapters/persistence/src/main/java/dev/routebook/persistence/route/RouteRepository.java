package dev.routebook.persistence.route;

import dev.routebook.persistence.column.Ids;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

@ApplicationScoped
public class RouteRepository implements PanacheRepositoryBase<RouteRow, UUID> {
    /** The range lets the primary key find a plan's routes. */
    static final String OF_PLAN = "planId = ?1 and id between ?1 and ?2 order by id";

    public void insert(List<RouteRow> rows) {
        RouteCopy.insert(getSession(), rows);
    }

    Optional<RouteDocument> newest(UUID id) {
        return find("id", id).project(RouteDocument.class).singleResultOptional();
    }

    Optional<RouteDocument> revision(UUID id, int revision) {
        return find("""
                select r.id, r.planId, v.revision, r.tags, v.createTime, v.findings, v.document
                from RouteRow r join RevisionRow v on v.routeId = r.id
                where r.id = ?1 and v.revision = ?2""", id, revision).project(RouteDocument.class).singleResultOptional();
    }

    public List<RouteDocument> documentsOf(UUID planId) {
        return find(OF_PLAN, planId, Ids.pastRoutesOf(planId))
                .project(RouteDocument.class)
                .list();
    }

    Optional<UUID> planIdOf(UUID id) {
        return find("select planId from RouteRow where id = ?1", id)
                .project(UUID.class)
                .singleResultOptional();
    }
}
