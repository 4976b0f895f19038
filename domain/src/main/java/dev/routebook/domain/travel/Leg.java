package dev.routebook.domain.travel;

import dev.routebook.domain.route.EncodedPolyline;
import dev.routebook.domain.route.Estimate;
import dev.routebook.domain.route.Spans;
import dev.routebook.domain.route.Transition;
import org.jspecify.annotations.Nullable;

/** The travel from one point to the next. */
public record Leg(
        long seconds,
        double meters,
        @Nullable EncodedPolyline polyline,
        @Nullable Estimate estimate) {
    static final Leg NONE = new Leg(0, 0, null, null);

    /** Longer than any span between two of Google's times, and short enough to add up. */
    private static final double LONGEST_SECONDS = 1e12;

    static Leg of(double seconds, double meters, @Nullable EncodedPolyline polyline, @Nullable Estimate estimate) {
        return new Leg(
                Math.round(Math.max(0, Math.min(seconds, LONGEST_SECONDS))), Math.max(0, meters), polyline, estimate);
    }

    public static Leg of(Transition stated) {
        return of(
                Spans.hours(stated.travel()) * 3600,
                stated.travelDistanceMeters(),
                stated.routePolyline(),
                stated.estimate());
    }

    Leg slowedBy(double multiple) {
        return multiple == 1 ? this : of(seconds * multiple, meters, polyline, estimate);
    }
}
