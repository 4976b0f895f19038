package dev.routebook.persistence.progress;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.routebook.application.Budget;
import dev.routebook.application.event.Risks;
import dev.routebook.application.store.PlanStamp;
import dev.routebook.application.store.ReportLog;
import dev.routebook.application.store.ReportStore;
import dev.routebook.application.store.StoredReport;
import dev.routebook.persistence.Database;
import dev.routebook.persistence.column.Ids;
import dev.routebook.persistence.column.StoredNames;
import jakarta.inject.Singleton;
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
            select plan_id, coalesce(plan_status, 'ACTIVE'), coalesce(version, 0), coalesce(weight, 0),
                   plan.revision, plan.update_time
            from any_route left join route_progress on route_id = any_route.id left join plan on plan.id = plan_id
            where any_route.id = ?1 and (bundle is null or bundle = ?2)""";

    private final Database database;
    private final Session session;
    private final ProgressRows progress;
    private final ReportRepository reports;
    private final Budget budget;
    private final RiskRows risks;
    private final Ids ids;

    PostgresReportStore(
            Database database,
            Session session,
            ProgressRows progress,
            ReportRepository reports,
            Budget budget,
            RiskRows risks,
            Ids ids) {
        this.database = database;
        this.session = session;
        this.progress = progress;
        this.reports = reports;
        this.budget = budget;
        this.risks = risks;
        this.ids = ids;
    }

    @Override
    public Optional<Reported> of(UUID routeId) {
        return database.query(() -> session.createNativeQuery(HEAD, Object[].class)
                .setParameter(1, routeId)
                .setParameter(2, Ids.bundleOf(routeId))
                .uniqueResultOptional()
                .map(row -> new Reported(
                        row[0] instanceof UUID planId
                                ? new PlanStamp(
                                        planId,
                                        (Integer) row[4],
                                        requireNonNullElse((Instant) row[5], Ids.timeOf(planId)))
                                : null,
                        StoredNames.status((String) row[1]),
                        logOf(new ProgressRows.Head(routeId, (Integer) row[2], (Long) row[3])))));
    }

    @Override
    public Map<UUID, ReportLog> ofPlan(UUID planId) {
        return database.query(() -> logs(progress.ofPlan(planId), planId, Ids.pastRoutesOf(planId)));
    }

    @Override
    public Map<UUID, ReportLog> ofRoutes(Collection<UUID> routeIds) {
        return database.query(() ->
                progress.among(routeIds).stream().collect(Collectors.toMap(ProgressRows.Head::routeId, this::logOf)));
    }

    @Override
    public boolean commit(Change change) {
        List<StoredReport> seen = change.seen().reports();
        List<StoredReport> next = change.next().reports();
        return database.transaction(() -> {
            Optional<Integer[]> atRisk = progress.advance(change);
            if (atRisk.isEmpty()) {
                return false;
            }
            for (int number = 0; number < next.size(); number++) {
                Instant retracted = next.get(number).retractTime();
                if (number >= seen.size()) {
                    reports.persist(ReportRow.of(change.routeId(), number, next.get(number)));
                } else if (retracted != null && seen.get(number).stands()) {
                    reports.retract(change.routeId(), number, retracted);
                }
            }
            risks.tell(change.risks(), atRisk.get(), List.of(change.event()));
            return true;
        });
    }

    @Override
    public List<UUID> claimDue(Instant by, int most) {
        return database.transaction(() -> risks.claimDue(by, ids.now(), most));
    }

    @Override
    public boolean note(Risks forecast, int routeRevision, int version) {
        return database.transaction(() -> risks.note(forecast, routeRevision, version));
    }

    private ReportLog logOf(ProgressRows.Head head) {
        return head.version() == 0
                ? ReportLog.EMPTY
                : requireNonNull(
                        logs(List.of(head), head.routeId(), head.routeId()).get(head.routeId()));
    }

    private Map<UUID, ReportLog> logs(List<ProgressRows.Head> heads, UUID firstRoute, UUID lastRoute) {
        if (heads.isEmpty()) {
            return Map.of();
        }
        budget.reserve(heads.stream().mapToLong(ProgressRows.Head::weight).sum());
        Map<UUID, List<StoredReport>> byRoute = reports.between(firstRoute, lastRoute).stream()
                .collect(Collectors.groupingBy(
                        ReportRow.Read::routeId, Collectors.mapping(ReportRow.Read::toStored, Collectors.toList())));
        return heads.stream()
                .collect(Collectors.toMap(
                        ProgressRows.Head::routeId,
                        head -> new ReportLog(head.version(), byRoute.getOrDefault(head.routeId(), List.of()))));
    }
}
