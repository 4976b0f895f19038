package dev.routebook.domain.order;

import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.Shipment;
import dev.routebook.domain.route.Route;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The orders that a plan is to serve, whether it has found them a vehicle or not. Cancelled ones aren't among them. */
public final class Roster {

    private final Set<Integer> indices = new HashSet<>();
    private final Map<String, Integer> byLabel = new HashMap<>();
    private final Map<List<OrderChange.Stop>, Integer> byStops = new HashMap<>();

    private Roster() {}

    public static Roster of(Plan plan, @Nullable Request request) {
        Roster roster = new Roster();
        for (Route route : plan.routes()) {
            OrderLabels.of(route, request)
                    .forEach(order -> roster.add(order.shipmentIndex(), order.shipmentLabel(), request));
        }
        if (request == null) {
            OrderLabels.skippedBy(plan, null)
                    .forEach(order -> roster.add(order.shipmentIndex(), order.shipmentLabel(), null));
        } else {
            for (int i = 0; i < request.shipments().size(); i++) {
                if (!request.shipments().get(i).ignore()) {
                    roster.add(i, "", request);
                }
            }
        }
        return roster;
    }

    /** How many more orders like that one it has than the other: by label, or else by place, or else by index. */
    int surplusOver(Roster other, OrderChange order) {
        Integer index = order.shipmentIndex();
        if (index == null || (!order.label().isEmpty() && !byLabel.isEmpty())) {
            return byLabel.getOrDefault(order.label(), 0) - other.byLabel.getOrDefault(order.label(), 0);
        }
        if (!order.stops().isEmpty() && !byStops.isEmpty()) {
            return byStops.getOrDefault(order.stops(), 0) - other.byStops.getOrDefault(order.stops(), 0);
        }
        return Boolean.compare(indices.contains(index), other.indices.contains(index));
    }

    private void add(int index, String stated, @Nullable Request request) {
        if (!indices.add(index)) {
            return;
        }
        String label = stated;
        if (request != null && request.hasShipment(index)) {
            Shipment shipment = request.shipments().get(index);
            label = shipment.name().isEmpty() ? stated : shipment.name();
            byStops.merge(OrderChange.Stop.of(shipment), 1, Integer::sum);
        }
        if (!label.isEmpty()) {
            byLabel.merge(label, 1, Integer::sum);
        }
    }
}
