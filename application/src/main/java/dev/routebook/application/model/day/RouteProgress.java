package dev.routebook.application.model.day;

import dev.routebook.domain.day.Sequel;
import dev.routebook.domain.day.Standing;
import dev.routebook.domain.forecast.OrderOnRoute;
import dev.routebook.domain.forecast.Progress;
import dev.routebook.domain.forecast.StopProgress;
import dev.routebook.domain.order.Stage;
import dev.routebook.domain.report.StopState;
import dev.routebook.domain.route.VisitKey;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;

/**
 * @param revision the route's newest
 * @param baselineRevision the revision whose times count as planned
 * @param carriedTo by shipment index, the plans in which orders of its plan go on
 */
public record RouteProgress(
        UUID routeId, int revision, int baselineRevision, Progress progress, Map<Integer, Sequel> carriedTo) {
    public Stage stageOf(OrderOnRoute order) {
        return order.stage().orCarriedOver(carriedTo.containsKey(order.shipmentIndex()));
    }

    /** Without its baseline. */
    public Standing standing() {
        return new Standing(
                progress.stops().stream().collect(Collectors.toMap(StopProgress::key, stop -> stop)),
                progress.orders().stream().collect(Collectors.toMap(OrderOnRoute::shipmentIndex, this::stageOf)),
                Map.of());
    }

    /** What a dispatcher should look into: stops served by a vehicle that doesn't have them, stops without goods, and orders that are in two plans. */
    public Map<VisitKey, Conflict> conflicts() {
        Map<VisitKey, Conflict> conflicts = new TreeMap<>();
        progress.forecast().disputed().forEach(stop -> conflicts.put(stop, Conflict.SERVED_OFF_ROUTE));
        Set<Integer> withoutGoods = progress.forecast().planned().stopMarks().withoutGoods();
        for (OrderOnRoute order :
                withoutGoods.isEmpty() && carriedTo.isEmpty() ? List.<OrderOnRoute>of() : progress.orders()) {
            Sequel sequel = carriedTo.get(order.shipmentIndex());
            if (sequel != null && !sequel.isCancelled() && stageOf(order) != Stage.CARRIED_OVER) {
                conflicts.put(order.last().key(), Conflict.IN_TWO_PLANS);
            } else if (withoutGoods.contains(order.shipmentIndex())
                    && order.stage() == Stage.OPEN
                    && order.last().state() == StopState.OPEN) {
                conflicts.put(order.last().key(), Conflict.GOODS_ELSEWHERE);
            }
        }
        return conflicts;
    }

    public enum Conflict {
        SERVED_OFF_ROUTE,
        GOODS_ELSEWHERE,
        IN_TWO_PLANS
    }
}
