package dev.routebook.domain.cost;

import static dev.routebook.domain.fixtures.Edit.with;
import static dev.routebook.domain.fixtures.RequestBuilder.request;
import static dev.routebook.domain.fixtures.RouteBuilder.startingAt;
import static dev.routebook.domain.fixtures.ShipmentBuilder.shipment;
import static dev.routebook.domain.fixtures.StopBuilder.stop;
import static dev.routebook.domain.fixtures.VehicleBuilder.vehicle;
import static org.assertj.core.api.Assertions.assertThat;

import dev.routebook.domain.check.Checker;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.plan.SkippedShipment;
import dev.routebook.domain.plan.StatedTotals;
import dev.routebook.domain.plan.Totals;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.Costs;
import dev.routebook.domain.route.Extras;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TotallingTest {
    private static final String PENALTY = "model.shipments.penalty_cost";
    private static final String GLOBAL = "model.global_duration_cost_per_hour";

    /** 07:00 to 09:30. The first route breaks its cost down, and the second doesn't. */
    private final Plan plan = Plan.of(List.of(
                    startingAt("07:00")
                            .drive(60)
                            .end()
                            .withCosts(new Costs(Map.of("model.vehicles.fixed_cost", 40.0)), 40),
                    startingAt("09:00").vehicle(1, "").drive(30).end().withCosts(Costs.NONE, 5)))
            .withSkipped(IntStream.range(0, 3)
                    .mapToObj(i -> new SkippedShipment(i, "", List.of(), Extras.NONE))
                    .toList())
            .withMetrics(with(
                    StatedTotals.NONE,
                    "costs",
                    new Costs(Map.of(PENALTY, 1.0, GLOBAL, 2.0, "model.vehicles.fixed_cost", 999.0))));

    @Test
    void theRequestPricesSkippedShipmentsAndTheGlobalDuration() {
        Request request = request()
                .vehicles(vehicle(), vehicle())
                .globalCostPerHour(10)
                .shipments(
                        shipment().to(stop()).penalty(300),
                        shipment().to(stop()),
                        shipment().to(stop()).penalty(999).ignored())
                .build();

        Totals totals = Checker.check(plan, request).orRefuse().totals();

        assertThat(totals.costs().byKey())
                .isEqualTo(Map.of("model.vehicles.fixed_cost", 40.0, PENALTY, 300.0, GLOBAL, 25.0));
        assertThat(totals.totalCost()).isEqualTo(370);
        assertThat(totals.skippedMandatoryShipmentCount()).isEqualTo(1);
    }

    @Test
    void withoutARequestThePlansOwnTwoCostsAreTakenAsStated() {
        Totals totals = Checker.check(plan, null).orRefuse().totals();

        assertThat(totals.costs().byKey())
                .isEqualTo(Map.of("model.vehicles.fixed_cost", 40.0, PENALTY, 1.0, GLOBAL, 2.0));
        assertThat(totals.totalCost()).isEqualTo(48);
    }
}
