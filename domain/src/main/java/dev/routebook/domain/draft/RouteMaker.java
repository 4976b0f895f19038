package dev.routebook.domain.draft;

import static java.util.Objects.requireNonNull;

import dev.routebook.domain.cost.Costing;
import dev.routebook.domain.cost.StatedCosts;
import dev.routebook.domain.cost.Tariff;
import dev.routebook.domain.cost.TransitionDelays;
import dev.routebook.domain.forecast.Forecast;
import dev.routebook.domain.forecast.RouteState;
import dev.routebook.domain.forecast.Whereabouts;
import dev.routebook.domain.recompute.Recompute;
import dev.routebook.domain.report.StopState;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.Vehicle;
import dev.routebook.domain.route.Costs;
import dev.routebook.domain.route.Detours;
import dev.routebook.domain.route.Extras;
import dev.routebook.domain.route.Loads;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.Spans;
import dev.routebook.domain.route.StopMarks;
import dev.routebook.domain.route.Visit;
import dev.routebook.domain.route.VisitKey;
import dev.routebook.domain.scheduler.Allowance;
import dev.routebook.domain.scheduler.Gap;
import dev.routebook.domain.scheduler.RouteAssembly;
import dev.routebook.domain.scheduler.Scheduler;
import dev.routebook.domain.scheduler.Share;
import dev.routebook.domain.scheduler.Timetable;
import dev.routebook.domain.scheduler.TimingContext;
import dev.routebook.domain.scheduler.Unschedulable;
import dev.routebook.domain.timeline.SavedDelays;
import dev.routebook.domain.travel.Estimator;
import dev.routebook.domain.travel.Leg;
import dev.routebook.domain.travel.Point;
import dev.routebook.domain.travel.Points;
import dev.routebook.domain.travel.Stop;
import dev.routebook.domain.travel.Travel;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Makes a whole route of an order of visits: its travel, times, loads, metrics and costs. */
public final class RouteMaker {
    /** A route is built over a few times before it is whole. */
    private static final int BYTES_WHILE_MADE = 2 * Allowance.BYTES_PER_VISIT;

    private final Request request;
    private final Travel travel;
    private final Tariff tariff;
    private final TransitionDelays delays;
    private final Recompute recompute;
    private final boolean hasPrices;
    private final Allowance allowance;

    public RouteMaker(Request request, Estimator estimator, Allowance allowance) {
        this.allowance = allowance;
        this.request = request;
        this.travel = new Travel(request, estimator);
        this.tariff = new Tariff(request);
        this.delays = new TransitionDelays(request.transitionAttributes());
        this.recompute = new Recompute(request);
        this.hasPrices = Costing.hasPrices(request);
    }

    public Points points() {
        return travel.points();
    }

    /** The vehicle's start, the stops and its end. Its next leg begins wherever it last called. */
    public List<Point> pointsAlong(int vehicleIndex, List<Stop> stops, @Nullable Forecast forecast) {
        List<Point> points = points().along(vehicleIndex, stops);
        Whereabouts whereabouts = forecast == null ? null : forecast.whereabouts();
        if (whereabouts != null
                && !request.shipments()
                        .get(whereabouts.place().shipmentIndex())
                        .alternatives(whereabouts.place().isPickup())
                        .isEmpty()) {
            points.set(requireNonNull(forecast).served().size(), points().of(whereabouts.place()));
        }
        return points;
    }

    public Hop hop(int vehicleIndex, Point from, Point to) {
        Vehicle vehicle = request.vehicles().get(vehicleIndex);
        Leg leg = travel.between(vehicleIndex, from, to);
        long setup = setupAt(vehicle, from, to);
        double setupPrice = vehicle.rates().costPerTaskHour() * setup / 3600;
        return request.transitionAttributes().isEmpty()
                        && request.costMatrices().matrices().isEmpty()
                ? new Hop(leg, 0, setup, setupPrice)
                : new Hop(
                        leg,
                        delays.between(from.tags(), to.tags()),
                        setup,
                        setupPrice + tariff.toll(vehicle, from.tags(), to.tags(), leg.meters()));
    }

    /** By shipment, as far as a limit on the detour needs them. */
    public Map<Integer, Duration> directTrips(int vehicleIndex, List<Stop> stops) {
        return travel.directTrips(vehicleIndex, stops);
    }

    /** A visit that has no time yet. */
    public Visit visit(Stop stop, Extras extras) {
        return new Visit(
                stop.shipmentIndex(),
                stop.isPickup(),
                stop.alternative(),
                null,
                Loads.NONE,
                stop.askedBy(request).collects(),
                null,
                request.shipments().get(stop.shipmentIndex()).label(),
                stop.askedBy(request).label(),
                extras);
    }

