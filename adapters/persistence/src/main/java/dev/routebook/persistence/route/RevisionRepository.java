package dev.routebook.persistence.route;

import dev.routebook.persistence.Scales;
import dev.routebook.persistence.column.Ids;
import dev.routebook.persistence.column.MetricsColumns;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

@ApplicationScoped
public class RevisionRepository implements PanacheRepositoryBase<RevisionRow, RevisionRow.Identity> {
    /** SQL for the revisions of the route {@code :id}; see {@link AnyRouteRow#bundle}. */
    static final String OF_ROUTE = " from any_revision where route_id = :id and (bundle is null or bundle = :bundle)";

    private final Scales scales;

    RevisionRepository(Scales scales) {
        this.scales = scales;
    }

    /** Who stored a route of the first release, which bundled none. */
    public Optional<String> creatorOf(UUID routeId) {
        return find("select actor from RevisionRow where routeId = ?1 and revision = 1 and bundle is null", routeId)
                .project(String.class)
                .singleResultOptional();
    }

    List<RevisionRow.Listed> before(UUID routeId, long revision, int limit) {
        scales.reserve(
                "select " + Scales.weight(MetricsColumns.UNBOUNDED_BYTES) + OF_ROUTE
                        + " and revision < :before order by revision desc limit :limit",
                Map.of("id", routeId, "bundle", Ids.bundleOf(routeId), "before", revision, "limit", limit));
        return find(
                        "routeId = ?1 and (bundle is null or bundle = ?2) and revision < ?3 order by revision desc",
                        routeId,
                        Ids.bundleOf(routeId),
                        (int) Math.min(revision, Integer.MAX_VALUE))
                .project(RevisionRow.Listed.class)
                .range(0, limit - 1)
                .list();
    }
}
