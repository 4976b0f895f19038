package dev.routebook.rest.extract;

import static java.util.Objects.requireNonNull;

import dev.routebook.application.extract.Extracted;
import dev.routebook.application.model.details.StoredDetails;
import dev.routebook.domain.order.LabelRule;
import dev.routebook.domain.order.Stage;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.Shipment;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.Visit;
import dev.routebook.formats.table.Columns;
import dev.routebook.formats.table.DetailsColumns;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An order, on a route or not.
 *
 * @param position its route's place in the plan
 * @param asked {@code null} without a request
 */
record OrderRow(
        int index,
        String label,
        @Nullable Integer position,
        @Nullable Shipment asked,
        Extracted.Contents plan,
        StoredDetails kept) {
    static final Columns<OrderRow> COLUMNS = new Columns<OrderRow>()
            .add("shipment_index", OrderRow::index)
            .add("shipment_label", OrderRow::label)
            .add("stage", OrderRow::stage)
            .add(
                    "route_id",
                    row -> row.position == null ? null : row.plan.routeIds().get(row.position))
            .add("vehicle_index", OrderRow::route, Route::vehicleIndex)
            .add(
                    "vehicle_label",
                    row -> Optional.ofNullable(row.route())
                            .map(route -> LabelRule.vehicle(route, row.plan.request()))
                            .orElse(null))
            .add("shipment_type", OrderRow::asked, Shipment::shipmentType)
            .add("penalty_cost", OrderRow::asked, Shipment::penaltyCost)
            .add("load_demands", OrderRow::asked, order -> order.loadDemands().toMap());

    static final Columns<OrderRow> WITH_DETAILS = DetailsColumns.addTo(
                    COLUMNS.copy(), row -> row.kept.details(), row -> row.kept.slot())
            .add("erase_time", row -> row.kept.erased(), StoredDetails.Erased::time);

    static List<OrderRow> allOf(Extracted record, boolean withDetails) {
        Map<Integer, StoredDetails> kept = withDetails ? record.details() : Map.of();
        Extracted.Contents plan = record.contents();
        Request request = plan.request();
        SortedMap<Integer, String> labels = new TreeMap<>();
        Map<Integer, Integer> positions = new HashMap<>();
        IntStream.range(0, request == null ? 0 : request.shipments().size())
                .forEach(i ->
                        labels.put(i, requireNonNull(request).shipments().get(i).name()));
        for (int r = 0; r < plan.routeIds().size(); r++) {
            for (Visit visit : plan.plan().routes().get(r).visits()) {
                labels.put(visit.shipmentIndex(), LabelRule.shipment(visit, request));
                positions.put(visit.shipmentIndex(), r);
            }
        }
        plan.plan().skippedShipments().forEach(order -> labels.put(order.index(), LabelRule.shipment(order, request)));
        return labels.entrySet().stream()
                .map(order -> new OrderRow(
                        order.getKey(),
                        order.getValue(),
                        positions.get(order.getKey()),
                        request != null && request.hasShipment(order.getKey())
                                ? request.shipments().get(order.getKey())
                                : null,
                        plan,
                        kept.getOrDefault(order.getKey(), StoredDetails.NONE)))
                .toList();
    }

    private @Nullable Route route() {
        return position == null ? null : plan.plan().routes().get(position);
    }

    private Stage stage() {
        Stage followed = plan.day().stages().get(index);
        if (followed != null) {
            return followed;
        }
        return position != null
                ? Stage.PLANNED
                : (asked != null && asked.ignore() ? Stage.CANCELLED : Stage.UNASSIGNED)
                        .orCarriedOver(plan.carried().contains(index));
    }
}
