package dev.routebook.domain.suggest;

import dev.routebook.domain.draft.Draft;
import dev.routebook.domain.draft.Hop;
import dev.routebook.domain.finding.Code;
import dev.routebook.domain.request.DurationLimit;
import dev.routebook.domain.request.Frozen;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.Shipment;
import dev.routebook.domain.request.Vehicle;
import dev.routebook.domain.route.Metrics;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.Spans;
import dev.routebook.domain.route.VisitKey;
import dev.routebook.domain.scheduler.Allowance;
import dev.routebook.domain.scheduler.Scheduler;
import dev.routebook.domain.scheduler.Share;
import dev.routebook.domain.scheduler.Shift;
import dev.routebook.domain.scheduler.TimingContext;
import dev.routebook.domain.travel.Point;
import dev.routebook.domain.travel.Stop;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A vehicle's route, made ready to have any shipment tried in it. */
final class PreparedRoute {
    final int vehicleIndex;
    final Vehicle vehicle;
    final Route route;
    final List<Point> points;
    final List<Hop> hops = new ArrayList<>();
    final List<SpareCapacity> capacities = new ArrayList<>();
    final Sums sums;
    final SpareRideTime rides;

    /** The vehicle's route as the plan has it, which may include the shipment, and what is wrong with that. */
    final Route former;

    final Metrics formerMetrics;
    final double formerPrice;
    final Violations formerViolations;
    final TimingContext around;

    /** The seconds by which the route is late already. No place that makes it later is harmless. */
    final long lateness;

    /** How many of its first legs the request has frozen, so that no place in them is harmless. */
    final int frozenLegs;

    final Request request;
    private final List<Stop> stops;
    private final Map<Long, SplitTiming> split = new HashMap<>();

    private final Share curves;

    /** @param forCurves where the memory for its timing comes from */
    PreparedRoute(
            Draft draft,
            int vehicleIndex,
            Route former,
            double formerPrice,
            Violations formerViolations,
            Allowance forCurves) {
        this.curves = new Share(forCurves);
        this.request = draft.request();
        this.vehicleIndex = vehicleIndex;
        this.vehicle = request.vehicles().get(vehicleIndex);
        this.route = draft.routeOf(vehicleIndex);
        this.former = former;
        this.formerPrice = formerPrice;
        this.formerMetrics = Metrics.of(former);
        this.formerViolations = formerViolations;
        this.around = draft.around(vehicleIndex);
        this.lateness = (long) Math.min(
                (double) Shift.ANY_LATENESS,
                Math.ceil(formerViolations.total(Code.TIME_WINDOW, Code.BREAK_RULE, Code.FROZEN)));
        this.stops = route.visits().stream().map(Stop::of).toList();
        this.frozenLegs = frozenLegs(request.frozen().routeOf(vehicleIndex));
        Scheduler.requireWithinReach(request, vehicleIndex, stops.size());
        this.points = draft.maker().pointsAlong(vehicleIndex, stops, draft.day().of(vehicleIndex));

        Sums total = Sums.ofStop(0, vehicle.rates().fixedCost());
        for (int i = 0; i <= stops.size(); i++) {
            boolean isPast = i < around.served();
            hops.add(
                    isPast
                            ? Hop.driven(route.transitions().get(i))
                            : draft.maker().hop(vehicleIndex, points.get(i), points.get(i + 1)));
            Sums stop = i == stops.size()
                    ? Sums.ZERO
                    : isPast ? sumsOf(stops.get(i), route.visitSpan(i)) : sumsOf(stops.get(i));
            total = total.plus(hops.get(i)).plus(stop);
        }
        this.sums = total;
        this.rides = new SpareRideTime(this, stops, draft);
        double overload = formerViolations.total(Code.CAPACITY);
        vehicle.loadLimits().forEach((type, limit) -> {
            // What a vehicle under way carries isn't what its stops demand, and is judged only in full.
            if (limit.maxLoad() != null && !around.hasStarted()) {
                capacities.add(new SpareCapacity(type, limit.maxLoad() + overload, stops, request));
            }
        });
    }

    Sums sumsOf(Stop stop) {
        return sumsOf(stop, vehicle.timeFor(stop.askedBy(request)));
    }

    /** A shipment's price on this vehicle counts at its delivery, unless it has none. */
    private Sums sumsOf(Stop stop, Duration length) {
        Shipment shipment = request.shipments().get(stop.shipmentIndex());
        return Sums.ofStop(
                length.toSeconds(),
                stop.askedBy(request).cost()
                        + vehicle.rates().costPerTaskHour() * Spans.hours(length)
                        + (!stop.isPickup() || shipment.deliveries().isEmpty() ? shipment.costOn(vehicleIndex) : 0));
    }

    SplitTiming split(long tolerance) {
        return split.computeIfAbsent(
                tolerance,
                allowed -> new SplitTiming(new Shift(request, vehicleIndex, around, allowed), stops, hops, curves));
    }

    boolean hasCurves() {
        return !split.isEmpty();
    }

    /** They are worked out again if they are needed. */
    void forgetCurves() {
        split.clear();
        curves.close();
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

    private int frozenLegs(Frozen.Route frozen) {
        List<Frozen.Visit> fixed = frozen.inOrder(request);
        int kept = 0;
        while (kept < Math.min(fixed.size(), stops.size())
                && fixed.get(kept).key().equals(VisitKey.of(route.visits().get(kept)))) {
            kept++;
        }
        // A shipment that stands there already, against the request, may keep its place.
        return formerViolations.has(Code.FROZEN) ? 0 : kept + (frozen.isClosed() && kept == fixed.size() ? 1 : 0);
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
