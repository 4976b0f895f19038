package dev.routebook.persistence.progress;

import dev.routebook.application.call.Fleet;
import dev.routebook.application.model.day.Outlook;
import dev.routebook.application.model.day.StoredReport;
import dev.routebook.application.model.day.Told;
import dev.routebook.application.port.Change;
import dev.routebook.domain.forecast.Actuals;
import dev.routebook.domain.order.Stage;
import dev.routebook.domain.route.Spans;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hibernate.Session;
import org.hibernate.query.MutationQuery;

/**
 * Writes reports, and what has been told of a route's day. Both hold their route's row while they compare and write, as a
 * revision does, so that none can pass another unseen.
 */
@Singleton
public final class ProgressWrites {
    private static final String OUTLOOK = """
            version, succeeded, failed, skipped, on_time, late, on_time_by_departure, late_by_departure, out_of_order, arrivals,
            arrival_delay_seconds, planned_visit_seconds, actual_visit_seconds, planned_route_seconds, actual_route_seconds,
            order_count, done_count, failed_count, not_attempted_count, unconfirmed_count, is_overdue, close_time, risk_time, look_time,
            told, at_risk, conflicts, next_stop, is_late""";
    private static final String OUTLOOK_VALUES = """
            :nextVersion, :succeeded, :failed, :skipped, :onTime, :late, :onTimeByDeparture, :lateByDeparture, :outOfOrder, :arrivals,
            :delay, :plannedVisits, :actualVisits, :plannedRoute, :actualRoute,
            :orders, :DONE, :FAILED, :NOT_ATTEMPTED, :UNCONFIRMED, :isOverdue, :closeTime, :at, :nextLook,
            cast(:told as bigint[]), cast(:atRisk as integer[]), cast(:conflicts as integer[]), cast(:next as integer[]), :isLate""";
    private static final String WRITE = """
            insert into route_progress (route_id, plan_id, %1$s)
            select id, coalesce(plan_id, id), %2$s
            from route where id = :route and fleet = :fleet and revision = :revision and %3$s for share
            on conflict (route_id) do update set (%1$s) = (%4$s)
            where route_progress.version = :version and %5$s""";
    private static final String REPORT = write(
            OUTLOOK + ", standing_count, weight, report_time",
            OUTLOOK_VALUES + ", :standing, :weight, :reportTime",
            "(plan_status is null or :addsNone)",
            "true");
    private static final String REVISION = write(OUTLOOK, OUTLOOK_VALUES, "true", "true");
    private static final String LOOK =
            write(OUTLOOK, OUTLOOK_VALUES, "true", "coalesce(route_progress.risk_time <= :at, true)");

    private final Session session;
    private final ReportRepository reports;
    private final ProgressRows rows;

    ProgressWrites(Session session, ReportRepository reports, ProgressRows rows) {
        this.session = session;
        this.reports = reports;
        this.rows = rows;
    }

    public boolean write(Change.Reports change) {
        List<StoredReport> seen = change.seen().reports();
        List<StoredReport> next = change.next().reports();
        Outlook outlook = change.outlook();
        int standing = change.next().unretracted().size();
        // The plan's first report that stands begins the day of all its routes, and its last ends that.
        boolean concernsPlan = !change.wasFollowed() || standing == 0;
        if (concernsPlan) {
            rows.lockPlan(change.planId());
        }
        boolean begins =
                concernsPlan && !rows.followingOf(change.planId(), outlook.at()).isFollowed();
        int written = about(REPORT, change.fleet(), outlook)
                .setParameter("addsNone", next.size() == seen.size())
                .setParameter("standing", standing)
                .setParameter(
                        "weight", next.stream().mapToLong(ReportRow::weightOf).sum())
                .setParameter("reportTime", change.next().firstReportTime().orElse(null), Instant.class)
                .executeUpdate();
        if (!told(written, outlook)) {
            return false;
        }
        for (int number = 0; number < next.size(); number++) {
            Instant retracted = next.get(number).retractTime();
            if (number >= seen.size()) {
                reports.persist(ReportRow.of(outlook.routeId(), number, next.get(number)));
            } else if (retracted != null && seen.get(number).stands()) {
                reports.retract(outlook.routeId(), number, retracted);
            }
        }
        if (begins) {
            rows.watchAfresh(change.planId(), outlook.at());
        } else if (standing == 0) {
            rows.lookAgainAtPlan(change.planId(), outlook.at());
        }
        return true;
    }

