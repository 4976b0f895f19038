package dev.routebook.domain.suggest;

import dev.routebook.domain.draft.Draft;
import dev.routebook.domain.draft.Hop;
import dev.routebook.domain.finding.Code;
import dev.routebook.domain.request.DurationLimit;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.Shipment;
import dev.routebook.domain.request.Vehicle;
import dev.routebook.domain.request.VisitRequest;
import dev.routebook.domain.route.Metrics;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.Spans;
import dev.routebook.domain.timing.Scheduler;
import dev.routebook.domain.timing.Shift;
import dev.routebook.domain.timing.Surroundings;
import dev.routebook.domain.travel.Point;
import dev.routebook.domain.travel.Stop;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A vehicle's route, made ready to have any shipment tried in it. */
final class Room {
    final int vehicleIndex;
    final Vehicle vehicle;
    final Route route;
    final List<Point> points;
    final List<Hop> hops = new ArrayList<>();
    final List<Hold> holds = new ArrayList<>();
    final Sums sums;

    /** The vehicle's route as the plan has it, which may include the shipment, and what is wrong with that. */
    final Route former;

    final Metrics formerMetrics;
    final Violations formerViolations;
    final Surroundings around;

    /** The seconds by which the route is late already. No place that makes it later is harmless. */
    final long lateness;

    private final Request request;
    private final List<Stop> stops;
    private final Map<Long, Halves> halves = new HashMap<>();

    Room(Draft draft, int vehicleIndex, Route former, Violations formerViolations) {
        this.request = draft.request();
        this.vehicleIndex = vehicleIndex;
        this.vehicle = request.vehicles().get(vehicleIndex);
        this.route = draft.routeOf(vehicleIndex);
        this.former = former;
        this.formerMetrics = Metrics.of(former);
        this.formerViolations = formerViolations;
        this.around = draft.around(vehicleIndex);
        this.lateness = (long) Math.min(
                (double) Shift.ANY_LATENESS, Math.ceil(formerViolations.total(Code.TIME_WINDOW, Code.BREAK_RULE)));
        this.stops = route.visits().stream().map(Stop::of).toList();
        Scheduler.requireWithinReach(request, vehicleIndex, stops.size());
        this.points = draft.maker().points().along(vehicleIndex, stops);

        Sums total = Sums.ofStop(0, vehicle.rates().fixedCost());
        for (int i = 0; i <= stops.size(); i++) {
            boolean isPast = i < around.served();
            hops.add(
                    isPast
                            ? Hop.driven(route.transitions().get(i))
                            : draft.maker().hop(vehicleIndex, points.get(i), points.get(i + 1)));
            Sums stop = i < stops.size() ? sumsOf(stops.get(i)) : Sums.ZERO;
            total = total.plus(hops.get(i))
                    .plus(isPast ? Sums.ofStop(route.visitSpan(i).toSeconds(), stop.fees()) : stop);
        }
        this.sums = total;
        double overload = formerViolations.total(Code.CAPACITY);
        vehicle.loadLimits().forEach((type, limit) -> {
            // What a vehicle under way carries isn't what its stops demand, and is judged only in full.
            if (limit.maxLoad() != null && !around.hasStarted()) {
                holds.add(new Hold(type, limit.maxLoad() + overload, stops, request));
            }
        });
    }

    /** A shipment's price on this vehicle counts at its delivery, unless it has none. */
    Sums sumsOf(Stop stop) {
        Shipment shipment = request.shipments().get(stop.shipmentIndex());
        VisitRequest visit = stop.askedBy(request);
        return Sums.ofStop(
                vehicle.timeFor(visit).toSeconds(),
                visit.cost()
                        + (!stop.isPickup() || shipment.deliveries().isEmpty() ? shipment.costOn(vehicleIndex) : 0));
    }

    Halves halves(long tolerance) {
        return halves.computeIfAbsent(
                tolerance, allowed -> new Halves(new Shift(request, vehicle, around, allowed), stops, hops));
    }

    /** How far a route of these sums is surely past the vehicle's limits, and past what it was, as a share of them. */
    double excess(Sums changed) {
        Long meters = vehicle.routeDistanceLimit().maxMeters();
        return (meters == null
                        ? 0
                        : share(
                                changed.meters(),
                                Math.max(meters.doubleValue(), formerMetrics.travelDistanceMeters()) * (1 + 1e-9)))
                + share(changed.travel(), vehicle.travelDurationLimit(), formerMetrics.travelDuration())
                + share(
                        changed.travel() + changed.standing(),
                        vehicle.routeDurationLimit(),
                        formerMetrics.totalDuration());
    }

    private static double share(long seconds, DurationLimit limit, Duration former) {
        return limit.maxDuration() == null
                ? 0
                : share((double) seconds, (double)
                        Spans.max(limit.maxDuration(), former).toSeconds());
    }

    private static double share(double amount, double allowed) {
        return Math.max(0, amount - allowed) / Math.max(1, allowed);
    }
}
