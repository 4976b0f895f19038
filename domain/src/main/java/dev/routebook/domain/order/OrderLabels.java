package dev.routebook.domain.order;

import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.Shipment;
import dev.routebook.domain.request.VisitRequest;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.Visit;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What one order is called, by the {@link LabelRule}.
 *
 * @param vehicleLabel empty for a skipped order
 */
public record OrderLabels(int shipmentIndex, String shipmentLabel, List<String> visitLabels, String vehicleLabel) {
    /** The orders that the route performs, by their index. */
    public static List<OrderLabels> of(Route route, @Nullable Request request) {
        String vehicle = LabelRule.vehicle(route, request);
        Map<Integer, OrderLabels> orders = new TreeMap<>();
        for (Visit visit : route.visits()) {
            String label = LabelRule.shipment(visit, request);
            String visitLabel = LabelRule.visit(visit, request);
            List<String> visitLabels = visitLabel.isEmpty() ? List.of() : List.of(visitLabel);
            orders.merge(
                    visit.shipmentIndex(),
                    new OrderLabels(visit.shipmentIndex(), label, visitLabels, vehicle),
                    OrderLabels::and);
        }
        return List.copyOf(orders.values());
    }

    /** The orders that the plan skips, by their index. */
    public static List<OrderLabels> skippedBy(Plan plan, @Nullable Request request) {
        Map<Integer, OrderLabels> orders = new TreeMap<>();
        plan.skippedShipments()
                .forEach(skipped -> orders.putIfAbsent(
                        skipped.index(), offRoute(skipped.index(), LabelRule.shipment(skipped, request), request)));
        return List.copyOf(orders.values());
    }

    /** The same with all others that are on no route, such as cancelled ones. */
    public static List<OrderLabels> unrouted(Plan plan, @Nullable Request request) {
        Map<Integer, OrderLabels> orders = new TreeMap<>();
        skippedBy(plan, request).forEach(order -> orders.put(order.shipmentIndex, order));
        if (request != null) {
            Assignments.unrouted(plan, request)
                    .keySet()
                    .forEach(index -> orders.putIfAbsent(
                            index,
                            offRoute(index, request.shipments().get(index).name(), request)));
        }
        return List.copyOf(orders.values());
    }

    private static OrderLabels offRoute(int index, String label, @Nullable Request request) {
        Shipment asked = request != null && request.hasShipment(index)
                ? request.shipments().get(index)
                : null;
        List<String> visitLabels = asked == null
                ? List.of()
                : Stream.concat(asked.pickups().stream(), asked.deliveries().stream())
                        .map(VisitRequest::label)
                        .filter(text -> !text.isEmpty())
                        .toList();
        return new OrderLabels(index, label, visitLabels, "");
    }

    /** Gives each word of its shipment's and its visits' labels, some perhaps twice. */
    public void forEachWord(Consumer<String> action) {
        SearchWords.forEach(shipmentLabel, action);
        visitLabels.forEach(label -> SearchWords.forEach(label, action));
    }

    /** @param wanted as {@link SearchWords} gives them */
    public boolean hasAll(Set<String> wanted) {
        Set<String> missing = new HashSet<>(wanted);
        forEachWord(missing::remove);
        return missing.isEmpty();
    }

    /** Of all its labels together. */
    public long length() {
        return shipmentLabel.length()
                + vehicleLabel.length()
                + visitLabels.stream().mapToLong(String::length).sum();
    }

    private OrderLabels and(OrderLabels later) {
        return new OrderLabels(
                shipmentIndex,
                shipmentLabel.isEmpty() ? later.shipmentLabel : shipmentLabel,
                Stream.concat(visitLabels.stream(), later.visitLabels.stream()).toList(),
                vehicleLabel);
    }
}
