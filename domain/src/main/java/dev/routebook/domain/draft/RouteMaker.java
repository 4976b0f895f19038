package dev.routebook.domain.draft;

import dev.routebook.domain.cost.Tariff;
import dev.routebook.domain.cost.TransitionDelays;
import dev.routebook.domain.progress.Forecast;
import dev.routebook.domain.progress.StopState;
import dev.routebook.domain.recompute.Recompute;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.Vehicle;
import dev.routebook.domain.route.Costs;
import dev.routebook.domain.route.Extras;
import dev.routebook.domain.route.Loads;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.Visit;
import dev.routebook.domain.route.VisitKey;
import dev.routebook.domain.timing.Assembly;
import dev.routebook.domain.timing.Gap;
import dev.routebook.domain.timing.Scheduler;
import dev.routebook.domain.timing.Surroundings;
import dev.routebook.domain.timing.Timetable;
import dev.routebook.domain.timing.Unschedulable;
import dev.routebook.domain.travel.Estimator;
import dev.routebook.domain.travel.Leg;
import dev.routebook.domain.travel.Point;
import dev.routebook.domain.travel.Points;
import dev.routebook.domain.travel.Stop;
import dev.routebook.domain.travel.Travel;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes a whole route of an order of visits: its travel, times, loads, metrics and costs. */
public final class RouteMaker {
    private final Request request;
    private final Travel travel;
    private final Tariff tariff;
    private final TransitionDelays delays;
    private final Recompute recompute;

    public RouteMaker(Request request, Estimator estimator) {
        this.request = request;
        this.travel = new Travel(request, estimator);
        this.tariff = new Tariff(request);
        this.delays = new TransitionDelays(request.transitionAttributes());
        this.recompute = new Recompute(request);
    }

    public Points points() {
        return travel.points();
    }

    public Hop hop(int vehicleIndex, Point from, Point to) {
        Leg leg = travel.between(vehicleIndex, from, to);
        return request.transitionAttributes().isEmpty()
                ? new Hop(leg, 0, 0)
                : new Hop(
                        leg, delays.between(from.tags(), to.tags()), tariff.toll(from.tags(), to.tags(), leg.meters()));
    }

    /** A visit that has no time yet. */
    public Visit visit(Stop stop, Extras extras) {
        return new Visit(
                stop.shipmentIndex(),
                stop.isPickup(),
                stop.alternative(),
                null,
                Loads.NONE,
                null,
                request.shipments().get(stop.shipmentIndex()).label(),
                stop.askedBy(request).label(),
                extras);
    }

    public Route unused(int vehicleIndex) {
        return Route.unused(vehicleIndex, request.vehicles().get(vehicleIndex).label());
    }

    /**
     * @param former gives its label and the user's own fields
     * @param statedLegs those to trust, as far as there are any
     * @param forecast of a vehicle that has reports. The visits begin with those that it has served
     */
    Route make(
            Route former,
            List<Visit> visits,
            Surroundings around,
            List<? extends @Nullable Leg> statedLegs,
            @Nullable Forecast forecast) {
        int index = former.vehicleIndex();
        Vehicle vehicle = request.vehicles().get(index);
        if (visits.isEmpty() && forecast == null && (vehicle.ignore() || !vehicle.usedIfRouteIsEmpty())) {
            return former.unused();
        }
        List<Stop> stops = visits.stream().map(Stop::of).toList();
        List<Point> points = points().along(index, stops);
        List<Leg> legs = new ArrayList<>();
        List<Gap> gaps = new ArrayList<>();
        for (int i = 0; i <= stops.size(); i++) {
            Hop past = forecast == null || i >= around.served()
                    ? null
                    : Hop.driven(forecast.route().transitions().get(i));
            Leg known = past != null ? past.leg() : i < statedLegs.size() ? statedLegs.get(i) : null;
            legs.add(known != null ? known : travel.between(index, points.get(i), points.get(i + 1)));
            gaps.add(
                    past != null
                            ? past.gap()
                            : new Gap(
                                    legs.get(i).seconds(),
                                    delays.between(
                                            points.get(i).tags(),
                                            points.get(i + 1).tags())));
        }
        Timetable times = Scheduler.time(request, index, stops, gaps, around);
        try {
            List<Loads> demands = stops.stream()
                    .map(stop -> forecast != null
                                    && forecast.stateOf(new VisitKey(stop.shipmentIndex(), stop.isPickup()))
                                            == StopState.FAILED
                            ? Loads.NONE
                            : stop.demandIn(request))
                    .toList();
            // With objectives there are no prices to go by, and the costs stay as they are.
            boolean keepsCosts = request.hasObjectives();
            return recompute.route(new Route(
                    index,
                    former.vehicleLabel(),
                    times.start(),
                    times.end(),
                    Assembly.visits(visits, demands, times),
                    Assembly.transitions(
                            legs,
                            gaps,
                            Cargo.along(vehicle, stops, demands, around.hasStarted() ? forecast : null),
                            times),
                    Assembly.breaks(times),
                    false,
                    travel.solver().polylineThrough(points),
                    former.metrics(),
                    keepsCosts ? former.routeCosts() : Costs.NONE,
                    keepsCosts ? former.routeTotalCost() : 0,
                    former.extras()));
        } catch (ArithmeticException overflow) {
            throw new Unschedulable(request.nameOfVehicle(index), "its loads are too many, or too large for 64 bits.");
        }
    }

    /** The route as it is stored, with the stops that won't be made. */
    Route withPlaceholders(Route route, List<Visit> unmade) {
        return unmade.isEmpty() ? route : recompute.route(Placeholders.appended(route, unmade));
    }
}
