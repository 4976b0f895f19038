package dev.routebook.domain.check;

import static dev.routebook.domain.check.Found.found;
import static dev.routebook.domain.fixtures.Edit.with;
import static dev.routebook.domain.fixtures.RequestBuilder.request;
import static dev.routebook.domain.fixtures.RouteBuilder.startingAt;
import static dev.routebook.domain.fixtures.RouteBuilder.unused;
import static dev.routebook.domain.fixtures.ShipmentBuilder.shipment;
import static dev.routebook.domain.fixtures.StopBuilder.stop;
import static dev.routebook.domain.fixtures.Times.at;
import static dev.routebook.domain.fixtures.Times.minutes;
import static org.assertj.core.api.Assertions.assertThat;

import dev.routebook.domain.geo.LatLng;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.plan.SkippedShipment;
import dev.routebook.domain.plan.StatedTotals;
import dev.routebook.domain.route.Costs;
import dev.routebook.domain.route.EncodedPolyline;
import dev.routebook.domain.route.Extra;
import dev.routebook.domain.route.Extras;
import dev.routebook.domain.route.Loads;
import dev.routebook.domain.route.Metrics;
import dev.routebook.domain.route.Opaque;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.StatedMetrics;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FigureRulesTest {
    private static final StatedMetrics SILENT =
            new StatedMetrics(null, null, null, null, null, null, null, null, Loads.NONE, Extras.NONE);

    private final Route route = startingAt("08:00")
            .carrying(Loads.of("kg", 2))
            .drive(20, 600)
            .rest(15)
            .idle(7)
            .delay(3)
            .pickUp(0, 10)
            .demanding(Loads.of("kg", 5))
            .drive(5, 400)
            .deliver(0, 2)
            .demanding(Loads.of("kg", -5))
            .end()
            .withMetrics(SILENT);

    @ParameterizedTest
    @CsvSource({
        "travelDuration, 1500",
        "waitDuration, 420",
        "delayDuration, 180",
        "breakDuration, 900",
        "visitDuration, 720",
        "totalDuration, 3720"
    })
    void aStatedDurationIsTheComputedOne(String field, long seconds) {
        assertThat(found(with(route, "metrics/" + field, Duration.ofSeconds(seconds))))
                .isEmpty();
        assertThat(found(with(route, "metrics/" + field, Duration.ZERO)))
                .containsExactly("METRICS_MISMATCH /metrics/" + field + " " + seconds + "s ≠ 0s");
    }

    @Test
    void aShipmentCountsOnceAndLoadsCountAtTheirPeak() {
        assertThat(found(with(with(route, "metrics/performedShipmentCount", 1), "metrics/maxLoads", Loads.of("kg", 7))))
                .isEmpty();
        assertThat(found(with(with(route, "metrics/performedShipmentCount", 2), "metrics/maxLoads", Loads.of("kg", 5))))
                .containsExactly(
                        "METRICS_MISMATCH /metrics/performedShipmentCount 1 ≠ 2",
                        "METRICS_MISMATCH /metrics/maxLoads/kg 7 ≠ 5");
    }

    @Test
    void aLoadThatIsNotListedIsZeroForThePeak() {
        Route owing =
                startingAt("08:00").deliver(0, 5).demanding(Loads.of("kg", -5)).end();

        assertThat(Metrics.of(owing).maxLoads().amount("kg")).isZero();
    }

    @Test
    void aDistanceMayBeOffByABillionth() {
        assertThat(found(with(route, "metrics/travelDistanceMeters", 1_000_000.0009)))
                .isEmpty();
        assertThat(found(with(route, "metrics/travelDistanceMeters", 1_000_000.0011)))
                .containsExactly("METRICS_MISMATCH /metrics/travelDistanceMeters 1000000 ≠ 1000000.0011");
    }

    @Test
    void aPlanSumsItsUsedRoutesAndTakesThePeakOfTheirLoads() {
        Route other = startingAt("07:00")
                .vehicle(2, "")
                .carrying(Loads.of("kg", 4))
                .drive(10, 1)
                .deliver(1, 5)
                .end();
        StatedMetrics sums = new StatedMetrics(
                2,
                minutes(35),
                minutes(7),
                minutes(3),
                minutes(15),
                minutes(17),
                minutes(77),
                1_001_000.0,
                Loads.of("kg", 7),
                Extras.NONE);
        Plan plan = Plan.of(List.of(route, unused(1, ""), other))
                .withMetrics(new StatedTotals(sums, 2, 0, at("07:00"), at("09:02"), Costs.NONE, 0, Extras.NONE));

        assertThat(found(plan, null)).isEmpty();
        assertThat(found(with(plan, "metrics/usedVehicleCount", 3), null))
                .containsExactly("METRICS_MISMATCH /metrics/usedVehicleCount 2 ≠ 3");
        assertThat(found(with(plan, "metrics/earliestVehicleStartTime", at("08:00")), null))
                .containsExactly("METRICS_MISMATCH /metrics/earliestVehicleStartTime 07:00:00 ≠ 08:00:00");
        assertThat(found(with(plan, "metrics/latestVehicleEndTime", at("07:15")), null))
                .containsExactly("METRICS_MISMATCH /metrics/latestVehicleEndTime 09:02:00 ≠ 07:15:00");
        assertThat(found(with(plan, "metrics/aggregatedRouteMetrics/waitDuration", minutes(8)), null))
                .containsExactly("METRICS_MISMATCH /metrics/aggregatedRouteMetrics/waitDuration 420s ≠ 480s");
    }

    @Test
    void onlyTheRequestTellsHowManySkippedShipmentsWereMandatory() {
        Plan plan = Plan.of(List.of())
                .withSkipped(List.of(new SkippedShipment(0, "", List.of(), Extras.NONE)))
                .withMetrics(with(StatedTotals.NONE, "skippedMandatoryShipmentCount", 1));

        assertThat(found(plan, null)).isEmpty();
        assertThat(found(plan, request().deliveries(stop()).build())).isEmpty();
        assertThat(found(
                        plan,
                        request().shipments(shipment().to(stop()).penalty(5)).build()))
                .containsExactly("METRICS_MISMATCH /metrics/skippedMandatoryShipmentCount 0 ≠ 1");
    }

    @Test
    void theTotalCostIsTheSumOfTheCostsWithinAMillionth() {
        Costs costs = new Costs(Map.of("a", 600.0, "b", 400.0));

        assertThat(found(route.withCosts(Costs.NONE, 12))).isEmpty();
        assertThat(found(route.withCosts(costs, 1000.0009))).isEmpty();
        assertThat(found(route.withCosts(costs, 1000.0011)))
                .containsExactly("COST_TOTAL /routeTotalCost 1000 ≠ 1000.0011");
    }

    @Test
    void soIsAPlans() {
        Costs costs = new Costs(Map.of("a", 6.0, "b", 4.0));
        Plan plan = Plan.of(List.of(route.withCosts(costs, 10))).withMetrics(StatedTotals.NONE.withCosts(costs, 10));

        assertThat(found(plan, null)).isEmpty();
        assertThat(found(with(plan, "metrics/totalCost", 5.0), null))
                .containsExactly("COST_TOTAL /metrics/totalCost 10 ≠ 5");
    }

    @Test
    void polylinesDecode() {
        assertThat(found(with(route, "routePolyline", new EncodedPolyline("??", Extras.NONE))))
                .isEmpty();
        assertThat(found(with(route, "routePolyline", new EncodedPolyline("?", Extras.NONE))))
                .containsExactly("POLYLINE_INVALID /routePolyline/points");
        assertThat(found(startingAt("08:00").along(new LatLng(91, 0)).end()))
                .containsExactly("POLYLINE_INVALID /transitions/0/routePolyline/points");
    }

    @Test
    void anUnknownFieldIsNotedOncePerName() {
        Extras typo = field("strat/Time", Extra.Kind.UNKNOWN);

        assertThat(found(with(route, "extras", field("vehicleFullness", Extra.Kind.PERISHABLE))))
                .isEmpty();
        assertThat(found(with(route, "extras", field("@type", Extra.Kind.LASTING))))
                .isEmpty();
        assertThat(found(with(with(route, "visits/0/extras", typo), "visits/1/extras", typo)))
                .containsExactly("UNKNOWN_FIELD /visits/0/strat~1Time");
        assertThat(found(with(Plan.of(List.of()), "extras", typo), null)).containsExactly("UNKNOWN_FIELD /strat~1Time");
        assertThat(found(with(route, "metrics/maxLoads", Loads.of(Map.of("kg", 7L), Map.of("kg", typo)))))
                .containsExactly("UNKNOWN_FIELD /metrics/maxLoads/kg/strat~1Time");
    }

    @Test
    void anUnknownFieldMayExplainAMissingTime() {
        Route mistyped = with(
                with(route, "visits/0/startTime", null), "visits/0/extras", field("stratTime", Extra.Kind.UNKNOWN));

        assertThat(found(mistyped)).containsExactly("MISSING_TIME /visits/0", "UNKNOWN_FIELD /visits/0/stratTime");
    }

    private static Extras field(String name, Extra.Kind kind) {
        return new Extras(List.of(new Extra(name, kind, new Opaque(new byte[] {'1'}))));
    }
}
