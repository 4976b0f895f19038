package dev.routebook.domain.request;

import static java.util.Objects.requireNonNull;

import dev.routebook.domain.route.Route;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Says whether an event comes after its soft window's end. */
public final class SoftWindows {
    private SoftWindows() {}

    /** Without a request, only the route's own costs can tell. */
    public static boolean areMissedBy(Route route, @Nullable Request request) {
        if (request == null || !route.isUsed() || !request.covers(route)) {
            return route.routeCosts().byKey().entrySet().stream()
                    .anyMatch(cost -> cost.getKey().endsWith("after_soft_end_time") && cost.getValue() > 0);
        }
        Vehicle vehicle = request.vehicleOf(route);
        return isLate(route.start(), vehicle.start().timeWindows())
                || isLate(route.end(), vehicle.end().timeWindows())
                || route.madeVisits().stream()
                        .anyMatch(visit -> isLate(
                                requireNonNull(visit.startTime()),
                                request.requestOf(visit).timeWindows()));
    }

    public static boolean isLate(Instant time, List<TimeWindow> windows) {
        TimeWindow window = applying(time, windows);
        Instant end = window == null ? null : window.softEndTime();
        return end != null && time.isAfter(end);
    }

    /** The window that counts is the last to have opened, or the first if none has. */
    public static @Nullable TimeWindow applying(Instant time, List<TimeWindow> windows) {
        TimeWindow window = null;
        for (TimeWindow candidate : windows) {
            if (window == null
                    || candidate.startTime() == null
                    || !candidate.startTime().isAfter(time)) {
                window = candidate;
            }
        }
        return window;
    }
}
