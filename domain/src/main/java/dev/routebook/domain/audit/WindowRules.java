package dev.routebook.domain.audit;

import static dev.routebook.domain.finding.Code.TIME_WINDOW;

import dev.routebook.domain.finding.Miss;
import dev.routebook.domain.finding.Notes;
import dev.routebook.domain.finding.Pointer;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.Vehicle;
import dev.routebook.domain.route.Route;
import java.time.Instant;
import java.util.Optional;

/** Each visit starts, and the vehicle starts and ends, within one of its hard time windows. */
final class WindowRules {
    private WindowRules() {}

    static void check(Route route, Request request, Notes notes) {
        Vehicle vehicle = request.vehicleOf(route);
        request.hardWindows(vehicle.start().timeWindows())
                .missedBound(route.start())
                .ifPresent(bound -> report("/vehicleStartTime", "The vehicle starts", bound, route.start(), notes));
        for (int i = 0; i < route.visits().size(); i++) {
            Instant start = route.visitStart(i);
            Optional<Instant> bound = request.hardWindows(
                            request.requestOf(route.visits().get(i)).timeWindows())
                    .missedBound(start);
            if (bound.isPresent() && !route.isPlaceholder(i)) {
                report(Pointer.visit(i), "Visit " + i + " starts", bound.get(), start, notes);
            }
        }
        request.hardWindows(vehicle.end().timeWindows())
                .missedBound(route.end())
                .ifPresent(bound -> report("/vehicleEndTime", "The vehicle ends", bound, route.end(), notes));
    }

    private static void report(String path, String event, Instant bound, Instant time, Notes notes) {
        Miss miss = Miss.of(bound, time);
        String side = time.isAfter(bound) ? "after its time window closes" : "before its time window opens";
        notes.misses(TIME_WINDOW, path, miss, "%s at %s, %s %s at %s.", event, time, miss.by(), side, bound);
    }
}
