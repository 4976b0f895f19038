package dev.routebook.domain.travel;

import dev.routebook.domain.geo.LatLng;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.Site;
import dev.routebook.domain.request.StatedTravel;
import dev.routebook.domain.request.Vehicle;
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
        Vehicle vehicle = request.vehicles().get(vehicleIndex);
        double multiple = vehicle.travelDurationMultiple();
        StatedTravel.Row row = rowOf(vehicle, from);
        if (row != null && to.column() != Point.OFF_MATRIX && to.column() < row.size()) {
            return Leg.of(row.seconds(to.column()) * multiple, row.meters(to.column()), null, null);
        }
        if (from.isNowhere() || to.isNowhere()) {
            return Leg.NONE;
        }
        Double speed = request.travel().geodesicMetersPerSecond();
        if (speed != null) {
            double meters = trip(vehicleIndex, from, to).straightMeters();
            return Leg.of(meters / speed * multiple, meters, null, null);
        }
        Leg known = known(vehicleIndex, from, to);
        return known != null ? known : estimator.estimate(trip(vehicleIndex, from, to), multiple);
    }

    private @Nullable Leg known(int vehicleIndex, Point from, Point to) {
        Vehicle vehicle = request.vehicles().get(vehicleIndex);
        Leg leg = solver().find(
                        Link.ofStops(from, to, vehicle.travelMode(), vehicleIndex), vehicle.travelDurationMultiple());
        if (leg != null) {
            return leg;
        }
        if (to.arrival().isNamed() && from.departure().equals(to.arrival())) {
            return Leg.NONE;
        }
        leg = solver().find(Link.ofPlaces(from, to, vehicle.travelMode()), vehicle.travelDurationMultiple());
        return leg != null ? leg : estimator.kept(vehicleIndex, from, to, vehicle);
    }

    private StatedTravel.@Nullable Row rowOf(Vehicle vehicle, Point from) {
        for (StatedTravel.Matrix matrix : request.travel().matrices()) {
            if (matrix.vehicleStartTag().isEmpty() || vehicle.start().tags().contains(matrix.vehicleStartTag())) {
                return from.row() == Point.OFF_MATRIX
                                || from.row() >= matrix.rows().size()
                        ? null
                        : matrix.rows().get(from.row());
            }
        }
        return null;
    }

    private Trip trip(int vehicleIndex, Point from, Point to) {
        return new Trip(
                position(from.departure(), from.stop(), vehicleIndex, "start"),
                position(to.arrival(), to.stop(), vehicleIndex, "end"),
                request.vehicles().get(vehicleIndex).travelMode());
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
