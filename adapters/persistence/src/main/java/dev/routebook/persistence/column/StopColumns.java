package dev.routebook.persistence.column;

import dev.routebook.domain.geo.LatLng;
import dev.routebook.domain.map.RouteMap;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.Route;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A route's stops as one array of ten-millionths of a degree: the west, south, east and north of them all, which an
 * index has as a box, and then each one's longitude and latitude.
 */
public final class StopColumns {
    private static final double UNITS_PER_DEGREE = 1e7;

    private StopColumns() {}

    public static Integer[] of(Route route, @Nullable Request request) {
        RouteMap map = new RouteMap(route, request != null && request.covers(route) ? request : null);
        List<LatLng> stops = IntStream.range(0, route.visits().size())
                .filter(i -> !route.isPlaceholder(i))
                .mapToObj(map::stop)
                .flatMap(Optional::stream)
                .distinct()
                .toList();
        DoubleSummaryStatistics across =
                stops.stream().mapToDouble(LatLng::longitude).summaryStatistics();
        DoubleSummaryStatistics up =
                stops.stream().mapToDouble(LatLng::latitude).summaryStatistics();
        return stops.isEmpty()
                ? new Integer[0]
                : Stream.concat(
                                Stream.of(across.getMin(), up.getMin(), across.getMax(), up.getMax()),
                                stops.stream().flatMap(stop -> Stream.of(stop.longitude(), stop.latitude())))
                        .map(StopColumns::units)
                        .toArray(Integer[]::new);
    }

    /** SQL for whether one of them lies there. It holds only numbers. */
    public static String anyWithin(double west, double south, double east, double north) {
        return """
                (cardinality(stop_positions) > 0 and extent(stop_positions) && box(point(%1$s, %2$s), point(%3$s, %4$s))
                 and exists (select from generate_series(5, cardinality(stop_positions), 2) as i
                             where stop_positions[i] between %1$s and %3$s and stop_positions[i + 1] between %2$s and %4$s))""".formatted(units(west), units(south), units(east), units(north));
    }

    private static int units(double degrees) {
        return (int) Math.round(degrees * UNITS_PER_DEGREE);
    }
}
