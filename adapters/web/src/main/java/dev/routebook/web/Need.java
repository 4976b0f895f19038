package dev.routebook.web;

import dev.routebook.application.model.day.RouteProgress;
import dev.routebook.domain.day.Sequel;
import dev.routebook.domain.details.Slot;
import dev.routebook.domain.forecast.Forecast;
import dev.routebook.domain.forecast.OrderOnRoute;
import dev.routebook.domain.forecast.Progress;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.Spans;
import dev.routebook.domain.route.VisitKey;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Something on a route that needs a person now. It is the type {@code Need} of {@code types/drawing.d.ts}.
 *
 * @param shipmentIndex absent if it is about the whole vehicle
 */
record Need(
        Kind kind,
        @Nullable Integer shipmentIndex,
        @Nullable String label,
        @Nullable Duration lateBy,
        @Nullable String note,
        @Nullable UUID carriedTo) {
    enum Kind {
        NOT_LEFT,
        AT_RISK,
        PAST_PROMISE,
        FAILED,
        NOT_ATTEMPTED,
        SERVED_OFF_ROUTE,
        GOODS_ELSEWHERE,
        IN_TWO_PLANS
    }

    static List<Need> allOn(RouteProgress route, Map<Integer, Slot> slots) {
        Progress progress = route.progress();
        Forecast forecast = progress.forecast();
        List<Need> needs = new ArrayList<>();
        if (forecast.overdueTime()
                .filter(due -> !due.isAfter(forecast.elapsed().now()))
                .isPresent()) {
            needs.add(new Need(
                    Kind.NOT_LEFT,
                    null,
                    null,
                    Spans.between(forecast.planned().start(), forecast.elapsed().now()),
                    null,
                    null));
        }
        route.conflicts()
                .forEach((stop, conflict) -> needs.add(new Need(
                        Kind.valueOf(conflict.name()),
                        stop.shipmentIndex(),
                        labelOf(stop, forecast.request()),
                        null,
                        null,
                        Optional.ofNullable(route.carriedTo().get(stop.shipmentIndex()))
                                .map(Sequel::planId)
                                .orElse(null))));
        for (OrderOnRoute order : progress.orders()) {
            Duration pastPromise = pastPromise(order, slots.get(order.shipmentIndex()));
            Kind kind =
                    switch (route.stageOf(order)) {
                        case FAILED -> Kind.FAILED;
                        case NOT_ATTEMPTED -> Kind.NOT_ATTEMPTED;
                        case OPEN ->
                            order.lateBy() != null ? Kind.AT_RISK : pastPromise != null ? Kind.PAST_PROMISE : null;
                        default -> null;
                    };
            if (kind != null) {
                needs.add(new Need(
                        kind,
                        order.shipmentIndex(),
                        order.label(),
                        kind == Kind.PAST_PROMISE ? pastPromise : order.lateBy(),
                        order.deciding().note(),
                        null));
            }
        }
        return needs;
    }

    private static @Nullable Duration pastPromise(OrderOnRoute order, @Nullable Slot slot) {
        Instant time = order.last().expectedTime();
        return slot != null && time != null && time.isAfter(slot.endTime())
                ? Spans.between(slot.endTime(), time)
                : null;
    }

    private static String labelOf(VisitKey stop, @Nullable Request request) {
        return request != null && request.hasShipment(stop.shipmentIndex())
                ? request.shipments().get(stop.shipmentIndex()).name()
                : "";
    }
}
