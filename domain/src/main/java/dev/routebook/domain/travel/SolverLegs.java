package dev.routebook.domain.travel;

import dev.routebook.domain.geo.LatLng;
import dev.routebook.domain.map.RouteMap;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.RoadProfile;
import dev.routebook.domain.request.Site;
import dev.routebook.domain.request.TravelMode;
import dev.routebook.domain.request.Vehicle;
import dev.routebook.domain.route.Detours;
import dev.routebook.domain.route.EncodedPolyline;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.ShipmentVisits;
import dev.routebook.domain.route.Spans;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** All that a plan's solved routes tell of its travel. Legs that are marked as estimates tell nothing. */
public final class SolverLegs {
    /** Routes as they were sent, and the request that says where their stops were then. */
    public record Solved(List<Route> routes, Request request) {}

    private record Known(Leg leg, double multiple) {
        Leg at(double wanted) {
            return leg.slowedBy(wanted / multiple);
        }
    }

    private final Map<LegKey, Known> legs = new HashMap<>();
    private final Map<LegKey, Known> directTrips = new HashMap<>();
    private final Map<Object, LatLng> positions = new HashMap<>();
    private final Map<List<Point>, EncodedPolyline> polylines = new HashMap<>();
    private final Map<List<?>, Calibration> calibrations = new HashMap<>();
    private final boolean statesDistances;
    private final boolean omitsDistances;

    /** @param history the oldest first; of two legs between the same points, the later counts. No request is kept */
    public SolverLegs(Iterable<Solved> history) {
        Map<List<?>, Map<Trip, Calibration.Sample>> samples = new HashMap<>();
        for (Solved solved : history) {
            Points points = new Points(solved.request);
            solved.routes.stream()
                    .filter(route -> hasLegs(route, solved.request))
                    .forEach(route -> learn(route, solved.request, points.along(route), samples));
        }
        samples.forEach((kind, its) -> calibrations.put(kind, new Calibration((TravelMode) kind.get(0), its.values())));
        statesDistances = legs.values().stream().anyMatch(known -> known.leg.meters() > 0);
        omitsDistances = !statesDistances && legs.values().stream().anyMatch(known -> known.leg.seconds() > 0);
    }

    /** How many legs it knows, by their stops or their places. */
    public int size() {
        return legs.size() + directTrips.size();
    }

    /** Whether the route has a transition around each visit, and the request has them all. */
    public static boolean hasLegs(Route route, Request request) {
        return route.transitions().size() == route.visits().size() + 1 && request.covers(route);
    }

    /** The polyline of a solved route through just these points. */
    public @Nullable EncodedPolyline polylineThrough(List<Point> points) {
        return polylines.isEmpty() ? null : polylines.get(points);
    }

    @Nullable
    Leg find(LegKey link, double multiple) {
        Known known = legs.get(link);
        return known == null ? null : known.at(multiple);
    }

    /** The time from a pickup straight to its delivery, as a solved route's {@code detour} tells it. */
    @Nullable
    Leg directTrip(Point pickup, Point delivery, Vehicle vehicle) {
        Known known = directTrips.get(LegKey.ofStops(pickup, delivery, vehicle.profile(), 0));
        return known == null ? null : known.at(vehicle.travelDurationMultiple());
    }

    /** From the request, or else from the end of a polyline that led there. */
    @Nullable
    LatLng positionOf(Site site, @Nullable Stop stop) {
        return site.position() != null ? site.position() : positions.get(keyOf(site, stop));
    }

    boolean statesDistances() {
        return statesDistances;
    }

    /** Whether the solver gave times alone. One estimated distance among none would pass for the route's. */
    boolean omitsDistances() {
        return omitsDistances;
    }

    /** By the most alike vehicles that have enough legs. One of VROOM's profiles says nothing of another. */
    Calibration calibration(RoadProfile profile) {
        List<Calibration> alike = kindsOf(profile).stream()
                .limit(profile.name().isEmpty() ? 3 : 2)
                .map(calibrations::get)
                .filter(Objects::nonNull)
                .toList();
        return alike.stream()
                .filter(Calibration::isFitted)
                .findFirst()
                .or(() -> alike.stream().findFirst())
                .orElseGet(() -> new Calibration(profile.mode(), List.of()));
    }

    /** The narrowest first. */
    private static List<List<?>> kindsOf(RoadProfile profile) {
        return List.of(
                List.of(profile.mode(), profile.name(), profile.avoided()),
                List.of(profile.mode(), profile.name()),
                List.of(profile.mode()));
    }

    private void learn(
            Route route, Request request, List<Point> points, Map<List<?>, Map<Trip, Calibration.Sample>> samples) {
        Vehicle vehicle = request.vehicleOf(route);
        RouteMap map = new RouteMap(route, request);
        List<Map<Trip, Calibration.Sample>> kinds = kindsOf(vehicle.profile()).stream()
                .map(kind -> samples.computeIfAbsent(kind, first -> new LinkedHashMap<>()))
                .toList();
        learnDirectTrips(route, request, points);
        if (route.routePolyline() != null) {
            polylines.put(points, route.routePolyline());
        }
        for (int i = 0; i < route.transitions().size(); i++) {
            Point from = points.get(i);
            Point to = points.get(i + 1);
            Leg leg = Leg.usual(route, i);
            if (leg.estimate() != null || !route.isDriven(i) || from.isNowhere() || to.isNowhere()) {
                continue;
            }
            Known known = new Known(leg, vehicle.travelDurationMultiple());
            legs.put(LegKey.ofStops(from, to, vehicle.profile(), route.vehicleIndex()), known);
            if (from.departure().isNamed() && to.arrival().isNamed()) {
                legs.put(LegKey.ofPlaces(from, to, vehicle.profile()), known);
            }
            LatLng origin = locate(from.departure(), from.stop(), map.origin(i));
            LatLng destination = locate(to.arrival(), to.stop(), map.destination(i));
            if (origin != null
                    && destination != null
                    && leg.seconds() > 0
                    && (!origin.equals(destination) || from.turnsFor(to))) {
                Trip trip = new Trip(origin, destination, vehicle.profile().mode());
                Calibration.Sample sample = new Calibration.Sample(trip, leg.seconds() / known.multiple, leg.meters());
                kinds.forEach(its -> its.put(trip, sample));
            }
        }
    }

    private void learnDirectTrips(Route route, Request request, List<Point> points) {
        if (!route.isTimed() || route.visits().stream().allMatch(visit -> visit.isPickup() || visit.detour() == null)) {
            return;
        }
        Vehicle vehicle = request.vehicleOf(route);
        for (ShipmentVisits ride : ShipmentVisits.of(route).values()) {
            Duration direct = ride.hasBoth() ? Detours.directTrip(route, ride) : null;
            if (direct != null) {
                directTrips.put(
                        LegKey.ofStops(
                                points.get(ride.pickup() + 1), points.get(ride.delivery() + 1), vehicle.profile(), 0),
                        new Known(Leg.of(Spans.hours(direct) * 3600, 0, null, null), vehicle.travelDurationMultiple()));
            }
        }
    }

    private @Nullable LatLng locate(Site site, @Nullable Stop stop, Optional<LatLng> drawn) {
        if (site.position() == null) {
            drawn.ifPresent(position -> positions.putIfAbsent(keyOf(site, stop), position));
        }
        return positionOf(site, stop);
    }

    private static Object keyOf(Site site, @Nullable Stop stop) {
        return site.isNamed() || stop == null ? site.placeId() : stop;
    }
}