    public Route unused(int vehicleIndex) {
        return Route.unused(vehicleIndex, request.vehicles().get(vehicleIndex).label());
    }

    /**
     * @param former gives its label, its saved delays and the user's own fields
     * @param statedLegs those to trust, as far as there are any
     * @param forecast of a vehicle of a plan that is followed. The visits begin with those that it has served
     */
    Route make(
            Route former,
            List<Visit> visits,
            TimingContext around,
            List<? extends @Nullable Leg> statedLegs,
            @Nullable Forecast forecast) {
        int index = former.vehicleIndex();
        Vehicle vehicle = request.vehicles().get(index);
        if (visits.isEmpty()
                && (forecast == null || forecast.facts().isEmpty())
                && (vehicle.ignore() || !vehicle.usedIfRouteIsEmpty())) {
            return former.unused();
        }
        List<Stop> stops = visits.stream().map(Stop::of).toList();
        Whereabouts whereabouts = forecast == null ? null : forecast.whereabouts();
        List<Point> points = pointsAlong(index, stops, forecast);
        List<Leg> legs = new ArrayList<>();
        List<Gap> gaps = new ArrayList<>();
        for (int i = 0; i <= stops.size(); i++) {
            Hop past = forecast == null || i >= around.served()
                    ? null
                    : Hop.driven(forecast.route().transitions().get(i));
            boolean isStated = i < statedLegs.size() && (whereabouts == null || i != around.served());
            Leg known = past != null ? past.leg() : isStated ? statedLegs.get(i) : null;
            legs.add(known != null ? known : travel.between(index, points.get(i), points.get(i + 1)));
            gaps.add(
                    past != null
                            ? past.gap()
                            : Gap.withSetup(
                                    legs.get(i).seconds(),
                                    delays.between(
                                            points.get(i).tags(),
                                            points.get(i + 1).tags()),
                                    setupAt(vehicle, points.get(i), points.get(i + 1))));
        }
        Map<Integer, Duration> directTrips = directTrips(index, stops);
        try (Share making = new Share(allowance)) {
            making.take((long) BYTES_WHILE_MADE * stops.size());
            List<Loads> demands = stops.stream()
                    .map(stop -> forecast != null
                                    && forecast.stateOf(new VisitKey(stop.shipmentIndex(), stop.isPickup()))
                                            == StopState.FAILED
                            ? Loads.NONE
                            : stop.demandIn(request))
                    .toList();
            List<Loads> loads = PlannedLoads.along(
                    vehicle,
                    visits,
                    demands,
                    forecast != null && forecast.state() == RouteState.UNDER_WAY ? forecast : null);
            if (vehicle.breakRule().limitsLoad()) {
                IntStream.range(0, gaps.size())
                        .forEach(i -> gaps.set(i, gaps.get(i).carrying(loads.get(i))));
            }
            Timetable times = Scheduler.time(request, index, stops, gaps, directTrips, around, making);
            if (whereabouts != null) {
                // That part of the leg is past, so the timing has left it out.
                int next = around.served();
                legs.set(next, whereabouts.driven().followedBy(legs.get(next)));
                gaps.set(next, Gap.of(legs.get(next).seconds(), gaps.get(next).delay()));
            }
            Route timed = new Route(
                    index,
                    former.vehicleLabel(),
                    times.start(),
                    times.end(),
                    RouteAssembly.visits(visits, demands, times),
                    RouteAssembly.transitions(legs, gaps, loads, times),
                    RouteAssembly.breaks(times),
                    false,
                    travel.solver().polylineThrough(points),
                    former.metrics(),
                    Costs.NONE,
                    0,
                    former.extras(),
                    // A vehicle that is withdrawn on the road must still get home.
                    around.served()
                            + (vehicle.ignore() && around.hasStarted() && stops.size() == around.served() ? 1 : 0),
                    List.of(),
                    StopMarks.NONE);
            Route made = SavedDelays.carriedThrough(
                    recompute.route(Detours.stated(timed, directTrips)),
                    former.savedDelays(),
                    around.served(),
                    request);
            return hasPrices
                    ? made
                    : StatedCosts.afterChange(former, made.withCosts(former.routeCosts(), former.routeTotalCost()));
        } catch (ArithmeticException overflow) {
            throw new Unschedulable(request.nameOfVehicle(index), "its loads are too many, or too large for 64 bits.");
        }
    }

    Route recomputed(Route route) {
        return recompute.route(route);
    }

    private long setupAt(Vehicle vehicle, Point from, Point to) {
        return Spans.ceiling(points().setupAt(vehicle, from, to));
    }
}
