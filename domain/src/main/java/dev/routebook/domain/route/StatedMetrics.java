package dev.routebook.domain.route;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Metrics as a document states them. Those that are absent are {@code null}, and claim nothing. */
public record StatedMetrics(
        @Nullable Integer performedShipmentCount,
        @Nullable Duration travelDuration,
        @Nullable Duration waitDuration,
        @Nullable Duration delayDuration,
        @Nullable Duration breakDuration,
        @Nullable Duration visitDuration,
        @Nullable Duration totalDuration,
        @Nullable Double travelDistanceMeters,
        Loads maxLoads,
        Extras extras) {

    /** The metrics as the solver would state them: every duration, and the numbers that aren't zero. */
    public static StatedMetrics of(Metrics computed) {
        Duration zero = Duration.ZERO;
        return new StatedMetrics(null, zero, zero, zero, zero, zero, zero, null, Loads.NONE, Extras.NONE)
                .correctedTo(computed);
    }

    /** These metrics, with those that are wrong or missing put right. */
    public StatedMetrics correctedTo(Metrics computed) {
        int count = Math.toIntExact(computed.performedShipmentCount());
        double meters = computed.travelDistanceMeters();
        boolean metersAgree = Tolerance.sameDistance(requireNonNullElse(travelDistanceMeters, 0.0), meters);
        return new StatedMetrics(
                Stated.corrected(performedShipmentCount, count, 0),
                Stated.corrected(travelDuration, computed.travelDuration()),
                Stated.corrected(waitDuration, computed.waitDuration()),
                Stated.corrected(delayDuration, computed.delayDuration()),
                Stated.corrected(breakDuration, computed.breakDuration()),
                Stated.corrected(visitDuration, computed.visitDuration()),
                Stated.corrected(totalDuration, computed.totalDuration()),
                metersAgree ? travelDistanceMeters : Double.valueOf(meters),
                Stated.corrected(maxLoads, computed.maxLoads()),
                extras);
    }

    public StatedMetrics withoutPerishableFields() {
        return withExtras(extras.withoutPerishable());
    }

    public StatedMetrics withExtras(Extras newExtras) {
        return new StatedMetrics(
                performedShipmentCount,
                travelDuration,
                waitDuration,
                delayDuration,
                breakDuration,
                visitDuration,
                totalDuration,
                travelDistanceMeters,
                maxLoads,
                newExtras);
    }
}
