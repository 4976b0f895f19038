package dev.routebook.application.change.day;

import dev.routebook.application.model.day.RouteProgress;
import dev.routebook.application.model.day.Told;
import dev.routebook.application.model.event.Event;
import dev.routebook.application.model.event.EventType;
import dev.routebook.domain.forecast.Forecast;
import dev.routebook.domain.forecast.OrderOnRoute;
import dev.routebook.domain.forecast.RouteState;
import dev.routebook.domain.forecast.StopProgress;
import dev.routebook.domain.order.Stage;
import dev.routebook.domain.report.Attempt;
import dev.routebook.domain.route.VisitKey;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What there is to tell of the orders on one route. */
final class OrderNews {
    private final RouteProgress standing;
    private final Forecast forecast;
    private final Function<EventType, Event> ofRoute;
    private final List<Event> events = new ArrayList<>();
    private final Map<Integer, Told.Order> states = new LinkedHashMap<>();
    private final @Nullable VisitKey next;

    OrderNews(RouteProgress standing, Told before, Function<EventType, Event> ofRoute) {
        this.standing = standing;
        this.forecast = standing.progress().forecast();
        this.ofRoute = ofRoute;
        boolean isUnderWay = forecast.state() == RouteState.UNDER_WAY;
        this.next = isUnderWay && !forecast.open().isEmpty()
                ? VisitKey.of(forecast.open().get(0))
                : null;
        List<OrderOnRoute> orders = standing.progress().orders();
        for (OrderOnRoute order : orders) {
            Told.Order was = before.orders().getOrDefault(order.shipmentIndex(), Told.Order.WAITING);
            Told.Order now = new Told.Order(
                    order.stage().isOutcome() ? order.stage() : Stage.OPEN,
                    failuresOf(order),
                    forecast.state() != RouteState.NOT_STARTED && (was.isStarted() || order.stage() == Stage.OPEN),
                    order.isPickedUp());
            states.put(order.shipmentIndex(), now);
            if (standing.stageOf(order) != Stage.CARRIED_OVER
                    || was.stage() == Stage.DONE
                    || was.stage() == Stage.OPEN) {
                tell(order, was, now);
            }
        }
        if (next != null && !next.equals(before.next())) {
            orders.stream()
                    .filter(order -> order.stage() == Stage.OPEN
                            && order.deciding().key().equals(next))
                    .forEach(order -> events.add(toCome(EventType.ORDER_NEXT, order)));
        }
    }

    List<Event> events() {
        return events;
    }

    Map<Integer, Told.Order> states() {
        return states;
    }

    @Nullable
    VisitKey next() {
        return next;
    }

    private void tell(OrderOnRoute order, Told.Order was, Told.Order now) {
        boolean losesPickup = was.isPickedUp()
                && !now.isPickedUp()
                && order.stops().get(0).visit().isPickup();
        if (now.stage() == Stage.OPEN && (was.stage() != Stage.OPEN || losesPickup)) {
            events.add(toCome(EventType.ORDER_REOPENED, order));
        }
        if (now.isStarted() && !was.isStarted()) {
            events.add(toCome(EventType.ORDER_STARTED, order));
        }
        if (now.isPickedUp() && !was.isPickedUp()) {
            events.add(outcome(EventType.ORDER_PICKED_UP, order, order.stops().get(0)));
        }
        boolean failsAgain = now.stage() == Stage.FAILED && now.failures() > was.failures();
        if (now.stage() != Stage.OPEN && (now.stage() != was.stage() || failsAgain)) {
            events.add(outcome(EventType.valueOf("ORDER_" + now.stage()), order, order.deciding()));
        }
    }

    private int failuresOf(OrderOnRoute order) {
        long failures = order.stops().stream()
                .flatMap(stop -> forecast.facts().attemptsAt(stop.key()).stream())
                .filter(attempt -> attempt.state().isFailure())
                .count();
        return (int) Math.min(failures, Told.Order.MOST_FAILURES);
    }

    private Event toCome(EventType type, OrderOnRoute order) {
        StopProgress stop = order.deciding();
        return event(type, order, stop).with("expectedTime", stop.expectedTime());
    }

    /** It has a time only if somebody gave one. */
    private Event outcome(EventType type, OrderOnRoute order, StopProgress stop) {
        Attempt attempt = forecast.facts().attemptAt(stop.key());
        return event(type, order, stop)
                .with(
                        "time",
                        type == EventType.ORDER_NOT_ATTEMPTED
                                ? forecast.facts().ended()
                                : attempt == null ? null : attempt.departure())
                .with("state", stop.state())
                .with("reason", attempt == null || attempt.note().isEmpty() ? null : attempt.note())
                .with("reasonCode", attempt == null ? null : attempt.proof().reason());
    }

    private Event event(EventType type, OrderOnRoute order, StopProgress stop) {
        return ofRoute.apply(type)
                .aboutOrder(order.shipmentIndex(), order.label(), standing.stageOf(order))
                .with("isPickup", stop.visit().isPickup());
    }
}
