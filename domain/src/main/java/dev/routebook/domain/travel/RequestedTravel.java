package dev.routebook.domain.travel;

import dev.routebook.domain.geo.LatLng;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.StatedTravel;
import dev.routebook.domain.request.TagIndex;
import dev.routebook.domain.request.Vehicle;
import org.jspecify.annotations.Nullable;

/** The legs that a request lays down for one vehicle, by a matrix or by geodesic distances. */
public final class RequestedTravel {
    private final StatedTravel.@Nullable Matrix matrix;
    private final @Nullable Double geodesicSpeed;
    private final double multiple;

    public RequestedTravel(Request request, Vehicle vehicle) {
        this.matrix = request.travel().of(vehicle);
        this.geodesicSpeed = request.travel().geodesicMetersPerSecond();
        this.multiple = vehicle.travelDurationMultiple();
    }

    public boolean hasMatrix() {
        return matrix != null;
    }

    /** Whether its matrix has only times. */
    public boolean lacksMeters() {
        return matrix != null
                && !matrix.rows().isEmpty()
                && !matrix.rows().get(0).hasMeters();
    }

    /** {@code null} if the request leaves it to the roads, or doesn't say where one of the points is. */
    public @Nullable Leg between(Point from, Point to) {
        StatedTravel.Row row = rowOf(from);
        if (row != null && to.column() != TagIndex.OFF_MATRIX && to.column() < row.size()) {
            return Leg.of(row.seconds(to.column()) * multiple, row.meters(to.column()), null, null);
        }
        LatLng origin = from.departure().position();
        LatLng destination = to.arrival().position();
        return geodesicSpeed == null || origin == null || destination == null
                ? null
                : geodesic(origin.metersTo(destination), geodesicSpeed);
    }

    Leg geodesic(double meters, double speed) {
        return Leg.of(meters / speed * multiple, meters, null, null);
    }

    private StatedTravel.@Nullable Row rowOf(Point from) {
        return matrix == null
                        || from.row() == TagIndex.OFF_MATRIX
                        || from.row() >= matrix.rows().size()
                ? null
                : matrix.rows().get(from.row());
    }
}
