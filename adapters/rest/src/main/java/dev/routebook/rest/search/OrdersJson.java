package dev.routebook.rest.search;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.routebook.application.model.Status;
import dev.routebook.application.model.details.StoredDetails;
import dev.routebook.application.model.search.FoundOrder;
import dev.routebook.application.search.FindOrders;
import dev.routebook.domain.day.Standing;
import dev.routebook.domain.order.OrderLabels;
import dev.routebook.domain.order.Stage;
import dev.routebook.domain.route.VisitKey;
import dev.routebook.formats.json.JsonWriter;
import dev.routebook.rest.answer.DetailsJson;
import dev.routebook.rest.answer.RawJson;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(
        name = "OrderPage",
        description = "A page of orders. Only the last has no nextPageToken, though others may be short.")
public record OrdersJson(
        List<OrderJson> orders,
        @Nullable String nextPageToken,

        @Schema(
                description =
                        "With match=part: parts of words are looked for only in what runs at this time or later. Give from, to or planId to look elsewhere.")
        @Nullable
        Instant partsFrom) {
    public enum State {
        PLANNED,
        SKIPPED
    }

    @Schema(ref = "SkipReason")
    public record Reason(@JsonValue RawJson json) {}

    @Schema(
            name = "FoundOrder",
            description =
                    "An order with its route and visits, or with the reasons why it is skipped. On a lone route it has no plan.")
    public record OrderJson(
            @Nullable UUID planId,
            @Nullable String planName,
            @Nullable Status planStatus,
            int shipmentIndex,
            String shipmentLabel,
            List<String> visitLabels,
            State state,
            Stage stage,
            @Nullable List<Reason> reasons,
            @Nullable UUID routeId,
            @Nullable String vehicleLabel,
            @Nullable List<VisitsJson.VisitJson> visits,
            @Nullable DetailsJson details) {
        static OrderJson of(FoundOrder order, Map<UUID, Standing> days, StoredDetails kept) {
            FoundOrder.InPlan plan = order.plan();
            OrderLabels labels = order.labels();
            FoundOrder.Planned planned = order instanceof FoundOrder.Planned onRoute ? onRoute : null;
            Standing day = planned == null ? Standing.NONE : days.getOrDefault(planned.routeId(), Standing.NONE);
            return new OrderJson(
                    plan == null ? null : plan.id(),
                    plan == null ? null : plan.name(),
                    plan == null ? null : plan.status(),
                    labels.shipmentIndex(),
                    labels.shipmentLabel(),
                    labels.visitLabels(),
                    planned == null ? State.SKIPPED : State.PLANNED,
                    day.stages().getOrDefault(labels.shipmentIndex(), order.stage()),
                    order instanceof FoundOrder.Skipped skipped
                            ? skipped.reasons().stream()
                                    .map(reason -> new Reason(new RawJson(JsonWriter.WHOLE.toBytes(reason))))
                                    .toList()
                            : null,
                    planned == null ? null : planned.routeId(),
                    planned == null ? null : labels.vehicleLabel(),
                    planned == null
                            ? null
                            : planned.visits().stream()
                                    .map(found -> VisitsJson.VisitJson.of(
                                            found, day.stops().get(VisitKey.of(found.visit()))))
                                    .toList(),
                    DetailsJson.of(kept.details()));
        }
    }

    public static OrdersJson of(FindOrders.Found found) {
        return new OrdersJson(
                found.orders()
                        .map(order -> OrderJson.of(
                                order,
                                found.days(),
                                order.address().map(found.details()::get).orElse(StoredDetails.NONE)))
                        .items(),
                found.orders().nextToken(),
                found.partsFrom());
    }
}
