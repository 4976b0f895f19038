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
import dev.routebook.application.port.DetailsStore;
import dev.routebook.domain.details.Slot;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Says how a route or a plan stands, and what was reported. A time of {@code null} is now. */
@Singleton
public final class ReadProgress {
    private final Forecasts forecasts;
    private final PlanForecasts plans;
    private final DetailsStore details;
    private final Lookup lookup;
    private final Ids ids;

    public ReadProgress(Forecasts forecasts, PlanForecasts plans, DetailsStore details, Lookup lookup, Ids ids) {
        this.forecasts = forecasts;
        this.plans = plans;
        this.details = details;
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

    /**
     * It has no route until the plan is followed.
     *
     * @param kept is also given the slots that the plan's orders were promised, by shipment index
     */
    @Measured(UseCase.PROGRESS)
    public <T> PlanProgress<T> ofPlanUnderWay(
            Caller caller, UUID id, BiFunction<RouteProgress, Map<Integer, Slot>, T> kept) {
        PlanSummary plan = lookup.plan(caller, id);
        Map<Integer, Slot> slots = details.slotsIn(id);
        return plans.ifFollowed(caller, plan, Moment.present(ids.now()), route -> kept.apply(route, slots));
    }

    /** The same for only those of its routes, and at their cost alone. Any that isn't in use is left out. */
    @Measured(UseCase.PROGRESS)
    public <T> PlanProgress<T> ofRoutesUnderWay(
            Caller caller, UUID planId, List<UUID> routeIds, BiFunction<RouteProgress, Map<Integer, Slot>, T> kept) {
        PlanSummary plan = lookup.plan(caller, planId);
        Map<Integer, Slot> slots = details.slotsIn(planId);
        List<T> routes = new ArrayList<>();
        Moment now = Moment.present(ids.now());
        for (UUID id : plans.isFollowed(plan, now) ? routeIds : List.<UUID>of()) {
            FollowedRoute route = forecasts.follow(caller, id);
            if (planId.equals(route.planId()) && route.route().isUsed()) {
                routes.add(kept.apply(forecasts.progress(caller, route, now), slots));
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
