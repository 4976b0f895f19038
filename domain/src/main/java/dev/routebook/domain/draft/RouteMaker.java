package dev.routebook.domain.draft;

import dev.routebook.domain.cost.Tariff;
import dev.routebook.domain.cost.TransitionDelays;
import dev.routebook.domain.recompute.Recompute;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.Vehicle;
import dev.routebook.domain.route.Break;
import dev.routebook.domain.route.Costs;
import dev.routebook.domain.route.Extras;
import dev.routebook.domain.route.Loads;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.Spans;
import dev.routebook.domain.route.Transition;
import dev.routebook.domain.route.Visit;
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
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;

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
        return new Route(
                vehicleIndex,
                request.vehicles().get(vehicleIndex).label(),
                null,
                null,
                List.of(),
                List.of(),
                List.of(),
                false,
                null,
                null,
                Costs.NONE,
                0,
                Extras.NONE);
    }

    /** @param former gives its label and the user's own fields */
    Route make(Route former, List<Visit> visits, Surroundings around) {
        return make(former, visits, around, List.of());
    }

    /** @param statedLegs those to trust, or none */
    Route make(Route former, List<Visit> visits, Surroundings around, List<Leg> statedLegs) {
        int index = former.vehicleIndex();
        Vehicle vehicle = request.vehicles().get(index);
        if (visits.isEmpty() && (vehicle.ignore() || !vehicle.usedIfRouteIsEmpty())) {
            return former.unused();
        }
        List<Stop> stops = visits.stream().map(Stop::of).toList();
        List<Point> points = points().along(index, stops);
        List<Leg> legs = statedLegs.isEmpty()
                ? IntStream.rangeClosed(0, stops.size())
                        .mapToObj(i -> travel.between(index, points.get(i), points.get(i + 1)))
                        .toList()
                : statedLegs;
        List<Gap> gaps = IntStream.range(0, legs.size())
                .mapToObj(i -> new Gap(
                        legs.get(i).seconds(),
                        delays.between(points.get(i).tags(), points.get(i + 1).tags())))
                .toList();
        Timetable times = Scheduler.time(request, index, stops, gaps, around);
        try {
            List<Loads> demands =
                    stops.stream().map(stop -> stop.demandIn(request)).toList();
            // With objectives there are no prices to go by, and the costs stay as they are.
            boolean keepsCosts = request.hasObjectives();
            return recompute.route(new Route(
                    index,
                    former.vehicleLabel(),
                    times.start(),
                    times.end(),
                    timed(visits, demands, times),
                    transitions(legs, gaps, Cargo.along(vehicle, stops, demands), times),
                    times.breaks().stream()
                            .map(rest -> new Break(rest.start(), Spans.between(rest.start(), rest.end()), Extras.NONE))
                            .toList(),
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

    private static List<Visit> timed(List<Visit> visits, List<Loads> demands, Timetable times) {
        return IntStream.range(0, visits.size())
                .mapToObj(i -> {
                    Visit visit = visits.get(i);
                    return new Visit(
                            visit.shipmentIndex(),
                            visit.isPickup(),
                            visit.visitRequestIndex(),
                            times.visits().get(i).start(),
                            demands.get(i),
                            null,
                            visit.shipmentLabel(),
                            visit.visitLabel(),
                            visit.extras());
                })
                .toList();
    }

    /** Their breaks, waits and totals are left for recompute. */
    private static List<Transition> transitions(List<Leg> legs, List<Gap> gaps, List<Loads> loads, Timetable times) {
        return IntStream.range(0, legs.size())
                .mapToObj(i -> new Transition(
                        i == 0 ? times.start() : times.visits().get(i - 1).end(),
                        Duration.ofSeconds(legs.get(i).seconds()),
                        legs.get(i).meters(),
                        false,
                        gaps.get(i).delay() == 0
                                ? null
                                : Duration.ofSeconds(gaps.get(i).delay()),
                        null,
                        Duration.ZERO,
                        Duration.ZERO,
                        legs.get(i).polyline(),
                        "",
                        loads.get(i),
                        Extras.NONE,
                        legs.get(i).estimate()))
                .toList();
    }
}
