package dev.routebook.domain.order;

import static dev.routebook.domain.fixtures.RouteBuilder.startingAt;
import static org.assertj.core.api.Assertions.assertThat;

import dev.routebook.domain.fixtures.RequestBuilder;
import dev.routebook.domain.fixtures.ShipmentBuilder;
import dev.routebook.domain.fixtures.StopBuilder;
import dev.routebook.domain.fixtures.VehicleBuilder;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.Route;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class OrderLabelsTest {
    private final Request request = RequestBuilder.request()
            .vehicles(VehicleBuilder.vehicle().labelled("Van 1"))
            .shipments(ShipmentBuilder.shipment()
                    .labelled("Order 7")
                    .from(StopBuilder.stop().labelled("Depot"))
                    .to(StopBuilder.stop().labelled("Main Street")))
            .build();

    @Test
    void theRequestsLabelsServeWhereTheResponseHasNone() {
        Route route = startingAt("08:00").pickUp(0, 5).deliver(0, 5).end();

        assertThat(OrderLabels.of(route, request))
                .containsExactly(new OrderLabels(0, "Order 7", List.of("Depot", "Main Street"), "Van 1"));
        assertThat(OrderLabels.of(route, null)).containsExactly(new OrderLabels(0, "", List.of(), ""));
    }

    @Test
    void anOrdersWordsMayComeFromAnyOfItsLabels() {
        OrderLabels order = new OrderLabels(0, "Order 7", List.of("Depot", "Main Street"), "Van 1");

        assertThat(order.hasAll(Set.of("7", "depot", "street"))).isTrue();
        assertThat(order.hasAll(Set.of("7", "van"))).isFalse();
    }
}
