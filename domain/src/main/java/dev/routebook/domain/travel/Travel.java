package dev.routebook.domain.travel;

import dev.routebook.domain.geo.LatLng;
import dev.routebook.domain.geo.Polyline;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.Site;
import dev.routebook.domain.request.Vehicle;
import dev.routebook.domain.route.EncodedPolyline;
import dev.routebook.domain.route.Extras;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gives each leg from the first source that has it: the request, the solver, and then an estimate. */
public final class Travel {
    private final Request request;
    private final Estimator estimator;
    private final Points points;

    public Travel(Request request, Estimator estimator) {
        this.request = request;
        this.estimator = estimator;
        this.points = new Points(request);
    }

    public Points points() {
        return points;
    }

    public SolverLegs solver() {
        return estimator.solver();
    }

    /** @throws UnknownPosition if it takes a position that isn't known */
    public Leg between(int vehicleIndex, Point from, Point to) {
        RequestedTravel requested =
                new RequestedTravel(request, request.vehicles().get(vehicleIndex));
        Leg laidDown = requested.between(from, to);
        if (laidDown != null) {
            return requested.lacksMeters() && solver().statesDistances()
                    ? measured(laidDown, vehicleIndex, from, to)
                    : laidDown;
        }
        if (from.isNowhere() || to.isNowhere()) {
            return Leg.NONE;
        }
        Double speed = request.travel().geodesicMetersPerSecond();
        return pinned(
                speed != null
                        ? requested.geodesic(trip(vehicleIndex, from, to).straightMeters(), speed)
                        : byRoad(vehicleIndex, from, to),
                from,
                to);
    }

    /**
     * How long the way straight from each pickup to its delivery takes, by shipment, where a limit on the detour needs
     * that. One that can't be worked out is left out.
     */
    public Map<Integer, Duration> directTrips(int vehicleIndex, List<Stop> stops) {
        Map<Integer, Stop> pickups = new HashMap<>();
        Map<Integer, Duration> trips = new HashMap<>();
        for (Stop stop : stops) {
            if (request.shipments().get(stop.shipmentIndex()).rideLimit().boundsDetour()) {
                Stop pickup = pickups.putIfAbsent(stop.shipmentIndex(), stop);
                Leg direct = pickup == null ? null : direct(vehicleIndex, points.of(pickup), points.of(stop));
                if (direct != null) {
                    trips.put(stop.shipmentIndex(), Duration.ofSeconds(direct.seconds()));
                }
            }
        }
        return trips;
    }

    private @Nullable Leg direct(int vehicleIndex, Point pickup, Point delivery) {
        Vehicle vehicle = request.vehicles().get(vehicleIndex);
        Leg laidDown = new RequestedTravel(request, vehicle).between(pickup, delivery);
        Leg known = laidDown != null ? laidDown : solver().directTrip(pickup, delivery, vehicle);
        if (known != null) {
            return known;
        }
        try {
            return between(vehicleIndex, pickup, delivery);
        } catch (UnknownPosition nowhere) {
            return null;
        }
    }

    /** The matrix's time with the road's distance. */
    private Leg measured(Leg timed, int vehicleIndex, Point from, Point to) {
        try {
            return from.isNowhere() || to.isNowhere()
                    ? timed
                    : byRoad(vehicleIndex, from, to).taking((double) timed.seconds());
        } catch (UnknownPosition nowhere) {
            return timed;
        }
    }

    private Leg byRoad(int vehicleIndex, Point from, Point to) {
        Leg known = known(vehicleIndex, from, to);
        if (known != null) {
            return known;
        }
        Vehicle vehicle = request.vehicles().get(vehicleIndex);
        Leg guess =
                from.turnsFor(to) ? estimator.turn(vehicle) : estimator.estimate(trip(vehicleIndex, from, to), vehicle);
        return solver().omitsDistances() ? guess.measuring(0) : guess;
    }

    /** Only the lines that lead to it say where a place ID is, so a leg there needs one. */
    private Leg pinned(Leg leg, Point from, Point to) {
        if (leg.polyline() != null
                || (from.departure().position() != null && to.arrival().position() != null)) {
            return leg;
        }
        LatLng origin = solver().positionOf(from.departure(), from.stop());
        LatLng destination = solver().positionOf(to.arrival(), to.stop());
        return origin == null || destination == null
                ? leg
                : leg.drawnAs(new EncodedPolyline(Polyline.encode(List.of(origin, destination)), Extras.NONE));
    }

    private @Nullable Leg known(int vehicleIndex, Point from, Point to) {
        Vehicle vehicle = request.vehicles().get(vehicleIndex);
        Leg leg = solver().find(
                        LegKey.ofStops(from, to, vehicle.profile(), vehicleIndex), vehicle.travelDurationMultiple());
        if (leg != null) {
            return leg;
        }
        if (from.departure().isSameKerb(to.arrival())) {
            return Leg.NONE;
        }
        leg = solver().find(LegKey.ofPlaces(from, to, vehicle.profile()), vehicle.travelDurationMultiple());
        return leg != null ? leg : estimator.kept(vehicleIndex, from, to, vehicle);
    }

    private Trip trip(int vehicleIndex, Point from, Point to) {
        return new Trip(
                position(from.departure(), from.stop(), vehicleIndex, "start"),
                position(to.arrival(), to.stop(), vehicleIndex, "end"),
                request.vehicles().get(vehicleIndex).profile().mode());
    }

    private LatLng position(Site site, @Nullable Stop stop, int vehicleIndex, String terminal) {
        LatLng position = solver().positionOf(site, stop);
        if (position == null) {
            throw new UnknownPosition(
                    stop == null
                            ? "The " + terminal + " of " + request.nameOfVehicle(vehicleIndex)
                            : "The " + (stop.isPickup() ? "pickup" : "delivery") + " of "
                                    + request.nameOfShipment(stop.shipmentIndex()));
        }
        return position;
    }
}
