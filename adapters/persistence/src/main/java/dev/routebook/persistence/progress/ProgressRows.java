package dev.routebook.persistence.progress;

import dev.routebook.application.model.Ids;
import dev.routebook.application.model.day.Told;
import dev.routebook.application.port.ReportStore;
import dev.routebook.persistence.OneColumn;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;

/** Each watched route's version, and when its forecast is next due for a look. */
@Singleton
public final class ProgressRows {
    /** A look that fails, or whose replica dies, is repeated after this. */
    private static final Duration CLAIM = Duration.ofSeconds(20);

    /** The columns of a {@link Head}. */
    static final String HEAD = """
            route_id, version, weight, baseline_revision, cast(told as text), cast(at_risk as text),
            cast(conflicts as text), cast(next_stop as text), is_overdue""";

    /** Those of a plan, or a lone route's own. The range lets the primary key find them. */
    private static final String OF_PLAN = "plan_id = :plan and route_id between :plan and :past";

    private static final String WATCH = """
            insert into route_progress (route_id, plan_id, look_time)
            select id, :plan, :now from route
            where id between :plan and :past and coalesce(plan_id, id) = :plan and start_time is not null
            on conflict (route_id) do update set look_time = :now""";

    private static final String REVISED = """
            insert into route_progress (route_id, plan_id, look_time, baseline_revision)
            select id, :plan, :now, case when id = any (cast(:revised as uuid[])) then revision - 1 end
            from route where id = any (cast(:touched as uuid[]))
            on conflict (route_id) do update
            set look_time = :now, baseline_revision = coalesce(route_progress.baseline_revision, excluded.baseline_revision)""";

    /** Its log, but for the reports. */
    record Head(
            UUID routeId,
            int version,
            long weight,
            @Nullable Integer baselineRevision,
            @Nullable Told told) {
        static Head of(Object[] row) {
            Told told = row[4] == null
                    ? null
                    : new Told(
                            StoredOrders.of((String) row[4]),
                            StoredStops.of((String) row[5]),
                            StoredStops.of((String) row[6]),
                            StoredStops.of((String) row[7]).stream().findFirst().orElse(null),
                            (Boolean) row[8]);
            return new Head((UUID) row[0], (Integer) row[1], (Long) row[2], (Integer) row[3], told);
        }
    }

    private final Session session;

    ProgressRows(Session session) {
        this.session = session;
    }

    /** Whether nothing has been reported or told of these routes since they had those versions. Their rows must be locked. */
    public boolean areStillAt(Collection<UUID> routeIds, Map<UUID, Integer> versions) {
        return among("route_id, version", routeIds).stream()
                .allMatch(row -> row[1].equals(versions.getOrDefault((UUID) row[0], 0)));
    }

    /** The answer lasts while its routes' rows are locked. */
    public boolean anyStandIn(UUID planId) {
        return anyStandBetween(planId, Ids.pastRoutesOf(planId));
    }

    public boolean anyStandOn(UUID routeId) {
        return anyStandBetween(routeId, routeId);
    }

    private boolean anyStandBetween(UUID firstRoute, UUID lastRoute) {
        return !OneColumn.query(
                        session,
                        "select 1 from route_progress where route_id between ?1 and ?2 and standing_count > 0 limit 1",
                        Integer.class)
                .setParameter(1, firstRoute)
                .setParameter(2, lastRoute)
                .getResultList()
                .isEmpty();
    }

    List<Head> among(Collection<UUID> routeIds) {
        return among(HEAD, routeIds).stream().map(Head::of).toList();
    }

    Map<UUID, ReportStore.Tally> talliesOf(UUID planId) {
        return session
                .createNativeQuery(
                        "select route_id, version, standing_count from route_progress where " + OF_PLAN, Object[].class)
                .setProperties(rangeOf(planId))
                .getResultList()
                .stream()
                .collect(Collectors.toMap(
                        row -> (UUID) row[0], row -> new ReportStore.Tally((Integer) row[1], (Integer) row[2])));
    }

    Optional<Instant> followedFrom(UUID planId) {
        return Optional.ofNullable((Instant) state(planId)[1]);
    }

