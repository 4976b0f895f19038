package dev.routebook.application.progress;

import dev.routebook.application.event.Event;
import dev.routebook.application.event.Risks;
import dev.routebook.application.refusal.Refusal;
import dev.routebook.application.revision.Reviser;
import dev.routebook.application.store.ReportLog;
import dev.routebook.application.store.ReportStore;
import dev.routebook.application.store.Status;
import dev.routebook.application.store.StoredReport;
import dev.routebook.application.telemetry.Telemetry;
import dev.routebook.application.telemetry.Telemetry.UseCase;
import dev.routebook.domain.progress.Actuals;
import dev.routebook.domain.progress.Progress;
import dev.routebook.domain.progress.SentReport;
import dev.routebook.domain.route.Route;
import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Takes, lists and retracts reports. None makes a revision. An id that names nothing is a {@link Refusal}. */
public final class Reporting {

    private final ReportStore store;
    private final Following following;
    private final Reviser reviser;
    private final Clock clock;
    private final Telemetry telemetry;

    /** A route's progress by all its reports that stand, even those from a clock that runs a little ahead. */
    public record Outcome(RouteProgress progress, List<StoredReport> reports) {}

    public Reporting(ReportStore store, Following following, Reviser reviser, Clock clock, Telemetry telemetry) {
        this.store = store;
        this.following = following;
        this.reviser = reviser;
        this.clock = clock;
        this.telemetry = telemetry;
    }

    /**
     * Stores all of them or none. One whose id is known already is passed over.
     *
     * @throws ImpossibleReport if one can't be true
     * @throws Refusal if its stop isn't on the route, or the route takes no reports
     */
    public Outcome report(Reporter reporter, List<SentReport> sent) {
        return change(UseCase.REPORT, reporter.routeId(), (route, status) -> {
            List<StoredReport> added = new Intake(route, reporter, now()).newAmong(sent);
            if (!added.isEmpty() && status != Status.ACTIVE) {
                throw Refusal.conflict(
                        Refusal.Clash.NOT_ACTIVE,
                        "Only an active plan's routes take reports, and this one's plan is " + status + ".");
            }
            return Stream.concat(route.log().reports().stream(), added.stream()).toList();
        });
    }

    /** It stays listed. Doing so again changes nothing. */
    public Outcome retract(UUID routeId, String reportId) {
        return change(UseCase.RETRACT, routeId, (route, status) -> {
            List<StoredReport> reports = route.log().reports();
            if (reports.stream().noneMatch(report -> report.id().equals(reportId))) {
                throw Refusal.notFound("This route has no report with that id.");
            }
            return reports.stream()
                    .map(report -> report.id().equals(reportId) && report.stands() ? report.retractedAt(now()) : report)
                    .toList();
        });
    }

    public List<StoredReport> list(UUID routeId) {
        return telemetry.time(
                UseCase.READ_REPORTS, () -> following.reported(routeId).log().reports());
    }

    public Outcome outcome(UUID routeId) {
        return change(UseCase.PROGRESS, routeId, (route, status) -> route.log().reports());
    }

    /** The answer is worked out before the commit, so that nothing can refuse it afterwards. */
    private Outcome change(
            UseCase useCase, UUID routeId, BiFunction<FollowedRoute, Status, List<StoredReport>> change) {
        return telemetry.time(
                useCase,
                () -> reviser.untilCommitted(() -> {
                    ReportStore.Reported reported = following.reported(routeId);
                    FollowedRoute seen = following.open(routeId, reported);
                    List<StoredReport> reports = change.apply(seen, reported.status());
                    FollowedRoute next = seen.with(new ReportLog(seen.log().version() + 1, reports));
                    Instant now = now();
                    Route baseline = following.baselineOf(next);
                    RouteProgress progress = Following.progressOf(
                            next, following.forecast(next, next.log().standing(), now), baseline);
                    boolean isStored = reports.equals(seen.log().reports())
                            || commit(seen, next, next.risks(progress.progress(), reported.status(), now));
                    return isStored ? Optional.of(new Outcome(progress, reports)) : Optional.empty();
                }));
    }

    private boolean commit(FollowedRoute seen, FollowedRoute next, Risks risks) {
        List<StoredReport> before = seen.log().reports();
        List<StoredReport> after = next.log().reports();
        List<StoredReport> changed = IntStream.range(0, after.size())
                .filter(i -> i >= before.size()
                        || before.get(i).stands() != after.get(i).stands())
                .mapToObj(after::get)
                .toList();
        Progress progress = risks.progress();
        return store.commit(new ReportStore.Change(
                seen.id(),
                seen.revision(),
                seen.log(),
                next.log(),
                Actuals.of(progress.forecast(), progress.baseline()),
                risks,
                Event.routeReported(seen.id(), seen.planId(), progress, changed)));
    }

    private Instant now() {
        return clock.instant().truncatedTo(ChronoUnit.MILLIS);
    }
}
