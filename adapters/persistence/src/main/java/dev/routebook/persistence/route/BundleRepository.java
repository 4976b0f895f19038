package dev.routebook.persistence.route;

import dev.routebook.persistence.OneColumn;
import dev.routebook.persistence.column.Ids;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Collection;
import java.util.List;
import java.util.UUID;

/** Stores bundles, and gives their routes rows of their own once those are needed. */
@ApplicationScoped
public class BundleRepository implements PanacheRepositoryBase<BundleRow, UUID> {

    private static final String COLUMNS = """
            id, plan_id, update_time, total_cost, revision, vehicle_index, visit_count, violation_count, warning_count,
            cause, actor, vehicle_label, tags, plan_status, retag_count, document""";

    /** Not while a replica of the first release may be at work, since it wouldn't see them. */
    public boolean mayBundle() {
        return OneColumn.query(
                        getSession(),
                        "select not exists (select from first_release where gone_by > now())",
                        Boolean.class)
                .getSingleResult();
    }

    /** Their plan's row must be in the database. */
    public void insert(List<BundleRow> rows) {
        Copy.insert(getSession(), BundleRow.class, rows);
    }

    void unbundle(Collection<UUID> routeIds) {
        UUID[] held = OneColumn.query(
                        getSession(),
                        "select id from route_bundle where id = any (cast(?1 as uuid[])) and route_ids && cast(?2 as uuid[]) order by id for update",
                        UUID.class)
                .setParameter(1, routeIds.stream().map(Ids::bundleOf).distinct().toArray(UUID[]::new))
                .setParameter(2, routeIds.toArray(new UUID[0]))
                .getResultList()
                .toArray(new UUID[0]);
        if (held.length > 0) {
            getSession()
                    .createNativeMutationQuery("""
                            with gone as (delete from route_bundle where id = any (cast(?1 as uuid[])))
                            insert into route (%1$s)
                            select %1$s from bundled_route where bundle = any (cast(?1 as uuid[]))""".formatted(COLUMNS))
                    .setParameter(1, held)
                    .executeUpdate();
        }
    }
}