    public boolean write(Change.Look change) {
        return told(about(LOOK, change.fleet(), change.outlook()).executeUpdate(), change.outlook());
    }

    /** With its route's revision. */
    public boolean write(Fleet fleet, Outlook outlook) {
        return told(about(REVISION, fleet, outlook).executeUpdate(), outlook);
    }

    /** Whether the outlook was written. That an order is delayed is noted with its slot, and so goes with it to another vehicle. */
    private boolean told(int written, Outlook outlook) {
        if (written > 0 && !outlook.delayed().isEmpty()) {
            session.createNativeMutationQuery("""
                    update order_details set is_delay_told = true
                    where plan_id = (select plan_id from route where id = ?1) and is_current and shipment_index = any (cast(?2 as integer[]))""")
                    .setParameter(1, outlook.routeId())
                    .setParameter(2, outlook.delayed().toArray(new Integer[0]))
                    .executeUpdate();
        }
        return written > 0;
    }

    private static String write(String columns, String values, String ofRoute, String ofProgress) {
        return WRITE.formatted(columns, values, ofRoute, columns.replaceAll("\\w+", "excluded.$0"), ofProgress);
    }

    private MutationQuery about(String sql, Fleet fleet, Outlook outlook) {
        Told told = outlook.told();
        Actuals actuals = outlook.actuals();
        MutationQuery query = session.createNativeMutationQuery(sql);
        Stream.of(Stage.values())
                .filter(Stage::isOutcome)
                .forEach(stage -> query.setParameter(
                        stage.name(),
                        told.orders().values().stream()
                                .filter(order -> order.stage() == stage)
                                .count()));
        return query.setParameter("route", outlook.routeId())
                .setParameter("fleet", fleet.name())
                .setParameter("revision", outlook.routeRevision())
                .setParameter("version", outlook.seenVersion())
                .setParameter("nextVersion", outlook.nextVersion())
                .setParameter("succeeded", actuals.succeeded())
                .setParameter("failed", actuals.failed())
                .setParameter("skipped", actuals.skipped())
                .setParameter("onTime", actuals.onTime())
                .setParameter("late", actuals.late())
                .setParameter("isLate", outlook.isLate())
                .setParameter("onTimeByDeparture", actuals.onTimeByDeparture())
                .setParameter("lateByDeparture", actuals.lateByDeparture())
                .setParameter("outOfOrder", actuals.outOfOrder())
                .setParameter("arrivals", actuals.arrivals())
                .setParameter("delay", Spans.seconds(actuals.arrivalDelay()))
                .setParameter("plannedVisits", Spans.seconds(actuals.plannedVisitDuration()))
                .setParameter("actualVisits", Spans.seconds(actuals.actualVisitDuration()))
                .setParameter("plannedRoute", Spans.seconds(actuals.plannedRouteDuration()))
                .setParameter("actualRoute", Spans.seconds(actuals.actualRouteDuration()))
                .setParameter("orders", told.orders().size())
                .setParameter("told", StoredOrders.literal(told.orders()))
                .setParameter("atRisk", StoredStops.literal(told.atRisk()))
                .setParameter("conflicts", StoredStops.literal(told.conflicts()))
                .setParameter(
                        "next",
                        StoredStops.literal(Stream.ofNullable(told.next()).collect(Collectors.toSet())))
                .setParameter("isOverdue", told.isOverdue())
                .setParameter("closeTime", outlook.closeTime(), Instant.class)
                .setParameter("at", outlook.at())
                .setParameter("nextLook", outlook.nextLook(), Instant.class);
    }
}
