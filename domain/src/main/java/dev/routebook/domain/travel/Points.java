package dev.routebook.domain.travel;

import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.Vehicle;
import dev.routebook.domain.request.VisitRequest;
import dev.routebook.domain.route.Route;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Finds a request's points. */
public final class Points {
    private final Request request;
    private final Map<String, Integer> rows;
    private final Map<String, Integer> columns;

    Points(Request request) {
        this.request = request;
        this.rows = positions(request.travel().sourceTags());
        this.columns = positions(request.travel().destinationTags());
    }

    public Point of(Stop stop) {
        VisitRequest asked = stop.askedBy(request);
        return new Point(
                stop,
                asked.arrivalSite(),
                asked.departureSite(),
                asked.tags(),
                find(asked.tags(), rows),
                find(asked.tags(), columns));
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

    List<Point> along(Route route) {
        return along(route.vehicleIndex(), route.visits().stream().map(Stop::of).toList());
    }

    private Point of(Vehicle.Terminal terminal) {
        return new Point(
                null,
                terminal.site(),
                terminal.site(),
                terminal.tags(),
                find(terminal.tags(), rows),
                find(terminal.tags(), columns));
    }

    private static Map<String, Integer> positions(List<String> tags) {
        Map<String, Integer> positions = new HashMap<>();
        IntStream.range(0, tags.size()).forEach(i -> positions.putIfAbsent(tags.get(i), i));
        return positions;
    }

    private static int find(Set<String> tags, Map<String, Integer> positions) {
        for (String tag : tags) {
            Integer position = positions.get(tag);
            if (position != null) {
                return position;
            }
        }
        return Point.OFF_MATRIX;
    }
}
