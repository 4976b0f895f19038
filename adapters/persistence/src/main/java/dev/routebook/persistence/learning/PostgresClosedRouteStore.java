package dev.routebook.persistence.learning;

import static java.util.Objects.requireNonNullElse;

import dev.routebook.application.call.Fleet;
import dev.routebook.application.call.Fleets;
import dev.routebook.application.model.plan.PlanSummary;
import dev.routebook.application.port.ClosedRouteStore;
import dev.routebook.domain.geo.LatLng;
import dev.routebook.domain.learning.AskedVehicle;
import dev.routebook.domain.learning.AskedVisit;
import dev.routebook.domain.learning.Measurements;
import dev.routebook.domain.learning.Place;
import dev.routebook.domain.report.Facts;
import dev.routebook.persistence.Database;
import dev.routebook.persistence.FleetScope;
import dev.routebook.persistence.OneColumn;
import dev.routebook.persistence.column.StoredText;
import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;

/** The queue is the rows of {@code route_progress} that have no {@code found_closed}. The day's own rules have the last word on each. */
@Singleton
public final class PostgresClosedRouteStore implements ClosedRouteStore {

    /**
     * Whether a row of {@code route}, with its row of {@code route_progress} as {@code day}, is due at {@code :now}. The
     * watch leaves no time to look again at a route that has closed, but may not have got to it yet. The first condition
     * passes over the routes under way without a look at their rows.
     */
    public static final String IS_DUE = """
            (day.found_closed is null and (day.close_time is null or %1$s)
             and (start_time is null or (day.close_time is null and end_time + interval '%2$d seconds' <= :now) or %1$s))""".formatted("""
            (day.look_time is null or day.close_time <= :now
             or (day.done_count + day.failed_count + day.not_attempted_count + day.unconfirmed_count = day.order_count
                 and exists (select from report where report.route_id = day.route_id and kind = 'ENDED' and retract_time is null)))""", Facts.PATIENCE.toSeconds());

    private static final String DUE =
            " from route_progress as day, lateral (select fleet, start_time, end_time from route where id = day.route_id offset 0) as route where "
                    + IS_DUE + " and " + FleetScope.CONDITION;

    /** It also counts all the plan's routes that wait, closed or not. */
    private static final String NEXT = """
            with next as (select day.plan_id %1$s and day.plan_id < :before order by day.plan_id desc limit 1)
            select day.plan_id, day.route_id, day.version,
                   (select count(*) from route_progress where plan_id = (table next) and found_closed is null)
            %1$s and day.plan_id = (table next)""".formatted(DUE);

    private static final String MEASURED_ROUTE = """
            insert into measured_route (route_id, start_time, day, fleet, vehicle_key, profile_key, multiple, base_seconds, leg_seconds)
            values (?, to_timestamp(?), date '1970-01-01' + ?, ?, ?, ?, ?, ?, ?)""";

    private static final String MEASURED_VISIT = """
            insert into measured_visit (route_id, start_time, day, number, second, kind_key, place_key, planned_seconds, actual_seconds,
                                        shipment_index, shipment_label, is_pickup, visit_types, latitude, longitude, place_id, tags)
            values (?, to_timestamp(?), date '1970-01-01' + ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)""";

    private final Database database;
    private final Session session;

    PostgresClosedRouteStore(Database database, Session session) {
        this.database = database;
        this.session = session;
    }

    @Override
    public Optional<Due> nextDue(Fleets scope, Instant now, @Nullable UUID before) {
        Map<String, Object> values =
                FleetScope.values(scope, Map.of("now", now, "before", requireNonNullElse(before, new UUID(-1, -1))));
        List<Object[]> rows = database.query(() -> session.createNativeQuery(NEXT, Object[].class)
                .setProperties(values)
                .getResultList());
        return rows.stream()
                .findFirst()
                .map(first -> new Due(
                        (UUID) first[0],
                        rows.stream().collect(Collectors.toMap(row -> (UUID) row[1], row -> (Integer) row[2])),
                        (Long) first[3] == rows.size()));
    }

    @Override
    public long countDue(Fleets scope, Instant now) {
        return database.query(
                () -> OneColumn.query(session, "select count(*)" + DUE + " and start_time is not null", Long.class)
                        .setProperties(FleetScope.values(scope, Map.of("now", now)))
                        .getSingleResult());
    }

    @Override
    public boolean keep(Due due, Found found) {
        return database.transaction(() -> {
            PlanSummary plan = found.plan();
            if ((plan != null && !lock(plan)) || !areStillDue(due)) {
                return false;
            }
            session.createNativeMutationQuery(
                            "update route_progress set found_closed = (route_id = any (cast(:closed as uuid[]))) where route_id = any (cast(:due as uuid[]))")
                    .setParameter("closed", found.closed().keySet().toArray(new UUID[0]))
                    .setParameter("due", due.versions().keySet().toArray(new UUID[0]))
                    .executeUpdate();
            if (plan != null) {
                session.doWork(connection -> write(connection, plan, found));
            }
            return true;
        });
    }

