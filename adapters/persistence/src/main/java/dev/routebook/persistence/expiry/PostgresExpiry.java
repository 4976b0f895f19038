package dev.routebook.persistence.expiry;

import static java.util.Objects.requireNonNullElse;

import dev.routebook.application.call.Fleet;
import dev.routebook.application.model.Ids;
import dev.routebook.application.port.Expiry;
import dev.routebook.persistence.Database;
import dev.routebook.persistence.OneColumn;
import dev.routebook.persistence.Sql;
import dev.routebook.persistence.column.StoredText;
import dev.routebook.persistence.route.RouteRepository;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;

@Singleton
public final class PostgresExpiry implements Expiry {
    /** Nothing has happened to a route since :cutoff, and nothing is planned to. */
    private static final String IDLE_ROUTE = """
            greatest(route.start_time, route.end_time, route.update_time) < :cutoff and not exists (
                select from report where route_id = route.id and greatest(receive_time, retract_time) >= :cutoff)""";

    private static final String IDLE_PLAN = """
            coalesce(greatest(plan.end_time, plan.update_time) < :cutoff, true) and not exists (
                select from route
                where route.plan_id = plan.id and not (%s)
                  and route.id between plan.id and cast(left(cast(plan.id as text), 19) || 'ffff-ffffffffffff' as uuid))""".formatted(IDLE_ROUTE);

    private static final String IDLE = """
            (select id, true, name, fleet from plan where id > :after and id < :before and %s order by id limit 100)
            union all
            (select id, false, left(vehicle_label, 512), fleet from route
             where plan_id is null and id > :after and id < :before and %s order by id limit 100)
            order by id limit 100""".formatted(IDLE_PLAN, IDLE_ROUTE);

    private static final String WITH_GEOMETRY = """
            (select id from plan where source is null and %1$s)
            union all
            (select id from route where plan_id is null and %1$s)
            order by id limit 100""".formatted(
                    "bare_revision is distinct from revision and id > :after and id < :before order by id limit 100");

    private final Database database;
    private final Session session;
    private final RouteRepository routes;
    private final Sql sql;

    PostgresExpiry(Database database, Session session, RouteRepository routes, Sql sql) {
        this.sql = sql;
        this.database = database;
        this.session = session;
        this.routes = routes;
    }

    @Override
    public List<Idle> idleSince(Instant cutoff, @Nullable UUID after) {
        return database
                .query(() -> session.createNativeQuery(IDLE, Object[].class)
                        .setParameter("after", requireNonNullElse(after, new UUID(0, 0)))
                        .setParameter("before", Ids.lowestAt(cutoff))
                        .setParameter("cutoff", cutoff)
                        .getResultList())
                .stream()
                .map(row -> new Idle(
                        (UUID) row[0], (Boolean) row[1], new Fleet((String) row[3]), StoredText.unescape((String)
                                row[2])))
                .toList();
    }

    @Override
    public List<UUID> withGeometryFrom(Instant cutoff, @Nullable UUID after) {
        return database.query(() -> sql.column(
                WITH_GEOMETRY,
                Map.of("after", requireNonNullElse(after, new UUID(0, 0)), "before", Ids.lowestAt(cutoff)),
                UUID.class));
    }

    /** A report holds only its route's row. One that commits while the rows are being locked shows in the second look. */
    public boolean deleteIfIdle(Idle idle, Instant cutoff) {
        String row = (idle.isPlan() ? " from plan" : " from route") + " where id = :id and fleet = :fleet";
        if (OneColumn.query(session, "select id" + row + " for update skip locked", UUID.class)
                .setParameter("id", idle.id())
                .setParameter("fleet", idle.fleet().name())
                .uniqueResultOptional()
                .isEmpty()) {
            return false;
        }
        if (idle.isPlan()) {
            routes.lockAllOf(idle.id());
        }
        return session.createNativeMutationQuery("delete" + row + " and " + (idle.isPlan() ? IDLE_PLAN : IDLE_ROUTE))
                        .setParameter("id", idle.id())
                        .setParameter("fleet", idle.fleet().name())
                        .setParameter("cutoff", cutoff)
                        .executeUpdate()
                > 0;
    }
}
