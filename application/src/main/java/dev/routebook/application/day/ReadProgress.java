package dev.routebook.application.day;

import dev.routebook.application.call.Caller;
import dev.routebook.application.call.Measured;
import dev.routebook.application.call.Telemetry.UseCase;
import dev.routebook.application.change.Lookup;
import dev.routebook.application.change.day.FollowedRoute;
import dev.routebook.application.change.day.Forecasts;
import dev.routebook.application.change.day.PlanForecasts;
import dev.routebook.application.model.Ids;
import dev.routebook.application.model.day.Moment;
import dev.routebook.application.model.day.PlanProgress;
import dev.routebook.application.model.day.RouteProgress;
import dev.routebook.application.model.day.StoredReport;
import dev.routebook.application.model.plan.PlanSummary;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Says how a route or a plan stands, and what was reported. A time of {@code null} is now. */
@Singleton
public final class ReadProgress {
    private final Forecasts forecasts;
    private final PlanForecasts plans;

    private final Lookup lookup;
    private final Ids ids;

    public ReadProgress(Forecasts forecasts, PlanForecasts plans, Lookup lookup, Ids ids) {
        this.forecasts = forecasts;
        this.plans = plans;

        this.lookup = lookup;
        this.ids = ids;
    }

    @Measured(UseCase.PROGRESS)
    public RouteProgress ofRoute(Caller caller, UUID id, @Nullable Instant at) {
        return forecasts.progress(caller, forecasts.follow(caller, id), Moment.of(at, ids.now()));
    }

    /** @param kept gives what is wanted of each route, so that a plan's forecasts are never all in memory */
    @Measured(UseCase.PROGRESS)
    public <T> PlanProgress<T> ofPlan(Caller caller, UUID id, @Nullable Instant at, Function<RouteProgress, T> kept) {
        return plans.of(caller, id, Moment.of(at, ids.now()), kept);
    }

    /** It has no route until the plan is followed. */
    @Measured(UseCase.PROGRESS)
    public <T> PlanProgress<T> ofPlanUnderWay(Caller caller, UUID id, Function<RouteProgress, T> kept) {
        return plans.ifFollowed(caller, lookup.plan(caller, id), Moment.present(ids.now()), kept);
    }

    /** The same for only those of its routes, and at their cost alone. Any that isn't in use is left out. */
    @Measured(UseCase.PROGRESS)
    public PlanProgress<RouteProgress> ofRoutesUnderWay(Caller caller, UUID planId, List<UUID> routeIds) {
        PlanSummary plan = lookup.plan(caller, planId);
        List<RouteProgress> routes = new ArrayList<>();
        Moment now = Moment.present(ids.now());
        for (UUID id : plans.isFollowed(plan, now) ? routeIds : List.<UUID>of()) {
            FollowedRoute route = forecasts.follow(caller, id);
            if (planId.equals(route.planId()) && route.route().isUsed()) {
                routes.add(forecasts.progress(caller, route, now));
            }
        }
        return new PlanProgress<>(plan.revision(), routes);
    }

    @Measured(UseCase.PROGRESS)
    public ReportedRoute forDriver(Caller caller, UUID routeId) {
        FollowedRoute route = forecasts.follow(caller, routeId);
        Moment now = Moment.present(ids.now());
        return new ReportedRoute(
                forecasts.progress(caller, route, now),
                route.log().reports(),
                route.reported().source(),
                now.at(),
                route.planId());
    }

    /** As they came, retracted ones too. */
    @Measured(UseCase.READ_REPORTS)
    public List<StoredReport> reports(Caller caller, UUID routeId) {
        return forecasts.reported(caller, routeId).log().reports();
    }
}
