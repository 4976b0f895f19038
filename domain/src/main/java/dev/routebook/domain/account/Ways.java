package dev.routebook.domain.account;

import dev.routebook.domain.cost.TransitionDelays;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.Vehicle;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.Transition;
import dev.routebook.domain.travel.Estimator;
import dev.routebook.domain.travel.Leg;
import dev.routebook.domain.travel.Point;
import dev.routebook.domain.travel.Stop;
import dev.routebook.domain.travel.Travel;
import dev.routebook.domain.travel.UnknownPosition;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The planned travel between any two of a request's stops. A stop of {@code null} is the vehicle's start, or its end. */
public final class Ways {

    /**
     * @param usual the leg without what a saved delay has added
     * @param isGuess whether it is neither the solver's nor the request's
     */
    public record Way(Leg leg, Leg usual, long delay, boolean isGuess) {}

    private record Ends(@Nullable Stop from, @Nullable Stop to) {}

    private final Request request;
    private final Travel travel;
    private final TransitionDelays delays;

    public Ways(Request request, Estimator estimator) {
        this.request = request;
        this.travel = new Travel(request, estimator);
        this.delays = new TransitionDelays(request.transitionAttributes());
    }

    /** @param routes of that vehicle. Their legs stand, the first route's first, unless reports have changed them */
    public OfVehicle of(int vehicleIndex, List<Route> routes) {
        return new OfVehicle(vehicleIndex, routes);
    }

    public final class OfVehicle {
        private final int vehicleIndex;

        private final List<Route> routes;
        private final Map<Ends, Way> known = new HashMap<>();

        private OfVehicle(int vehicleIndex, List<Route> routes) {
            this.vehicleIndex = vehicleIndex;

            this.routes = routes;
            for (Route route : routes) {
                // The leg after the last reported one may lead past an attempt that failed.
                int first =
                        route.reportedLegs() > 0 || !route.stopMarks().retried().isEmpty()
                                ? route.reportedLegs() + 1
                                : 0;
                for (int i = first; i < route.transitions().size(); i++) {
                    if (route.isDriven(i)) {
                        known.putIfAbsent(new Ends(stopAt(route, i - 1), stopAt(route, i)), statedBy(route, i));
                    }
                }
            }
        }

        public Way between(@Nullable Stop from, @Nullable Stop to) {
            return known.computeIfAbsent(new Ends(from, to), this::found);
        }

        /** What the visit takes beyond its own time, for coming from there. */
        public Duration setupAt(@Nullable Stop from, Stop to) {
            return to.askedBy(request).setup().isNone()
                    ? Duration.ZERO
                    : travel.points()
                            .setupAt(
                                    vehicle(),
                                    pointAt(from, vehicle().start()),
                                    travel.points().of(to));
        }

        private Way found(Ends ends) {
            if (ends.from != null && ends.from.equals(ends.to)) {
                return new Way(Leg.NONE, Leg.NONE, 0, true);
            }
            Point from = pointAt(ends.from, vehicle().start());
            Point to = pointAt(ends.to, vehicle().end());
            long delay = delays.between(from.tags(), to.tags());
            try {
                Leg leg = travel.between(vehicleIndex, from, to);
                return new Way(leg, leg, delay, leg.estimate() != null);
            } catch (UnknownPosition nowhere) {
                Leg leg = anyLegTo(ends.to);
                return new Way(leg, leg, delay, true);
            }
        }

        /** As in a forecast. */
        private Leg anyLegTo(@Nullable Stop stop) {
            return routes.stream()
                    .flatMap(route -> IntStream.range(0, route.transitions().size())
                            .filter(i -> Objects.equals(stopAt(route, i), stop))
                            .mapToObj(i -> Leg.usual(route, i)))
                    .findFirst()
                    .orElse(Leg.NONE);
        }

        /** A restore may have taken an unused route's vehicle out of the request. */
        private Vehicle vehicle() {
            return request.vehicles().get(vehicleIndex);
        }

        private Point pointAt(@Nullable Stop stop, Vehicle.Terminal otherwise) {
            return stop == null
                    ? travel.points().of(otherwise)
                    : travel.points().of(stop);
        }
    }

    private static Way statedBy(Route route, int index) {
        Transition stated = route.transitions().get(index);
        Leg leg = Leg.of(stated);
        return new Way(
                leg,
                route.savedDelays().isEmpty() ? leg : Leg.usual(route, index),
                stated.delay().toSeconds(),
                stated.estimate() != null);
    }

    static @Nullable Stop stopAt(Route route, int position) {
        return position < 0 || position >= route.visits().size()
                ? null
                : Stop.of(route.visits().get(position));
    }
}
