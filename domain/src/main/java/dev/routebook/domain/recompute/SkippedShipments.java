package dev.routebook.domain.recompute;

import dev.routebook.domain.order.OrderLabels;
import dev.routebook.domain.plan.SkippedShipment;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.Extras;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.ShipmentVisits;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Keeps every order accounted for when a route is replaced: it is on a route, or it is skipped. */
final class SkippedShipments {
    private SkippedShipments() {}

    static List<SkippedShipment> afterReplacing(
            List<SkippedShipment> skipped, Route before, Route after, @Nullable Request request) {
        Set<Integer> accounted = new HashSet<>(ShipmentVisits.of(after).keySet());
        List<SkippedShipment> result = new ArrayList<>(skipped);
        result.removeIf(order -> accounted.contains(order.index()));
        result.forEach(order -> accounted.add(order.index()));
        int kept = result.size();
        for (OrderLabels order : OrderLabels.of(before, request)) {
            if (!accounted.contains(order.shipmentIndex())) {
                result.add(new SkippedShipment(order.shipmentIndex(), order.shipmentLabel(), List.of(), Extras.NONE));
            }
        }
        if (result.size() > kept) {
            result.sort(Comparator.comparingInt(SkippedShipment::index));
        }
        return result;
    }
}
