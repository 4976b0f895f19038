package dev.routebook.domain.audit;

import static dev.routebook.domain.finding.Code.DISTANCE_LIMIT;
import static dev.routebook.domain.finding.Code.DURATION_LIMIT;
import static dev.routebook.domain.finding.Code.TASK_LIMIT;

import dev.routebook.domain.finding.Amount;
import dev.routebook.domain.finding.Miss;
import dev.routebook.domain.finding.Notes;
import dev.routebook.domain.finding.Subject;
import dev.routebook.domain.request.DurationLimit;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.Vehicle;
import dev.routebook.domain.route.Metrics;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.Tolerance;
import java.time.Duration;

/** The route is no longer, in time, distance or tasks, than its vehicle allows. */
final class LimitRules {
    private LimitRules() {}

    /** @param metersLeftOut what the route must drive, by its request, beyond the distance that it states */
    static void check(Route route, Request request, Metrics metrics, double metersLeftOut, Notes notes) {
        Vehicle vehicle = request.vehicleOf(route);
        checkDuration("lasts", metrics.totalDuration(), "routeDurationLimit", vehicle.routeDurationLimit(), notes);
        checkDuration(
                "travels for", metrics.travelDuration(), "travelDurationLimit", vehicle.travelDurationLimit(), notes);
        Long maxMeters = vehicle.routeDistanceLimit().maxMeters();
        if (maxMeters != null) {
            checkDistance(
                    Subject.ROUTE,
                    "The route",
                    metrics.travelDistanceMeters() + metersLeftOut,
                    "its routeDistanceLimit",
                    maxMeters,
                    notes);
        }
        if (vehicle.maxTasks() != null) {
            checkTasks(route, vehicle.maxTasks(), notes);
        }
    }

    static void checkDistance(Subject subject, String noun, double meters, String name, long max, Notes notes) {
        if (meters > (double) max && !Tolerance.sameDistance(meters, (double) max)) {
            Miss miss = Miss.ofMeters(max, meters);
            notes.misses(
                    DISTANCE_LIMIT,
                    subject,
                    miss,
                    "%s is %s m long, %s m over %s of %s m.",
                    noun,
                    meters,
                    miss.by(),
                    name,
                    max);
        }
    }

    private static void checkTasks(Route route, long max, Notes notes) {
        long tasks = route.madeVisits().size();
        if (tasks > max) {
            notes.misses(
                    TASK_LIMIT,
                    Subject.ROUTE,
                    Miss.of(max, tasks, Amount.Unit.COUNT),
                    "The route has %s tasks, %s more than its vehicle's max_tasks of %s.",
                    tasks,
                    tasks - max,
                    max);
        }
    }

    private static void checkDuration(String verb, Duration duration, String name, DurationLimit limit, Notes notes) {
        Duration max = limit.maxDuration();
        if (max != null && duration.compareTo(max) > 0) {
            Miss miss = Miss.of(max, duration);
            notes.misses(
                    DURATION_LIMIT,
                    Subject.ROUTE,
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
