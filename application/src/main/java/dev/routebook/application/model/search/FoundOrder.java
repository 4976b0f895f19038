package dev.routebook.application.model.search;

import dev.routebook.application.model.Status;
import dev.routebook.domain.order.OrderAddress;
import dev.routebook.domain.order.OrderLabels;
import dev.routebook.domain.order.Stage;
import dev.routebook.domain.plan.SkippedShipment;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** An order that a search found, in a plan or on a lone route. It is on a route, or on none. */
public sealed interface FoundOrder {
    /** @param plan {@code null} on a lone route */
    record Planned(@Nullable InPlan plan, OrderLabels labels, Stage stage, UUID routeId, List<FoundVisit> visits)
            implements FoundOrder {}

    /** A cancelled one has no reasons. */
    record Skipped(InPlan plan, OrderLabels labels, Stage stage, List<SkippedShipment.Reason> reasons)
            implements FoundOrder {}

    record InPlan(UUID id, String name, Status status) {}

    @Nullable
    InPlan plan();

    OrderLabels labels();

    Stage stage();

    /** Empty on a lone route. */
    default Optional<OrderAddress> address() {
        return Optional.ofNullable(plan()).map(plan -> new OrderAddress(plan.id(), labels().shipmentIndex()));
    }
}
