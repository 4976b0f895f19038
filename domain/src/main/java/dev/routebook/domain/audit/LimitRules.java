package dev.routebook.domain.audit;

import static dev.routebook.domain.finding.Code.DISTANCE_LIMIT;
import static dev.routebook.domain.finding.Code.DURATION_LIMIT;

import dev.routebook.domain.finding.Miss;
import dev.routebook.domain.finding.Notes;
import dev.routebook.domain.request.DurationLimit;
import dev.routebook.domain.request.Vehicle;
import dev.routebook.domain.route.Metrics;
import dev.routebook.domain.route.Tolerance;
import java.math.BigDecimal;
import java.time.Duration;

/** The route is no longer, in time or distance, than its vehicle allows. */
final class LimitRules {
    private LimitRules() {}

    static void check(Vehicle vehicle, Metrics metrics, Notes notes) {
        checkDuration("lasts", metrics.totalDuration(), "routeDurationLimit", vehicle.routeDurationLimit(), notes);
        checkDuration(
                "travels for", metrics.travelDuration(), "travelDurationLimit", vehicle.travelDurationLimit(), notes);
        Long max = vehicle.routeDistanceLimit().maxMeters();
        double meters = metrics.travelDistanceMeters();
        if (max != null && meters > max.doubleValue() && !Tolerance.sameDistance(meters, max.doubleValue())) {
            double over =
                    BigDecimal.valueOf(meters).subtract(BigDecimal.valueOf(max)).doubleValue();
            notes.misses(
                    DISTANCE_LIMIT,
                    "",
                    new Miss(max, meters, over),
                    "The route is %s m long, %s m over its routeDistanceLimit of %s m.",
                    meters,
                    over,
                    max);
        }
    }

    private static void checkDuration(String verb, Duration duration, String name, DurationLimit limit, Notes notes) {
        Duration max = limit.maxDuration();
        if (max != null && duration.compareTo(max) > 0) {
            Miss miss = Miss.of(max, duration);
            notes.misses(
                    DURATION_LIMIT,
                    "",
                    miss,
                    "The route %s %s, %s over its %s of %s.",
                    verb,
                    duration,
                    miss.by(),
                    name,
                    max);
        }
    }
}
