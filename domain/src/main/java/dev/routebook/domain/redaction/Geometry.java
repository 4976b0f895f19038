package dev.routebook.domain.redaction;

import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.route.Extras;
import dev.routebook.domain.route.Loads;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.Transition;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Takes the polylines and route tokens off routes. */
public final class Geometry implements Redaction {
    /** Cloud Fleet Routing's steps, each with a polyline. */
    private static final String STEPS = "travelSteps";

    @Override
    public Route route(Route route, int revision) {
        return without(route, leg -> true, true);
    }

    @Override
    public Plan injected(Plan solution, int revision) {
        List<Route> routes =
                solution.routes().stream().map(route -> route(route, revision)).toList();
        return routes.equals(solution.routes()) ? solution : solution.withRoutes(routes);
    }

    /**
     * @param goes says which transitions lose theirs
     * @param withWhole whether the route's own polyline goes too
     */
    static Route without(Route route, IntPredicate goes, boolean withWhole) {
        List<Transition> legs = IntStream.range(0, route.transitions().size())
                .mapToObj(i -> {
                    Transition leg = route.transitions().get(i);
                    return goes.test(i) ? bare(leg, leg.vehicleLoads(), leg.extras()) : leg;
                })
                .toList();
        Extras extras = !withWhole
                ? route.extras()
                : new Extras(route.extras().fields().stream()
                        .filter(field -> !field.name().replace("_", "").equalsIgnoreCase(STEPS))
                        .toList());
        Route bare = new Route(
                route.vehicleIndex(),
                route.vehicleLabel(),
                route.vehicleStartTime(),
                route.vehicleEndTime(),
                route.visits(),
                legs,
                route.breaks(),
                route.hasTrafficInfeasibilities(),
                withWhole ? null : route.routePolyline(),
                route.metrics(),
                route.routeCosts(),
                route.routeTotalCost(),
                extras,
                route.reportedLegs(),
                route.savedDelays(),
                route.stopMarks());
        return bare.equals(route) ? route : bare;
    }

    static Transition bare(Transition leg, Loads loads, Extras extras) {
        return new Transition(
                leg.startTime(),
                leg.travelDuration(),
                leg.travelDistanceMeters(),
                leg.trafficInfoUnavailable(),
                leg.delayDuration(),
                leg.breakDuration(),
                leg.waitDuration(),
                leg.totalDuration(),
                null,
                "",
                loads,
                extras,
                leg.estimate());
    }
}
