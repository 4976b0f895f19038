package dev.routebook.domain.solver;

import static java.util.Objects.requireNonNullElse;

import dev.routebook.domain.request.BreakRule;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.Vehicle;
import dev.routebook.domain.route.Spans;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/** Google's breaks each have one window and some length, fit in their order, and end within the global times. */
final class GoogleBreaks {
    private GoogleBreaks() {}

    /** The request's global end, or the later one that leaves room for each vehicle's breaks. */
    static Instant endNeededBy(Request request) {
        return request.vehicles().stream()
                .flatMap(vehicle -> inOrder(vehicle, request).stream())
                .map(rest -> rest.soonest.plus(rest.length))
                .reduce(
                        Spans.max(
                                request.globalEndTime(),
                                request.globalStartTime().plusSeconds(1)),
                        Spans::max);
    }

    static BreakRule of(Vehicle vehicle, Request request, Horizon horizon) {
        List<Due> due = inOrder(vehicle, request);
        Instant shiftEnd =
                request.hardWindows(vehicle.end().timeWindows()).last().end();
        List<BreakRule.BreakRequest> breaks = new ArrayList<>();
        for (Due rest : due) {
            // A break that is on duty may follow the route's end, where waiting for it would do, but not the shift's.
            Instant latest = Spans.min(
                    rest.latest,
                    Spans.min(rest.isOnDuty ? shiftEnd : horizon.end(), horizon.end())
                            .minus(rest.length));
            breaks.add(BreakRule.BreakRequest.of(
                    horizon.clamp(rest.earliest), horizon.clamp(Spans.max(rest.soonest, latest)), rest.length));
        }
        return new BreakRule(
                breaks,
                vehicle.breakRule().frequencyConstraints().stream()
                        .map(rule -> new BreakRule.FrequencyConstraint(
                                horizon.capped(rule.minBreakDuration()),
                                horizon.cappedIfStated(rule.maxInterBreakDuration())))
                        .toList());
    }

    /** @param soonest when it can start, after those before it */
    private record Due(Instant earliest, Instant soonest, Instant latest, Duration length, boolean isOnDuty) {}

    private static List<Due> inOrder(Vehicle vehicle, Request request) {
        Instant shiftStart = request.hardWindows(vehicle.start().timeWindows())
                .windows()
                .get(0)
                .start();
        List<Due> all = new ArrayList<>();
        Instant free = Spans.ceiling(request.globalStartTime());
        for (BreakRule.BreakRequest asked : vehicle.breakRule().breakRequests()) {
            if (Spans.isPositive(asked.minDuration())) {
                Instant opens = requireNonNullElse(asked.earliestStartTime(), request.globalStartTime());
                Instant earliest = Spans.ceiling(asked.isOnDuty() ? Spans.max(opens, shiftStart) : opens);
                Due rest = new Due(
                        earliest,
                        Spans.max(free, earliest),
                        requireNonNullElse(asked.latestStartTime(), request.globalEndTime()),
                        Duration.ofSeconds(Spans.ceiling(asked.minDuration())),
                        asked.isOnDuty());
                all.add(rest);
                free = rest.soonest.plus(rest.length);
            }
        }
        return all;
    }
}
