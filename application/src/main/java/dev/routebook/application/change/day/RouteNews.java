package dev.routebook.application.change.day;

import static java.util.Objects.requireNonNullElse;

import dev.routebook.application.model.Status;
import dev.routebook.application.model.day.Outlook;
import dev.routebook.application.model.day.RouteProgress;
import dev.routebook.application.model.day.StoredReport;
import dev.routebook.application.model.day.Told;
import dev.routebook.application.model.event.Event;
import dev.routebook.application.model.event.EventType;
import dev.routebook.domain.details.Slot;
import dev.routebook.domain.forecast.Actuals;
import dev.routebook.domain.forecast.Forecast;
import dev.routebook.domain.forecast.OrderOnRoute;
import dev.routebook.domain.forecast.Progress;
import dev.routebook.domain.forecast.StopProgress;
import dev.routebook.domain.order.Stage;
import dev.routebook.domain.route.VisitKey;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What there is to tell of a route's day, beyond what has been told. */
public final class RouteNews {
    private final FollowedRoute route;
    private final RouteProgress standing;
    private final Progress progress;
    private final Forecast forecast;
    private final Told before;
    private final Instant at;
    private final List<Event> events = new ArrayList<>();
    private final Told told;
    private final Set<Integer> delayed = new HashSet<>();
    private boolean hasPromisesToKeep;

    /**
     * @param before {@code null} to take the day as it stands for told
     * @param slots see {@link Forecasts#watchedSlots}
     */
    public RouteNews(
            FollowedRoute route, RouteProgress standing, @Nullable Told before, Map<Integer, Slot> slots, Instant at) {
        this.route = route;
        this.standing = standing;
        this.progress = standing.progress();
        this.forecast = progress.forecast();
        this.before = requireNonNullElse(before, Told.NOTHING);
        this.at = at;
        OrderNews orders = new OrderNews(standing, this.before, this::event);
        events.addAll(orders.events());
        this.told = new Told(orders.states(), risks(), conflicts(), orders.next(), isOverdue());
        if (before != null && forecast.isFollowed() && !slots.isEmpty()) {
            promises(slots);
        }
        if (before == null || route.reported().status() != Status.ACTIVE) {
            events.removeIf(event -> before == null || event.type() != EventType.STOP_RECOVERED);
        }
    }

    public List<Event> events() {
        return events;
    }

    public Told told() {
        return told;
    }

    /**
     * @param hasNewReports whether its log changes beside what is told
     * @param later forecasts it at a later time. Without it, the next look may come sooner than it need
     */
    public Outlook outlook(boolean hasNewReports, @Nullable Function<Instant, Forecast> later) {
        int version = route.log().version();
        return new Outlook(
                route.id(),
                route.revision(),
                version,
                hasNewReports || !delayed.isEmpty() || !told.equals(route.log().told()) ? version + 1 : version,
                told,
                Actuals.of(progress),
                route.route().isUsed() ? forecast.facts().closeTime() : null,
                at,
                forecast.isFollowed()
                        ? NextLook.at(progress, told, hasPromisesToKeep, at, later)
                        : route.reported().followedFrom().orElse(null),
                progress.hasMissedWindow(),
                delayed);
    }

    /** A stop that is served late hasn't recovered, and one that was never known to be at risk is past warning of. */
    private Set<VisitKey> risks() {
        Set<VisitKey> known = before.atRisk();
        Map<VisitKey, StopProgress> stops = new HashMap<>();
        Set<VisitKey> missing = new LinkedHashSet<>();
        for (StopProgress stop : progress.stops()) {
            stops.put(stop.key(), stop);
            if (forecast.isFollowed() && stop.lateBy() != null && (stop.isAtRisk() || known.contains(stop.key()))) {
                missing.add(stop.key());
                if (!known.contains(stop.key())) {
                    events.add(aboutStop(EventType.STOP_AT_RISK, stop.key(), stop));
                }
            }
        }
        known.stream()
                .filter(key -> !missing.contains(key))
                .forEach(key -> events.add(aboutStop(EventType.STOP_RECOVERED, key, stops.get(key))));
        return missing;
    }

    private void promises(Map<Integer, Slot> slots) {
        for (OrderOnRoute order : progress.orders()) {
            Slot slot = slots.get(order.shipmentIndex());
            Instant expected = order.last().expectedTime();
            if (slot == null || expected == null || order.stage() != Stage.OPEN) {
                continue;
            }
            if (expected.isAfter(slot.endTime())) {
                delayed.add(order.shipmentIndex());
                events.add(event(EventType.ORDER_DELAYED)
                        .aboutOrder(order.shipmentIndex(), order.label(), Stage.OPEN)
                        .with("expectedTime", expected)
                        .in(slot));
            } else {
                hasPromisesToKeep = true;
            }
        }
    }

    private Set<VisitKey> conflicts() {
        Map<VisitKey, RouteProgress.Conflict> conflicts = standing.conflicts();
        conflicts.forEach((stop, reason) -> {
            if (!before.conflicts().contains(stop)) {
                events.add(aboutStop(EventType.ROUTE_CONFLICT, stop, null)
                        .with("shipmentLabel", labelOf(stop))
                        .with("reason", reason));
            }
        });
        return conflicts.keySet();
    }

    private boolean isOverdue() {
        boolean becomesSo = !before.isOverdue()
                && forecast.overdueTime().filter(time -> !time.isAfter(at)).isPresent();
        if (becomesSo) {
            events.add(event(EventType.ROUTE_OVERDUE)
                    .with("plannedStartTime", forecast.planned().start())
                    .with("delay", progress.delay()));
        }
        return before.isOverdue() || becomesSo;
    }

    private String labelOf(VisitKey stop) {
        return Stream.concat(
                        route.log().reports().stream()
                                .filter(it -> stop.equals(it.report().stop()))
                                .map(StoredReport::shipmentLabel),
                        progress.stops().stream()
                                .filter(it -> it.key().equals(stop))
                                .map(StopProgress::shipmentLabel))
                .reduce((earlier, later) -> later)
                .orElse("");
    }

    /** @param stop {@code null} if it has left the route */
    private Event aboutStop(EventType type, VisitKey key, @Nullable StopProgress stop) {
        Event event = event(type).with("shipmentIndex", key.shipmentIndex()).with("isPickup", key.isPickup());
        return stop == null
                ? event
                : event.with("shipmentLabel", stop.shipmentLabel())
                        .with("state", stop.state())
                        .with("expectedTime", stop.expectedTime())
                        .with("lateBy", stop.lateBy());
    }

    private Event event(EventType type) {
        return Event.ofRoute(type, route.id(), route.planId(), route.reported().fleet(), forecast.vehicleLabel());
    }
}
