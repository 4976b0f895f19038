package dev.routebook.application.event;

import static java.util.Objects.requireNonNull;

import dev.routebook.domain.progress.Forecast;
import dev.routebook.domain.progress.Progress;
import dev.routebook.domain.progress.RouteState;
import dev.routebook.domain.progress.StopProgress;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.Spans;
import dev.routebook.domain.route.VisitKey;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Which of a route's stops miss their last hard window, as forecast at one time.
 *
 * @param isWatched false once the route has no report that stands, or its plan isn't active
 */
public record Risks(UUID routeId, @Nullable UUID planId, Progress progress, Instant at, boolean isWatched) {

    /** A break or a gap between windows can make a stop jump later, which no slack foretells. */
    private static final Duration LONGEST_UNWATCHED = Duration.ofMinutes(1);

    /** @param known the stops that are at risk from now on */
    public record News(Set<VisitKey> known, List<Event> events) {}

    /** A stop that is served late hasn't recovered, and one that was never known to be at risk is past warning of. */
    public News since(Set<VisitKey> known) {
        Map<VisitKey, StopProgress> stops = new HashMap<>();
        Set<VisitKey> missing = new LinkedHashSet<>();
        List<Event> events = new ArrayList<>();
        for (StopProgress stop : progress.stops()) {
            stops.put(stop.key(), stop);
            if (isWatched && stop.lateBy() != null && (stop.isAtRisk() || known.contains(stop.key()))) {
                missing.add(stop.key());
                if (!known.contains(stop.key())) {
                    events.add(event(EventType.STOP_AT_RISK, stop.key(), stop));
                }
            }
        }
        known.stream()
                .filter(key -> !missing.contains(key))
                .forEach(key -> events.add(event(EventType.STOP_RECOVERED, key, stops.get(key))));
        return new News(missing, events);
    }

    /** When silence alone could put another stop at risk, or {@code null} if it never will. */
    public @Nullable Instant nextLook() {
        Forecast forecast = progress.forecast();
        Request request = forecast.request();
        if (!isWatched || request == null || forecast.open().isEmpty()) {
            return null;
        }
        Instant stillOnTime = forecast.state() == RouteState.NOT_STARTED
                ? forecast.route().start()
                : forecast.route().visitStart(forecast.served().size());
        return forecast.open().stream()
                .map(visit -> Spans.between(
                        requireNonNull(visit.startTime()),
                        request.hardWindows(request.requestOf(visit).timeWindows())
                                .last()
                                .end()))
                .filter(slack -> !slack.isNegative())
                .min(Comparator.naturalOrder())
                .map(slack -> Spans.max(at, stillOnTime)
                        .plus(Spans.min(slack, LONGEST_UNWATCHED))
                        .plusMillis(1))
                .orElse(null);
    }

    /** @param stop {@code null} if it has left the route */
    private Event event(EventType type, VisitKey key, @Nullable StopProgress stop) {
        Event event = Event.ofRoute(type, routeId, planId, progress.forecast().vehicleLabel())
                .with("shipmentIndex", key.shipmentIndex())
                .with("isPickup", key.isPickup());
        return stop == null
                ? event
                : event.with("shipmentLabel", stop.shipmentLabel())
                        .with("state", stop.state())
                        .with("expectedTime", stop.expectedTime())
                        .with("lateBy", stop.lateBy());
    }
}
