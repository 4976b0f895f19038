package dev.routebook.domain.map;

import dev.routebook.domain.geo.LatLng;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.Route;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A checked route on the globe. Whatever has no known position is empty, never (0, 0). */
public final class RouteMap {
    private final Route route;
    private final @Nullable Request request;
    private final Lines lines;

    public RouteMap(Route route, @Nullable Request request) {
        this.route = route;
        this.request = request;
        this.lines = new Lines(route, request);
    }

    public Optional<LatLng> start() {
        if (!route.isUsed()) {
            return Optional.empty();
        }
        return asked(model -> model.vehicleOf(route).start().site().position())
                .or(() -> first(drawnLeg(0)))
                .or(() -> first(lines.whole()));
    }

    public Optional<LatLng> end() {
        if (!route.isUsed()) {
            return Optional.empty();
        }
        return asked(model -> model.vehicleOf(route).end().site().position())
                .or(() -> last(drawnLeg(route.visits().size())))
                .or(() -> last(lines.whole()));
    }

    public Optional<LatLng> stop(int visitIndex) {
        return asked(model -> model.requestOf(route.visits().get(visitIndex))
                        .arrival()
                        .position())
                .or(() -> last(drawnLeg(visitIndex)))
                .or(() -> first(drawnLeg(visitIndex + 1)));
    }

    /** Where the vehicle leaves the stop from, if the request says that this isn't where it arrived. */
    public Optional<LatLng> departure(int visitIndex) {
        return asked(model -> model.requestOf(route.visits().get(visitIndex))
                .statedDeparture()
                .position());
    }

    /** Where the transition begins. */
    public Optional<LatLng> origin(int transitionIndex) {
        return transitionIndex == 0 ? start() : departure(transitionIndex - 1).or(() -> stop(transitionIndex - 1));
    }

    /** Where the transition ends. */
    public Optional<LatLng> destination(int transitionIndex) {
        return transitionIndex == route.visits().size() ? end() : stop(transitionIndex);
    }

    /** The transition's own polyline; empty if it has none. */
    public List<LatLng> drawnLeg(int transitionIndex) {
        return lines.leg(transitionIndex);
    }

    /** The route's own polyline; empty if it has none. */
    public List<LatLng> drawnRoute() {
        return lines.whole();
    }

    /** The transition's polyline, or else a straight line between those of its ends that are known. */
    public List<LatLng> leg(int transitionIndex) {
        List<LatLng> drawn = drawnLeg(transitionIndex);
        return drawn.isEmpty()
                ? Stream.concat(origin(transitionIndex).stream(), destination(transitionIndex).stream())
                        .toList()
                : drawn;
    }

    /** The route's polyline, or else its legs joined. */
    public List<LatLng> line() {
        List<LatLng> line = new ArrayList<>(drawnRoute());
        if (line.isEmpty()) {
            for (int i = 0; i < route.transitions().size(); i++) {
                for (LatLng point : leg(i)) {
                    if (line.isEmpty() || !line.get(line.size() - 1).equals(point)) {
                        line.add(point);
                    }
                }
            }
        }
        return line;
    }

    private Optional<LatLng> asked(Function<Request, @Nullable LatLng> location) {
        return Optional.ofNullable(request).map(location);
    }

    private static Optional<LatLng> first(List<LatLng> path) {
        return path.stream().findFirst();
    }

    private static Optional<LatLng> last(List<LatLng> path) {
        return path.isEmpty() ? Optional.empty() : Optional.of(path.get(path.size() - 1));
    }
}
