package dev.routebook.application.progress;

import static java.util.Objects.requireNonNullElseGet;

import dev.routebook.application.Budget;
import dev.routebook.application.refusal.Refusal;
import dev.routebook.application.revision.OpenPlan;
import dev.routebook.application.revision.Reviser;
import dev.routebook.application.revision.Surveys;
import dev.routebook.application.store.PlanStamp;
import dev.routebook.application.store.ReportLog;
import dev.routebook.application.store.ReportStore;
import dev.routebook.application.store.RouteStore;
import dev.routebook.application.store.StoredRoute;
import dev.routebook.application.telemetry.Telemetry;
import dev.routebook.application.telemetry.Telemetry.UseCase;
import dev.routebook.application.travel.Schedules;
import dev.routebook.domain.progress.DriverReport;
import dev.routebook.domain.progress.Forecast;
import dev.routebook.domain.progress.Forecaster;
import dev.routebook.domain.progress.Progress;
import dev.routebook.domain.progress.StopProgress;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.VisitKey;
import java.time.Clock;
import java.time.Instant;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Works out how routes and plans stand. An id that names nothing is a {@link Refusal}. A time of {@code null} is now. */
public final class Following {

    private final ReportStore reports;
    private final RouteStore routes;
    private final Reviser reviser;
    private final Surveys surveys;
    private final Clock clock;
    private final Budget budget;
    private final Telemetry telemetry;

    /** @param request {@code null} if the plan has none */
    public record PlanProgress(
            int revision,
            List<RouteProgress> routes,
            @Nullable Request request) {}

    public Following(
            ReportStore reports,
            RouteStore routes,
            Reviser reviser,
            Surveys surveys,
            Clock clock,
            Budget budget,
            Telemetry telemetry) {
        this.reports = reports;
        this.routes = routes;
        this.reviser = reviser;
        this.surveys = surveys;
        this.clock = clock;
        this.budget = budget;
        this.telemetry = telemetry;
    }

    public RouteProgress route(UUID id, @Nullable Instant at) {
        Instant time = requireNonNullElseGet(at, clock::instant);
        return telemetry.time(UseCase.PROGRESS, () -> {
            FollowedRoute route = open(id, reported(id));
            return progressOf(route, forecast(route, route.log().knownAt(time), time), baselineOf(route));
        });
    }

    /** Of its used routes. */
    public PlanProgress plan(UUID id, @Nullable Instant at) {
        Instant time = requireNonNullElseGet(at, clock::instant);
        return telemetry.time(UseCase.PROGRESS, () -> progressOf(openPlan(id), reports.ofPlan(id), time));
    }

    /** The same for now, or nothing if the plan has no reports, and so needn't be opened. */
    public Optional<PlanProgress> planUnderWay(UUID id) {
        return telemetry.time(
                UseCase.PROGRESS,
                () -> Optional.of(reports.ofPlan(id))
                        .filter(logs -> logs.values().stream()
                                .anyMatch(log -> !log.standing().isEmpty()))
                        .map(logs -> progressOf(openPlan(id), logs, clock.instant())));
    }

    /** How the plan's stops stand now, or nothing if it has no reports. */
    public Map<VisitKey, StopProgress> stopsOfPlan(UUID id) {
        return planUnderWay(id).map(plan -> byStop(plan.routes())).orElse(Map.of());
    }

    /** The same for each of these routes that has reports. */
    public Map<UUID, Map<VisitKey, StopProgress>> stopsOfRoutes(Collection<UUID> ids) {
        Map<UUID, Map<VisitKey, StopProgress>> stops = new HashMap<>();
        reports.ofRoutes(ids).forEach((id, log) -> {
            if (!log.standing().isEmpty()) {
                stops.put(id, byStop(List.of(route(id, null))));
            }
        });
        return stops;
    }

    ReportStore.Reported reported(UUID routeId) {
        return reports.of(routeId).orElseThrow(() -> Refusal.noSuch("route", routeId));
    }

    FollowedRoute open(UUID id, ReportStore.Reported reported) {
        PlanStamp newest = reported.plan();
        if (newest == null) {
            StoredRoute lone = routes.find(id).orElseThrow(() -> Refusal.noSuch("route", id));
            return new FollowedRoute(id, lone.revision(), lone.route().read(), null, reported.log());
        }
        OpenPlan plan = reviser.read(newest).orElseThrow(() -> Refusal.noSuch("route", id));
        return FollowedRoute.in(plan, plan.positionOf(id), reported.log());
    }

    Forecast forecast(FollowedRoute route, List<DriverReport> known, Instant at) {
        budget.reserve((long) Schedules.BYTES_PER_VISIT * route.route().visits().size());
        return surveys.covering(
                route.plan(),
                estimator -> new Forecaster(route.request(), estimator).forecast(route.route(), known, at));
    }

    Route baselineOf(FollowedRoute route) {
        return route.baselineRevision() == route.revision()
                ? route.route()
                : routes.find(route.id(), route.baselineRevision())
                        .orElseThrow(() -> Refusal.noSuch("route", route.id()))
                        .route()
                        .read();
    }

    static RouteProgress progressOf(FollowedRoute route, Forecast forecast, Route baseline) {
        return new RouteProgress(route.id(), route.baselineRevision(), Progress.of(forecast, baseline));
    }

    private OpenPlan openPlan(UUID id) {
        return reviser.read(id).orElseThrow(() -> Refusal.noSuch("plan", id));
    }

    private PlanProgress progressOf(OpenPlan plan, Map<UUID, ReportLog> logs, Instant at) {
        List<FollowedRoute> used = IntStream.range(0, plan.routes().size())
                .filter(i -> plan.plan().routes().get(i).isUsed())
                .mapToObj(i -> FollowedRoute.in(
                        plan, i, logs.getOrDefault(plan.routes().get(i).id(), ReportLog.EMPTY)))
                .toList();
        budget.reserve(
                Schedules.BYTES_PER_VISIT * plan.visitCount() + (long) Budget.BYTES_PER_LISTED_ROUTE * used.size());
        List<Forecast> forecasts = surveys.covering(plan, estimator -> {
            Forecaster forecaster = new Forecaster(plan.request(), estimator);
            return used.stream()
                    .map(route -> forecaster.forecast(route.route(), route.log().knownAt(at), at))
                    .toList();
        });
        return new PlanProgress(
                plan.summary().revision(),
                IntStream.range(0, used.size())
                        .mapToObj(i -> progressOf(used.get(i), forecasts.get(i), baselineOf(used.get(i))))
                        .toList(),
                plan.request());
    }

    private static Map<VisitKey, StopProgress> byStop(List<RouteProgress> routes) {
        Map<VisitKey, StopProgress> stops = new HashMap<>();
        routes.forEach(route -> route.progress().stops().forEach(stop -> stops.put(stop.key(), stop)));
        return stops;
    }
}