    /** A plan's row comes before its routes', as for a revision. It also keeps other replicas out. */
    private boolean lock(PlanSummary plan) {
        return !OneColumn.query(session, """
                        select id from plan where id = :id and revision = :revision and recheck_count = :rechecks
                        and status = :status and fleet = :fleet and time_zone = :zone for no key update""", UUID.class)
                .setProperties(Map.of(
                        "id",
                        plan.id(),
                        "revision",
                        plan.revision(),
                        "rechecks",
                        plan.recheckCount(),
                        "status",
                        plan.status().name(),
                        "fleet",
                        plan.fleet().name(),
                        "zone",
                        plan.filing().timeZone().getId()))
                .getResultList()
                .isEmpty();
    }

    /** They must also still be the plan's last, or not, since the rest of its account is kept with the last. */
    private boolean areStillDue(Due due) {
        Map<UUID, Integer> versions = session
                .createNativeQuery(
                        "select route_id, version from route_progress where route_id = any (cast(:due as uuid[])) and found_closed is null order by route_id for no key update",
                        Object[].class)
                .setParameter("due", due.versions().keySet().toArray(new UUID[0]))
                .getResultList()
                .stream()
                .collect(Collectors.toMap(row -> (UUID) row[0], row -> (Integer) row[1]));
        long waiting = OneColumn.query(
                        session,
                        "select count(*) from route_progress where plan_id = :plan and found_closed is null",
                        Long.class)
                .setParameter("plan", due.planId())
                .getSingleResult();
        return versions.equals(due.versions()) && due.areLast() == (waiting == versions.size());
    }

    private static void write(Connection connection, PlanSummary plan, Found found) throws SQLException {
        List<List<?>> accounts = new ArrayList<>();
        List<List<?>> routes = new ArrayList<>();
        List<List<?>> visits = new ArrayList<>();
        found.closed().forEach((id, route) -> {
            Stream.ofNullable(route.account()).forEach(account -> accounts.add(AccountColumns.valuesOf(id, account)));
            Measurements measured = route.measurements();
            if (!measured.visits().isEmpty() || !measured.legs().isEmpty()) {
                routes.add(routeRow(id, plan.fleet(), route));
                IntStream.range(0, measured.visits().size())
                        .forEach(number -> visits.add(visitRow(id, plan.fleet(), route, number)));
            }
        });
        run(connection, "delete from plan_account where plan_id = ?", List.of(List.of(plan.id())));
        run(
                connection,
                AccountColumns.insertInto("plan_account", "plan_id"),
                Stream.ofNullable(found.rest())
                        .<List<?>>map(rest -> AccountColumns.valuesOf(plan.id(), rest))
                        .toList());
        run(connection, AccountColumns.insertInto("route_account", "route_id"), accounts);
        run(connection, MEASURED_ROUTE, routes);
        run(connection, MEASURED_VISIT, visits);
    }

    private static List<?> routeRow(UUID id, Fleet fleet, Closed route) {
        AskedVehicle vehicle = route.measurements().vehicle();
        List<Measurements.MeasuredLeg> legs = route.measurements().legs();
        return List.of(
                id,
                route.start().getEpochSecond(),
                (int) route.day().toEpochDay(),
                fleet.name(),
                Keys.ofVehicle(fleet, vehicle.profile(), vehicle.label()),
                Keys.ofVehicle(fleet, vehicle.profile(), ""),
                vehicle.multiple(),
                legs.stream().mapToInt(leg -> (int) leg.baseSeconds()).toArray(),
                legs.stream().mapToInt(leg -> (int) leg.seconds()).toArray());
    }

    private static List<?> visitRow(UUID id, Fleet fleet, Closed route, int number) {
        Measurements.MeasuredVisit visit = route.measurements().visits().get(number);
        AskedVisit asked = visit.asked();
        Place place = asked.place();
        LatLng position = place.position();
        return Arrays.<@Nullable Object>asList(
                id,
                route.start().getEpochSecond(),
                (int) route.day().toEpochDay(),
                number,
                visit.time().getEpochSecond(),
                Keys.ofKind(fleet, asked.kind()),
                place.equals(Place.ANY) ? null : Keys.ofPlace(fleet, asked),
                asked.seconds(),
                visit.seconds(),
                visit.shipmentIndex(),
                StoredText.escape(visit.shipmentLabel()),
                asked.kind().isPickup(),
                StoredText.nullIfEmpty(StoredText.escapeAll(asked.kind().types())),
                position == null ? null : position.latitude(),
                position == null ? null : position.longitude(),
                StoredText.escape(place.placeId()),
                StoredText.nullIfEmpty(StoredText.escapeAll(place.tags())));
    }

    private static void run(Connection connection, String sql, List<List<?>> rows) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            for (List<?> row : rows) {
                for (int i = 0; i < row.size(); i++) {
                    statement.setObject(i + 1, row.get(i));
                }
                statement.addBatch();
            }
            statement.executeBatch();
        }
    }
}
