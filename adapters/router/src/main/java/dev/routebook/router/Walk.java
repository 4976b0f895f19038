package dev.routebook.router;

import static java.util.Objects.requireNonNull;

import dev.routebook.domain.geo.LatLng;
import dev.routebook.domain.travel.Trip;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Strings trips together, so that one call answers many. All ways to and from X are the one walk X, a, X, b, X. */
final class Walk {
    private Walk() {}

    /** The points of a walk that has each trip as a leg. Where no trip goes on, it jumps, and that leg is of no use. */
    static List<LatLng> through(List<Trip> trips) {
        Map<LatLng, Deque<LatLng>> onward = new LinkedHashMap<>();
        trips.forEach(trip -> onward.computeIfAbsent(trip.from(), unused -> new ArrayDeque<>())
                .add(trip.to()));
        List<LatLng> points = new ArrayList<>();
        onward.forEach((from, ways) -> {
            while (!ways.isEmpty()) {
                for (LatLng here = from;
                        here != null;
                        here = onward.containsKey(here)
                                ? requireNonNull(onward.get(here)).poll()
                                : null) {
                    points.add(here);
                }
            }
        });
        return points;
    }
}
