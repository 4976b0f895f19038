package dev.routebook.domain.forecast;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.routebook.domain.request.HardWindows;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.Vehicle;
import dev.routebook.domain.request.VisitRequest;
import dev.routebook.domain.route.Detours;
import dev.routebook.domain.route.Placeholders;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.ShipmentVisits;
import dev.routebook.domain.route.Spans;
import dev.routebook.domain.route.Transition;
import dev.routebook.domain.route.VisitKey;
import dev.routebook.domain.scheduler.Gap;
import dev.routebook.domain.travel.Leg;
import dev.routebook.domain.travel.Point;
import dev.routebook.domain.travel.Points;
import dev.routebook.domain.travel.Stop;
import dev.routebook.domain.travel.UnknownPosition;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A planned route's stops and the travel between any two, by their planned positions. {@link #START} and
 * {@link #end} stand for the vehicle's own. Past that come the places where it has called for orders that have left it.
 */
final class Itinerary {

    static final int START = -1;

    record Way(Leg leg, Gap gap) {
        /** A delay on the first part shows as waiting. */
        Way followedBy(Way next) {
            return new Way(leg.followedBy(next.leg), Gap.of(gap.travel() + next.gap.travel(), next.gap.delay()));
        }
    }

    private static final Way STAYING = new Way(Leg.NONE, Gap.of(0, 0));

    final Route route;
    final @Nullable Request request;
    final int end;

    /** The positions in the order in which they are to be served. */
    final List<Integer> order;

    private final Map<VisitKey, Integer> positions;
    private final List<Stop> elsewhere = new ArrayList<>();
    private final Forecaster sources;
    private final Map<Long, Way> ways = new HashMap<>();
    private List<Point> points = List.of();

    /** @param request covers the route */
    Itinerary(Route route, @Nullable Request request, Forecaster sources) {
        this.route = route;
        this.request = request;
        this.sources = sources;
        this.end = route.visits().size();
        this.positions = VisitKey.positionsIn(route);
        this.order = Placeholders.plannedOrder(route);
    }

    boolean has(VisitKey stop) {
        return positions.containsKey(stop);
    }

    /** A position for any stop whose place is known, on the route or not. */
    @Nullable
    Integer placeOf(VisitKey stop) {
        if (has(stop) || request == null) {
            return positions.get(stop);
        }
        if (request.shipments()
                .get(stop.shipmentIndex())
                .alternatives(stop.isPickup())
                .isEmpty()) {
            return null;
        }
        Stop place = new Stop(stop.shipmentIndex(), stop.isPickup(), 0);
        if (!elsewhere.contains(place)) {
            elsewhere.add(place);
        }
        return end + 1 + elsewhere.indexOf(place);
    }

    Stop stopAt(int position) {
        return position < end ? Stop.of(route.visits().get(position)) : elsewhere.get(position - end - 1);
    }

    VisitKey key(int position) {
        return VisitKey.of(route.visits().get(position));
    }

    /** Where the same shipment's other visit is, if it has one. */
    @Nullable
    Integer partnerOf(int position) {
        return positions.get(key(position).other());
    }

    /** An earlier edit may have stored a visit as short as it was reported, and that report may have been wrong. */
    Duration lengthOf(int position) {
        Duration planned = route.visitSpan(position);
        return request == null
                ? planned
                : Spans.max(
                        planned,
                        request.vehicleOf(route)
                                .timeFor(request.requestOf(route.visits().get(position))));
    }

    /** The same with the setup that it owes when it follows that place, and not the one that it was planned after. */
    Duration lengthAfter(int previous, int position) {
        VisitRequest asked =
                request == null ? null : request.requestOf(route.visits().get(position));
        if (asked == null || asked.setup().isNone()) {
            return lengthOf(position);
        }
        Vehicle vehicle = requireNonNull(request).vehicleOf(route);
        Points all = sources.travel().points();
        Duration planned =
                route.visitSpan(position).minus(all.setupAt(vehicle, pointAt(position - 1), pointAt(position)));
        return Spans.max(planned, vehicle.timeFor(asked))
                .plus(all.setupAt(vehicle, pointAt(previous), pointAt(position)));
    }

    @Nullable
    HardWindows windowsOf(int position) {
        return request == null
                ? null
                : request.hardWindows(
                        position == end
                                ? request.vehicleOf(route).end().timeWindows()
                                : request.requestOf(route.visits().get(position))
                                        .timeWindows());
    }

    Way between(int from, int to) {
        if (from == to) {
            return STAYING;
        }
        return request == null || (to == from + 1 && to <= end && route.isDriven(to))
                ? plannedWayTo(to)
                : ways.computeIfAbsent(((long) from << Integer.SIZE) + to, unknown -> newWay(from, to));
    }

    /** From one place to another past those in between. A leg that an edit stored as driven has them already. */
    Way along(int from, List<Integer> past, int to) {
        if (past.isEmpty() || request == null || (to == from + 1 && route.isReported(to) && route.isDriven(to))) {
            return between(from, to);
        }
        Way way = between(from, past.get(0));
        for (int i = 1; i <= past.size(); i++) {
            way = way.followedBy(between(past.get(i - 1), i < past.size() ? past.get(i) : to));
        }
        return way;
    }

    /** By shipment, as far as a limit on the detour needs them. */
    Map<Integer, Duration> directTrips() {
        if (request == null
                || route.visits().stream()
                        .noneMatch(
                                visit -> request.shipmentOf(visit).rideLimit().boundsDetour())) {
            return Map.of();
        }
        Map<Integer, Duration> trips = new HashMap<>(sources.travel()
                .directTrips(
                        route.vehicleIndex(),
                        route.visits().stream().map(Stop::of).toList()));
        // The route's own detours were checked against these limits, and the forecast is held to the same.
        ShipmentVisits.of(route)
                .forEach((shipment, ride) -> trips.computeIfPresent(
                        shipment, (same, trip) -> requireNonNullElse(Detours.directTrip(route, ride), trip)));
        return trips;
    }

    private Way newWay(int from, int to) {
        Point origin = pointAt(from);
        Point destination = pointAt(to);
        Leg leg;
        try {
            leg = sources.travel().between(route.vehicleIndex(), origin, destination);
        } catch (UnknownPosition nowhere) {
            leg = plannedWayTo(to).leg();
        }
        return new Way(leg, Gap.of(leg.seconds(), sources.delays().between(origin.tags(), destination.tags())));
    }

    private Point pointAt(int position) {
        if (points.isEmpty()) {
            points = sources.travel().points().along(route);
        }
        return position <= end
                ? points.get(position + 1)
                : sources.travel().points().of(stopAt(position));
    }

    private Way plannedWayTo(int position) {
        if (position > end) {
            return STAYING;
        }
        Transition planned = route.transitions().get(position);
        Leg leg = Leg.of(planned);
        return new Way(leg, Gap.of(leg.seconds(), planned.delay().toSeconds()));
    }
}
