package dev.routebook.domain.travel;

import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.RoadProfile;
import dev.routebook.domain.request.Vehicle;
import dev.routebook.domain.route.EncodedPolyline;
import dev.routebook.domain.route.Estimate;
import dev.routebook.domain.route.Extras;
import dev.routebook.domain.route.Route;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Guesses the legs that the solver never drove, and notes the trips that a router could do better. */
public final class Estimator {
    private final Supplier<SolverLegs> solver;
    private final Roads roads;
    private final Map<RoadProfile, Optional<Calibration.Scale>> scales = new HashMap<>();
    private final Map<RoadProfile, Calibration> calibrations = new HashMap<>();
    private final Set<Trip> wanted = new LinkedHashSet<>();
    private final Map<LegKey, Leg> earlier = new HashMap<>();

    public Estimator(SolverLegs solver, Roads roads) {
        this(() -> solver, roads);
    }

    /** @param solver asked only for a leg that neither the request nor a route has */
    public Estimator(Supplier<SolverLegs> solver, Roads roads) {
        this.solver = solver;
        this.roads = roads;
    }

    /** Keeps the estimates that these routes have, so that a leg which an edit doesn't touch stays as it is. */
    public Estimator keeping(List<Route> routes, Request request) {
        Points points = new Points(request);
        for (Route route : routes) {
            if (route.transitions().stream().anyMatch(leg -> leg.estimate() != null)
                    && SolverLegs.hasLegs(route, request)) {
                List<Point> along = points.along(route);
                IntStream.range(0, route.transitions().size())
                        .filter(i -> route.transitions().get(i).estimate() != null && route.isDriven(i))
                        .forEach(i -> earlier.put(
                                linkOn(route.vehicleIndex(), along.get(i), along.get(i + 1), request.vehicleOf(route)),
                                Leg.usual(route, i)));
            }
        }
        return this;
    }

    /** What to ask the router, after which the same work gives a better result. The calibration's trips come first. */
    public List<Trip> wanted() {
        return List.copyOf(wanted);
    }

    SolverLegs solver() {
        return solver.get();
    }

    @Nullable
    Leg kept(int vehicleIndex, Point from, Point to, Vehicle vehicle) {
        return earlier.isEmpty() ? null : earlier.get(linkOn(vehicleIndex, from, to, vehicle));
    }

    Leg turn(Vehicle vehicle) {
        return calibration(vehicle).turn(vehicle.travelDurationMultiple());
    }

    Leg estimate(Trip trip, Vehicle vehicle) {
        Calibration calibration = calibration(vehicle);
        double multiple = vehicle.travelDurationMultiple();
        if (!roads.hasRouter()) {
            return calibration.straight(trip, multiple, Estimate.STRAIGHT_LINE);
        }
        Optional<Calibration.Scale> scale = scales.computeIfAbsent(vehicle.profile(), profile -> {
            calibration.tripsForRouter().forEach(this::want);
            return calibration.scaleOf(roads);
        });
        want(trip);
        return scale.flatMap(by -> roads.of(trip)
                        .map(road -> Leg.of(
                                road.seconds() * by.time() * multiple,
                                Math.rint(road.meters() * by.distance()),
                                new EncodedPolyline(road.polyline(), Extras.NONE),
                                Estimate.ROUTER)))
                .orElseGet(() -> calibration.straight(trip, multiple, Estimate.ROUTER_FAILED));
    }

    private Calibration calibration(Vehicle vehicle) {
        return calibrations.computeIfAbsent(vehicle.profile(), solver()::calibration);
    }

    private void want(Trip trip) {
        if (!roads.answers().containsKey(trip)) {
            wanted.add(trip);
        }
    }

    private static LegKey linkOn(int vehicleIndex, Point from, Point to, Vehicle vehicle) {
        return new LegKey(from.stop(), from.departure(), to.stop(), to.arrival(), vehicle.profile(), vehicleIndex);
    }
}
