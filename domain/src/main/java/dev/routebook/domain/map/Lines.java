package dev.routebook.domain.map;

import static java.util.Objects.requireNonNull;

import dev.routebook.domain.geo.LatLng;
import dev.routebook.domain.geo.Polyline;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.VisitRequest;
import dev.routebook.domain.route.EncodedPolyline;
import dev.routebook.domain.route.Route;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A route's polylines, and whether each leads where it must. A polyline is a sum of steps, so after one wrong character
 * it may still decode, and all the rest is displaced. Its first point seldom is.
 */
public final class Lines {
    /** Wider than the way from a place to its nearest road, and than a divided road. */
    private static final double MOST_METERS_APART = 1_000;

    private static final double SAME_POINT_METERS = 50;

    /** @param isEscapedTwice whether it ends rightly once each pair of backslashes is taken for one */
    public record Flaw(double metersOff, boolean isEscapedTwice) {}

    private final Route route;
    private final @Nullable Request request;

    /** @param request covers the route */
    public Lines(Route route, @Nullable Request request) {
        this.route = route;
        this.request = request;
    }

    public Optional<Flaw> flawOfLeg(int transition) {
        EncodedPolyline line = route.transitions().get(transition).routePolyline();
        if (line == null) {
            return Optional.empty();
        }
        if (transition >= route.visits().size()) {
            return doubling(line, vehicleEnd());
        }
        EncodedPolyline next = transition + 1 < route.transitions().size()
                ? route.transitions().get(transition + 1).routePolyline()
                : null;
        VisitRequest asked =
                request == null ? null : request.requestOf(route.visits().get(transition));
        if (next == null || (asked != null && asked.statedDeparture().isNamed())) {
            return doubling(line, asked == null ? null : asked.arrival().position());
        }
        // Without a request, the vehicle may have been meant to leave from another place.
        if (asked == null && !line.points().contains("\\\\")) {
            return Optional.empty();
        }
        LatLng goal = Polyline.ends(next.points()).stream().findFirst().orElse(null);
        return doubling(line, goal)
                .or(() -> metersOff(line.points(), goal)
                        .filter(meters -> asked != null && meters > MOST_METERS_APART)
                        .map(meters -> new Flaw(meters, false)));
    }

    public Optional<Flaw> flawOfRoute() {
        EncodedPolyline line = route.routePolyline();
        return line == null ? Optional.empty() : doubling(line, vehicleEnd());
    }

    /** Empty if it has none, or one that can't be trusted. */
    List<LatLng> leg(int transition) {
        return drawn(route.transitions().get(transition).routePolyline(), flawOfLeg(transition));
    }

    List<LatLng> whole() {
        return drawn(route.routePolyline(), flawOfRoute());
    }

    private @Nullable LatLng vehicleEnd() {
        return request == null ? null : request.vehicleOf(route).end().site().position();
    }

    private static Optional<Flaw> doubling(EncodedPolyline line, @Nullable LatLng goal) {
        return !line.points().contains("\\\\")
                ? Optional.empty()
                : metersOff(line.points(), goal)
                        .filter(meters -> meters > SAME_POINT_METERS
                                && metersOff(single(line), goal)
                                        .filter(mended -> 4 * mended < meters)
                                        .isPresent())
                        .map(meters -> new Flaw(meters, true));
    }

    private static Optional<Double> metersOff(String line, @Nullable LatLng goal) {
        List<LatLng> ends = goal == null ? List.of() : Polyline.ends(line);
        return ends.isEmpty() ? Optional.empty() : Optional.of(ends.get(1).metersTo(requireNonNull(goal)));
    }

    private static List<LatLng> drawn(@Nullable EncodedPolyline line, Optional<Flaw> flaw) {
        if (line == null || flaw.filter(it -> !it.isEscapedTwice).isPresent()) {
            return List.of();
        }
        return Polyline.decode(flaw.isPresent() ? single(line) : line.points());
    }

    private static String single(EncodedPolyline line) {
        return line.points().replace("\\\\", "\\");
    }
}
