package dev.routebook.domain.travel;

import dev.routebook.domain.route.EncodedPolyline;
import dev.routebook.domain.route.Estimate;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.Spans;
import dev.routebook.domain.route.Transition;
import org.jspecify.annotations.Nullable;

/** The travel from one point to the next. Only a solver's leg has a token, or lacks traffic. */
public record Leg(
        long seconds,
        double meters,
        @Nullable EncodedPolyline polyline,
        @Nullable Estimate estimate,
        String routeToken,
        boolean trafficInfoUnavailable) {
    public static final Leg NONE = new Leg(0, 0, null, null);

    /** Longer than any span between two of Google's times, and short enough to add up. */
    private static final double LONGEST_SECONDS = 1e12;

    Leg(long seconds, double meters, @Nullable EncodedPolyline polyline, @Nullable Estimate estimate) {
        this(seconds, meters, polyline, estimate, "", false);
    }

    static Leg of(double seconds, double meters, @Nullable EncodedPolyline polyline, @Nullable Estimate estimate) {
        return new Leg(whole(seconds), Math.max(0, meters), polyline, estimate);
    }

    public static Leg of(Transition stated) {
        return new Leg(
                whole(Spans.hours(stated.travel()) * 3600),
                Math.max(0, stated.travelDistanceMeters()),
                stated.routePolyline(),
                stated.estimate(),
                stated.routeToken(),
                stated.trafficInfoUnavailable());
    }

    /** The solver gives the same way a new token each time. */
    public Leg withoutToken() {
        return new Leg(seconds, meters, polyline, estimate, "", trafficInfoUnavailable);
    }

    /** A route's leg as it is when nothing holds the vehicle up. */
    public static Leg usual(Route route, int index) {
        return of(route.transitions().get(index)).taking(Spans.hours(route.usualTravel(index)) * 3600);
    }

    Leg measuring(double newMeters) {
        return new Leg(seconds, newMeters, polyline, estimate, routeToken, trafficInfoUnavailable);
    }

    Leg drawnAs(EncodedPolyline line) {
        return new Leg(seconds, meters, line, estimate, routeToken, trafficInfoUnavailable);
    }

    public Leg slowedBy(double multiple) {
        return multiple == 1 ? this : taking(seconds * multiple);
    }

    Leg taking(double newSeconds) {
        return new Leg(whole(newSeconds), meters, polyline, estimate, routeToken, trafficInfoUnavailable);
    }

    private static long whole(double seconds) {
        return Math.round(Math.max(0, Math.min(seconds, LONGEST_SECONDS)));
    }

    /** This leg and then that one, past a place that is no stop of the route. */
    public Leg followedBy(Leg next) {
        return new Leg(seconds + next.seconds, meters + next.meters, null, estimate != null ? estimate : next.estimate);
    }
}
