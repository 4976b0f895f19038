package dev.routebook.domain.travel;

import dev.routebook.domain.geo.LatLng;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.Setup;
import dev.routebook.domain.request.TagIndex;
import dev.routebook.domain.request.Vehicle;
import dev.routebook.domain.request.VisitRequest;
import dev.routebook.domain.route.Route;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Finds a request's points. */
public final class Points {
    /** Vans of one depot may each be given their own bay. */
    private static final double YARD_METERS = 200;

    private final Request request;
    private final TagIndex rows;
    private final TagIndex columns;

    public Points(Request request) {
        this.request = request;
        this.rows = new TagIndex(request.travel().sourceTags());
        this.columns = new TagIndex(request.travel().destinationTags());
    }

    public Point of(Stop stop) {
        VisitRequest asked = stop.askedBy(request);
        return new Point(
                stop,
                asked.arrival(),
                asked.departure(),
                asked.tags(),
                rows.of(asked.tags()),
                columns.of(asked.tags()));
    }

    /** The vehicle's start, the stops, and its end. */
    public List<Point> along(int vehicleIndex, List<Stop> stops) {
        Vehicle vehicle = request.vehicles().get(vehicleIndex);
        List<Point> points = new ArrayList<>(stops.size() + 2);
        points.add(of(vehicle.start()));
        stops.forEach(stop -> points.add(of(stop)));
        points.add(of(vehicle.end()));
        return points;
    }

    public List<Point> along(Route route) {
        return along(route.vehicleIndex(), route.visits().stream().map(Stop::of).toList());
    }

    /** What the vehicle owes at the second point for having come from the first. */
    public Duration setupAt(Vehicle vehicle, Point from, Point to) {
        Setup setup =
                to.stop() == null ? Setup.NONE : to.stop().askedBy(request).setup();
        return setup.isNone() || from.isAt(to) ? Duration.ZERO : setup.on(vehicle);
    }

    /** Whether the two vehicles start at one place, so that either can load what lies there. */
    public boolean startTogether(int one, int other) {
        Point first = of(request.vehicles().get(one).start());
        Point second = of(request.vehicles().get(other).start());
        LatLng here = first.departure().position();
        LatLng there = second.departure().position();
        if (here != null && there != null) {
            return here.metersTo(there) <= YARD_METERS;
        }
        return first.departure().placeId().equals(second.departure().placeId())
                && Objects.equals(here, there)
                && first.row() == second.row();
    }

    public Point of(Vehicle.Terminal terminal) {
        return new Point(
                null,
                terminal.site(),
                terminal.site(),
                terminal.tags(),
                rows.of(terminal.tags()),
                columns.of(terminal.tags()));
    }
}