    public Following followingOf(UUID planId, Instant now) {
        Object[] row = state(planId);
        return new Following((Boolean) row[0], row[1] instanceof Instant from && !from.isAfter(now));
    }

    /** Has each of the plan's used routes looked at. The plan's row must be locked. */
    public void watch(UUID planId, Instant now) {
        session.createNativeMutationQuery(WATCH)
                .setProperties(rangeOf(planId))
                .setParameter("now", now)
                .executeUpdate();
    }

    /** The same for a plan that isn't followed, and so has no baseline but its newest revision. */
    void watchAfresh(UUID planId, Instant now) {
        session.createNativeMutationQuery(
                        "update route_progress set baseline_revision = null where baseline_revision is not null and "
                                + OF_PLAN)
                .setProperties(rangeOf(planId))
                .executeUpdate();
        watch(planId, now);
    }

    /** Only those that are watched already. */
    public void lookAgainAtPlan(UUID planId, Instant now) {
        session.createNativeMutationQuery("update route_progress set look_time = :now where " + OF_PLAN)
                .setProperties(rangeOf(planId))
                .setParameter("now", now)
                .executeUpdate();
    }

    /** The same, and whatever has been worked out for them and isn't stored yet is void. The plan's row must be locked. */
    public void startOver(UUID planId, Instant now) {
        session.createNativeMutationQuery(
                        "update route_progress set look_time = :now, version = version + 1 where " + OF_PLAN)
                .setProperties(rangeOf(planId))
                .setParameter("now", now)
                .executeUpdate();
    }

    /**
     * Once the revision's routes are in the database. A followed plan keeps its baseline, and any other may now be due at another time.
     *
     * @param touched the routes whose forecast it may have moved
     */
    public void afterRevision(UUID planId, Following before, Set<UUID> revised, Set<UUID> touched, Instant now) {
        if (before.isWatched()) {
            session.createNativeMutationQuery(REVISED)
                    .setParameter("plan", planId)
                    .setParameter("now", now)
                    .setParameter("revised", revised.toArray(new UUID[0]))
                    .setParameter("touched", touched.toArray(new UUID[0]))
                    .executeUpdate();
        }
        if (before.isWatched() && !before.isFollowed()) {
            session.createNativeMutationQuery(
                            "update driver_link set due_time = " + LinkRepository.DUE + " where plan_id = :plan")
                    .setParameter("plan", planId)
                    .executeUpdate();
            watchAfresh(planId, now);
        }
    }

    /** Keeps revisions, and others that would watch it, out for the rest of the transaction. It comes before any route's lock. */
    void lockPlan(UUID planId) {
        OneColumn.query(session, "select id from plan where id = ?1 for no key update", UUID.class)
                .setParameter(1, planId)
                .getResultList();
    }

    List<UUID> claimDue(Instant by, Instant now, int most) {
        return OneColumn.query(session, """
                update route_progress set look_time = ?2
                where route_id in (select route_id from route_progress where look_time <= ?1 order by look_time desc limit ?3 for update skip locked)
                returning route_id""", UUID.class)
                .setParameter(1, by)
                .setParameter(2, now.plus(CLAIM))
                .setParameter(3, most)
                .getResultList();
    }

    private Object[] state(UUID planId) {
        return session.createNativeQuery(
                        "select exists (select from route_progress where " + OF_PLAN + "), "
                                + Following.from(":plan", "null"),
                        Object[].class)
                .setProperties(rangeOf(planId))
                .getSingleResult();
    }

    private List<Object[]> among(String columns, Collection<UUID> routeIds) {
        return routeIds.isEmpty()
                ? List.of()
                : session.createNativeQuery(
                                "select " + columns + " from route_progress where route_id = any (cast(?1 as uuid[]))",
                                Object[].class)
                        .setParameter(1, routeIds.toArray(new UUID[0]))
                        .getResultList();
    }

    private static Map<String, Object> rangeOf(UUID planId) {
        return Map.of("plan", planId, "past", Ids.pastRoutesOf(planId));
    }
}
