package dev.routebook.persistence.progress;

import static java.util.Objects.requireNonNullElse;

import dev.routebook.application.call.Fleet;
import dev.routebook.application.call.Fleets;
import dev.routebook.application.call.MemoryBudget;
import dev.routebook.application.model.Ids;
import dev.routebook.application.model.Status;
import dev.routebook.application.model.day.ReportLog;
import dev.routebook.application.model.day.StoredReport;
import dev.routebook.application.model.plan.PlanStamp;
import dev.routebook.application.port.ReportStore;
import dev.routebook.domain.plan.Source;
import dev.routebook.persistence.Database;
import dev.routebook.persistence.FleetScope;
import dev.routebook.persistence.details.PostgresDetailsStore;
import dev.routebook.persistence.journal.CarriedOrders;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import org.hibernate.Session;

/** A log's version is read before its reports. If one comes in between, the version is the older, and no commit takes it. */
@Singleton
final class PostgresReportStore implements ReportStore {

    private static final String HEAD = """
            select %s, own.plan_id, coalesce(plan_status, 'ACTIVE'), plan.revision, plan.update_time, plan.recheck_count, own.fleet,
                coalesce(plan.has_request, false), coalesce(plan.source, 'GOOGLE'), %s,
                exists (select from carried_order where origin_plan_id = own.plan_id), %s
            from (select id, plan_id, plan_status, fleet from route where id = :id and %s) as own
            left join route_progress on route_id = own.id
            left join plan on plan.id = own.plan_id""".formatted(
                    ProgressRows.HEAD,
                    Following.from("coalesce(own.plan_id, own.id)", "own.id"),
                    PostgresDetailsStore.HAS_MARKS.formatted("own.plan_id"),
                    FleetScope.CONDITION);

    private final Database database;
    private final Session session;
    private final ProgressRows progress;
    private final ReportRepository reports;
    private final MemoryBudget budget;
    private final Clock clock;
    private final CarriedOrders carried;

    PostgresReportStore(
            Database database,
            Session session,
            ProgressRows progress,
            ReportRepository reports,
            MemoryBudget budget,
            Clock clock,
            CarriedOrders carried) {
        this.carried = carried;
        this.database = database;
        this.session = session;
        this.progress = progress;
        this.reports = reports;
        this.budget = budget;
        this.clock = clock;
    }

    @Override
    public Optional<Reported> of(Fleets scope, UUID routeId) {
        return database.query(() -> session.createNativeQuery(HEAD, Object[].class)
                .setProperties(FleetScope.values(scope, Map.of("id", routeId)))
                .uniqueResultOptional()
                .map(row -> new Reported(
                        row[9] instanceof UUID planId
                                ? new PlanStamp(
                                        planId,
                                        (Integer) row[11],
                                        requireNonNullElse((Instant) row[12], Ids.timeOf(planId)),
                                        (Integer) row[13])
                                : null,
                        (Boolean) row[15],
                        Source.valueOf((String) row[16]),
                        Status.valueOf((String) row[10]),
                        new Fleet((String) row[14]),
                        row[0] == null ? ReportLog.EMPTY : logOf(ProgressRows.Head.of(row)),
                        (Instant) row[17],
                        (Boolean) row[18] ? carried.countingFrom((UUID) row[9]) : Map.of(),
                        (Boolean) row[19])));
    }

    @Override
    public Overview overviewOf(UUID planId) {
        return database.query(() -> {
            Map<UUID, Tally> tallies = progress.talliesOf(planId);
            return new Overview(
                    tallies,
                    tallies.isEmpty() ? null : progress.followedFrom(planId).orElse(null),
                    carried.countingFrom(planId));
        });
    }

    @Override
    public Optional<Instant> followedFrom(UUID planId) {
        return database.query(() -> progress.followedFrom(planId));
    }

    @Override
    public Map<UUID, ReportLog> ofRoutes(Collection<UUID> routeIds) {
        return database.query(() ->
                progress.among(routeIds).stream().collect(Collectors.toMap(ProgressRows.Head::routeId, this::logOf)));
    }

    @Override
    public boolean anyStandIn(UUID planId) {
        return database.query(() -> progress.anyStandIn(planId));
    }

    @Override
    public boolean anyStandOn(UUID routeId) {
        return database.query(() -> progress.anyStandOn(routeId));
    }

    @Override
    public List<UUID> claimDue(Instant by, int most) {
        return database.transaction(() -> progress.claimDue(by, clock.instant(), most));
    }

    private ReportLog logOf(ProgressRows.Head head) {
        budget.reserve(head.weight());
        List<StoredReport> stored = head.weight() == 0
                ? List.of()
                : reports.of(head.routeId()).stream()
                        .map(ReportRow.Read::toStored)
                        .toList();
        return new ReportLog(head.version(), stored, head.baselineRevision(), head.told());
    }
}
