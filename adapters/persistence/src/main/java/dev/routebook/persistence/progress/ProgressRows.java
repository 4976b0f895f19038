package dev.routebook.persistence.progress;

import dev.routebook.application.store.ReportStore;
import dev.routebook.application.store.StoredReport;
import dev.routebook.domain.progress.Actuals;
import dev.routebook.domain.route.Spans;
import dev.routebook.persistence.OneColumn;
import dev.routebook.persistence.column.Ids;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;
import org.hibernate.Session;
import org.hibernate.query.NativeQuery;

/**
 * Each reported route's version and figures. A report holds its route's row while it counts the version up, and a
 * revision holds that row while it compares the version, so neither can pass the other unseen.
 */
@Singleton
public final class ProgressRows {

    private static final String FIGURES = """
            standing_count, weight, succeeded, failed, skipped, on_time, late, out_of_order, arrivals,
            arrival_delay_seconds, planned_visit_seconds, actual_visit_seconds, planned_route_seconds, actual_route_seconds,
            risk_time, look_time""";

    private static final String ADVANCE = """
            insert into route_progress (route_id, version, %1$s)
            select id, ?3 + 1, ?5, ?6, ?7, ?8, ?9, ?10, ?11, ?12, ?13, ?14, ?15, ?16, ?17, ?18, ?19, ?20
            from route where id = ?1 and revision = ?2 and (plan_status is null or ?4) for share
            on conflict (route_id) do update set (version, %1$s) = (excluded.version, %2$s)
            where route_progress.version = ?3
            returning at_risk""".formatted(FIGURES, FIGURES.replaceAll("\\w+", "excluded.$0"));

    record Head(UUID routeId, int version, long weight) {}

    private final Session session;

    ProgressRows(Session session) {
        this.session = session;
    }

    /** Whether no report has come for these routes since they had those versions. Their rows must be locked. */
    public boolean areStillAt(Collection<UUID> routeIds, Map<UUID, Integer> versions) {
        return among(routeIds).stream().allMatch(head -> head.version == versions.getOrDefault(head.routeId, 0));
    }

    /** Its routes' rows must be locked. */
    public boolean anyStandIn(UUID planId) {
        return !OneColumn.query(
                        session,
                        "select 1 from route_progress where route_id between ?1 and ?2 and standing_count > 0 limit 1",
                        Integer.class)
                .setParameter(1, planId)
                .setParameter(2, Ids.pastRoutesOf(planId))
                .getResultList()
                .isEmpty();
    }

    List<Head> among(Collection<UUID> routeIds) {
        return routeIds.isEmpty()
                ? List.of()
                : heads(query("route_id = any (cast(?1 as uuid[]))").setParameter(1, routeIds.toArray(new UUID[0])));
    }

    List<Head> ofPlan(UUID planId) {
        return heads(
                query("route_id between ?1 and ?2").setParameter(1, planId).setParameter(2, Ids.pastRoutesOf(planId)));
    }

    /** Gives the stops that were known to be at risk, or nothing if the route or its log is no longer as it was seen. */
    Optional<Integer[]> advance(ReportStore.Change change) {
        List<StoredReport> reports = change.next().reports();
        Actuals actuals = change.actuals();
        List<Object> values = List.of(
                change.routeId(),
                change.routeRevision(),
                change.seen().version(),
                reports.size() == change.seen().reports().size(),
                change.next().standing().size(),
                reports.stream().mapToLong(ReportRow::weightOf).sum(),
                actuals.succeeded(),
                actuals.failed(),
                actuals.skipped(),
                actuals.onTime(),
                actuals.late(),
                actuals.outOfOrder(),
                actuals.arrivals(),
                Spans.seconds(actuals.arrivalDelay()),
                Spans.seconds(actuals.plannedVisitDuration()),
                Spans.seconds(actuals.actualVisitDuration()),
                Spans.seconds(actuals.plannedRouteDuration()),
                Spans.seconds(actuals.actualRouteDuration()),
                change.risks().at());
        NativeQuery<Integer[]> upsert = OneColumn.integers(session, ADVANCE, "at_risk");
        IntStream.range(0, values.size()).forEach(i -> upsert.setParameter(i + 1, values.get(i)));
        return upsert.setParameter(values.size() + 1, change.risks().nextLook(), Instant.class)
                .uniqueResultOptional();
    }

    private NativeQuery<Object[]> query(String condition) {
        return session.createNativeQuery(
                "select route_id, version, weight from route_progress where " + condition, Object[].class);
    }

    private static List<Head> heads(NativeQuery<Object[]> query) {
        return query.getResultList().stream()
                .map(row -> new Head((UUID) row[0], (Integer) row[1], (Long) row[2]))
                .toList();
    }
}
