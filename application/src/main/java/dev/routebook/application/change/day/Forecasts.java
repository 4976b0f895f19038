package dev.routebook.application.change.day;

import dev.routebook.application.call.Caller;
import dev.routebook.application.call.HeapAllowance;
import dev.routebook.application.call.MemoryBudget;
import dev.routebook.application.call.Refusal;
import dev.routebook.application.change.Lookup;
import dev.routebook.application.change.PlanTravel;
import dev.routebook.application.model.day.Moment;
import dev.routebook.application.model.day.RouteProgress;
import dev.routebook.application.port.DetailsStore;
import dev.routebook.application.port.ReportStore;
import dev.routebook.domain.day.Day;
import dev.routebook.domain.details.Slot;
import dev.routebook.domain.forecast.Forecast;
import dev.routebook.domain.forecast.Forecaster;
import dev.routebook.domain.forecast.Progress;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.Visit;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;

/** Works out how one route stands, as a plan of one. An id that names nothing is a {@link Refusal}. */
@Singleton
public final class Forecasts {
    private final ReportStore reports;
    private final Lookup lookup;
    private final FollowedRoutes routes;
    private final PlanTravel travel;
    private final MemoryBudget budget;
    private final DetailsStore details;

    public Forecasts(
            ReportStore reports,
            Lookup lookup,
            FollowedRoutes routes,
            PlanTravel travel,
            MemoryBudget budget,
            DetailsStore details) {
        this.details = details;
        this.reports = reports;
        this.lookup = lookup;
        this.routes = routes;
        this.travel = travel;
        this.budget = budget;
    }

    public ReportStore.Reported reported(Caller caller, UUID routeId) {
        return reports.of(caller.readable(), routeId).orElseThrow(() -> Refusal.noSuch("route", routeId));
    }

    public FollowedRoute follow(Caller caller, UUID id) {
        return routes.of(caller, id, reported(caller, id));
    }

    public Forecast forecast(FollowedRoute route, Moment moment) {
        return travel.covering(
                route.request() == null ? null : route.plan(),
                estimator -> Day.of(
                                Plan.of(List.of(route.route())),
                                new Forecaster(route.request(), estimator, new HeapAllowance(budget)),
                                route.knownAt(moment),
                                moment.at())
                        .forecastOf(route.route()));
    }

    public RouteProgress progress(Caller caller, FollowedRoute route, Moment moment) {
        return against(caller, route, forecast(route, moment));
    }

    /** Against the revision that the route had when its plan was first followed. */
    public RouteProgress against(Caller caller, FollowedRoute route, Forecast forecast) {
        Integer kept = forecast.isFollowed() ? route.log().baselineRevision() : null;
        int first = kept == null ? route.revision() : Math.min(kept, route.revision());
        // Revision 0 stands for a route that an edit has added during the day.
        Route baseline = first == route.revision()
                ? route.route()
                : first == 0
                        ? route.route().unused()
                        : lookup.route(caller, route.id(), first).route().read();
        return new RouteProgress(
                route.id(),
                route.revision(),
                Math.max(1, first),
                Progress.of(forecast, baseline),
                route.reported().carriedTo());
    }

    /** The slots of the route's orders that haven't been told of as delayed, by shipment index. */
    public Map<Integer, Slot> watchedSlots(FollowedRoute route) {
        UUID planId = route.planId();
        return planId == null || !route.reported().mayHaveMarks()
                ? Map.of()
                : details.watchedSlots(
                        planId,
                        route.route().visits().stream()
                                .map(Visit::shipmentIndex)
                                .toList());
    }

    /** The orders of the route's plan that have been erased. */
    public Set<Integer> erased(FollowedRoute route) {
        UUID planId = route.planId();
        return planId == null || !route.reported().mayHaveMarks() ? Set.of() : details.erasedIn(planId);
    }
}
