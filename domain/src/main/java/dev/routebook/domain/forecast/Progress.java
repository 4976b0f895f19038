package dev.routebook.domain.forecast;

import static java.util.Objects.requireNonNull;

import dev.routebook.domain.order.Assignments;
import dev.routebook.domain.order.LabelRule;
import dev.routebook.domain.report.Facts;
import dev.routebook.domain.report.StopState;
import dev.routebook.domain.request.HardWindows;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.SoftWindows;
import dev.routebook.domain.request.VisitRequest;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.Spans;
import dev.routebook.domain.route.Visit;
import dev.routebook.domain.route.VisitKey;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * A forecast, set against the plan that the day began with.
 *
 * @param stops as the forecast has them, and then those that won't be made
 * @param delay at the next stop, or else at the end, or where a route was cut short at its last stop; negative if the vehicle is early
 */
public record Progress(Forecast forecast, Route baseline, List<StopProgress> stops, Duration delay) {

    /** @param baseline the route as it was when its plan was first followed. A stop that came later goes by the present plan */
    public static Progress of(Forecast forecast, Route baseline) {
        Route route = forecast.route();
        Map<VisitKey, Integer> first = VisitKey.positionsIn(baseline);
        Map<VisitKey, Integer> planned = VisitKey.positionsIn(forecast.planned());
        List<Visit> visits = Stream.concat(route.visits().stream(), forecast.unmade().stream())
                .toList();
        List<StopProgress> stops = new ArrayList<>(visits.size());
        Duration delay = null;
        for (int i = 0; i < visits.size(); i++) {
            VisitKey key = VisitKey.of(visits.get(i));
            int position = requireNonNull(planned.get(key));
            Integer then = first.get(key);
            StopProgress stop = stop(
                    forecast,
                    i,
                    position,
                    then == null ? forecast.planned().visitStart(position) : baseline.visitStart(then));
            stops.add(stop);
            if (delay == null && then != null && stop.expectedTime() != null) {
                delay = Spans.between(stop.plannedTime(), stop.expectedTime());
            }
        }
        return new Progress(forecast, baseline, stops, delay != null ? delay : delayAtLast(forecast, baseline, stops));
    }

    /** A vehicle that goes home with stops undone isn't early. */
    private static Duration delayAtLast(Forecast forecast, Route baseline, List<StopProgress> stops) {
        Route route = forecast.route();
        if (!route.isUsed() || !baseline.isUsed()) {
            return Duration.ZERO;
        }
        Request request = forecast.request();
        boolean isCutShort = forecast.ending() == Ending.TIMEOUT
                || (request != null && request.vehicleOf(route).ignore())
                || stops.stream().anyMatch(stop -> stop.state() == StopState.OPEN && stop.expectedTime() == null);
        if (!isCutShort) {
            return Spans.between(baseline.end(), route.end());
        }
        int last = forecast.served().size() - 1;
        return last < 0
                ? Spans.between(baseline.start(), route.start())
                : Spans.between(stops.get(last).plannedTime(), route.visitStart(last));
    }

    /** The route's orders, in the order of their first stops. */
    public List<OrderOnRoute> orders() {
        Request request = forecast.request();
        Map<VisitKey, StopProgress> byKey = new HashMap<>();
        stops.forEach(stop -> byKey.put(stop.key(), stop));
        return Assignments.of(forecast.planned(), request).values().stream()
                .map(order -> new OrderOnRoute(
                        forecast.stageOf(order),
                        Stream.of(true, false)
                                .map(isPickup -> byKey.get(new VisitKey(order.shipmentIndex(), isPickup)))
                                .filter(Objects::nonNull)
                                .toList(),
                        request != null
                                && request.shipments()
                                        .get(order.shipmentIndex())
                                        .isFetched()))
                .toList();
    }

    /** Numbers the pickups that fetch goods. Those that follow one another at one place, and stand alike, share a number. */
    public Map<VisitKey, Integer> fetchGroups() {
        Request request = forecast.request();
        Map<VisitKey, Integer> groups = new HashMap<>();
        List<?> last = List.of();
        int number = 0;
        for (StopProgress stop : request == null ? List.<StopProgress>of() : stops) {
            VisitRequest asked = requireNonNull(request).requestOf(stop.visit());
            List<?> place = List.of(asked.isFetch(), asked.arrival(), asked.tags(), stop.state());
            if (asked.isFetch()) {
                number += place.equals(last) ? 0 : 1;
                groups.put(stop.key(), number);
            }
            last = place;
        }
        return groups;
    }

    /** How many stops the vehicle has yet to reach before that one. Goods that it fetches together are one stop. */
    public int stopsBefore(VisitKey stop) {
        Map<VisitKey, Integer> fetches = fetchGroups();
        return (int) stops.stream()
                .takeWhile(other -> !other.key().equals(stop))
                .filter(other -> other.expectedTime() != null)
                .map(other -> fetches.containsKey(other.key()) ? fetches.get(other.key()) : other.key())
                .distinct()
                .count();
    }

    public List<StopProgress> atRisk() {
        return stops.stream().filter(StopProgress::isAtRisk).toList();
    }

    private static StopProgress stop(Forecast forecast, int index, int position, Instant plannedTime) {
        Itinerary plan = forecast.itinerary();
        Visit visit = plan.route.visits().get(position);
        StopState state = forecast.stateOf(plan.key(position));
        Instant start =
                index < forecast.route().visits().size() ? forecast.route().visitStart(index) : null;
        HardWindows windows = plan.windowsOf(position);
        Facts.Seen seen = forecast.facts().visit(plan.key(position));
        return new StopProgress(
                visit,
                LabelRule.shipment(visit, plan.request),
                state,
                plannedTime,
                state.isServed() ? StopProgress.Time.of(seen.from(), requireNonNull(start)) : null,
                state.isServed() ? start : null,
                state.isServed() && state != StopState.ARRIVED
                        ? StopProgress.Time.of(seen.until(), forecast.route().visitEnd(index))
                        : null,
                state.isServed() ? null : start,
                start != null && windows != null && start.isAfter(windows.last().end())
                        ? Spans.between(windows.last().end(), start)
                        : null,
                forecast.facts().note(plan.key(position)));
    }

    /** Whether a stop that was reported as served began after its hard or its soft window. */
    public boolean hasMissedWindow() {
        Request request = forecast().request();
        return stops().stream()
                .filter(stop -> forecast().facts().stateOf(stop.key()).isServed()
                        && forecast().facts().visit(stop.key()).first() != null)
                .anyMatch(stop -> stop.lateBy() != null
                        || (request != null
                                && request.has(stop.visit())
                                && stop.startTime() != null
                                && SoftWindows.isLate(
                                        stop.startTime(),
                                        request.requestOf(stop.visit()).timeWindows())));
    }
}
