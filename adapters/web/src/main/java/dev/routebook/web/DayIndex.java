package dev.routebook.web;

import dev.routebook.application.model.day.RouteProgress;
import dev.routebook.domain.details.Slot;
import dev.routebook.domain.forecast.Progress;
import dev.routebook.domain.forecast.StopProgress;
import dev.routebook.domain.forecast.TimeSource;
import dev.routebook.domain.route.Route;
import io.quarkus.runtime.annotations.RegisterForReflection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;

/**
 * The type {@code DayIndex} of {@code types/drawing.d.ts}: what a page needs to tell which routes to fetch again.
 *
 * @param routes none until the plan is followed
 */
@RegisterForReflection(registerFullHierarchy = true)
record DayIndex(int revision, List<Entry> routes) {

    /** @param mark changes with what a page shows of the route's day, and is the same on every replica */
    record Entry(UUID id, int mark) {
        static Entry of(RouteProgress route, Map<Integer, Slot> slots) {
            Progress progress = route.progress();
            Route forecast = progress.forecast().route();
            return new Entry(
                    route.routeId(),
                    Objects.hash(
                            route.revision(),
                            route.baselineRevision(),
                            progress.forecast().state().name(),
                            progress.delay(),
                            Need.allOn(route, slots).stream()
                                    .map(need -> need.kind().name())
                                    .toList(),
                            forecast.vehicleStartTime(),
                            forecast.vehicleEndTime(),
                            forecast.breaks().stream()
                                    .map(rest -> List.of(rest.start(), rest.end()))
                                    .toList(),
                            progress.stops().stream().map(Entry::markOf).toList()));
        }

        private static int markOf(StopProgress stop) {
            return Objects.hash(
                    stop.visit().shipmentIndex(),
                    stop.state().name(),
                    stop.arrivalTime(),
                    stop.arrivalSource() == TimeSource.INFERRED,
                    stop.departureTime(),
                    stop.expectedTime(),
                    stop.note());
        }
    }
}
