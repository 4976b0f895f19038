package dev.routebook.domain.progress;

import dev.routebook.domain.request.HardWindows;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.Spans;
import dev.routebook.domain.route.Transition;
import dev.routebook.domain.route.VisitKey;
import dev.routebook.domain.timing.Gap;
import dev.routebook.domain.travel.Leg;
import dev.routebook.domain.travel.Point;
import dev.routebook.domain.travel.Stop;
import dev.routebook.domain.travel.Travel;
import dev.routebook.domain.travel.UnknownPosition;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A planned route's stops and the travel between any two, by their planned positions. {@link #START} and
 * {@link #end} stand for the vehicle's own.
 */
final class Itinerary {

    static final int START = -1;

    record Way(Leg leg, Gap gap) {}

    final Route route;
    final @Nullable Request request;
    final int end;

    private final Map<VisitKey, Integer> positions;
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
        return request == null || (to == from + 1 && route.isDriven(to))
                ? plannedWayTo(to)
                : ways.computeIfAbsent((long) from * (end + 1) + to, unknown -> newWay(from, to));
    }

    private Way newWay(int from, int to) {
        Travel travel = sources.travel();
        if (points.isEmpty()) {
            points = travel.points()
                    .along(
                            route.vehicleIndex(),
                            route.visits().stream().map(Stop::of).toList());
        }
        try {
            Leg leg = travel.between(route.vehicleIndex(), points.get(from + 1), points.get(to + 1));
            long delay = sources.delays()
                    .between(points.get(from + 1).tags(), points.get(to + 1).tags());
            return new Way(leg, new Gap(leg.seconds(), delay));
        } catch (UnknownPosition nowhere) {
            return plannedWayTo(to);
        }
    }

    private Way plannedWayTo(int position) {
        Transition planned = route.transitions().get(position);
        Leg leg = Leg.of(planned);
        return new Way(leg, new Gap(leg.seconds(), planned.delay().toSeconds()));
    }
}
