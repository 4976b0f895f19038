package dev.routebook.domain.request;

import static java.util.Objects.requireNonNull;

import dev.routebook.domain.route.Route;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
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
        Instant end = applying(time, windows).map(TimeWindow::softEndTime).orElse(null);
        return end != null && time.isAfter(end);
    }

    /** The last to have opened by then, or else the first. */
    public static Optional<TimeWindow> applying(Instant time, List<TimeWindow> windows) {
        return windows.stream()
                .reduce((earlier, later) ->
                        later.startTime() != null && later.startTime().isAfter(time) ? earlier : later);
    }
}
