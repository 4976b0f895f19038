package dev.routebook.web;

import dev.routebook.application.model.day.RouteProgress;
import dev.routebook.domain.forecast.Forecast;
import dev.routebook.domain.forecast.OrderOnRoute;
import dev.routebook.domain.forecast.Progress;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.Spans;
import dev.routebook.domain.route.VisitKey;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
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
        @Nullable String note) {
    enum Kind {
        NOT_LEFT,
        AT_RISK,
        FAILED,
        NOT_ATTEMPTED,
        SERVED_OFF_ROUTE,
        GOODS_ELSEWHERE,
        IN_TWO_PLANS
    }

    static List<Need> allOn(RouteProgress route) {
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
                    null));
        }
        route.conflicts()
                .forEach((stop, conflict) -> needs.add(new Need(
                        Kind.valueOf(conflict.name()),
                        stop.shipmentIndex(),
                        labelOf(stop, forecast.request()),
                        null,
                        null)));
        for (OrderOnRoute order : progress.orders()) {
            Kind kind =
                    switch (route.stageOf(order)) {
                        case FAILED -> Kind.FAILED;
                        case NOT_ATTEMPTED -> Kind.NOT_ATTEMPTED;
                        case OPEN -> order.lateBy() == null ? null : Kind.AT_RISK;
                        default -> null;
                    };
            if (kind != null) {
                needs.add(new Need(
                        kind,
                        order.shipmentIndex(),
                        order.label(),
                        order.lateBy(),
                        order.deciding().note()));
            }
        }
        return needs;
    }

    private static String labelOf(VisitKey stop, @Nullable Request request) {
        return request != null && request.hasShipment(stop.shipmentIndex())
                ? request.shipments().get(stop.shipmentIndex()).name()
                : "";
    }
}
