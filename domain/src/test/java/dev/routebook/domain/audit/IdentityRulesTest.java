package dev.routebook.domain.audit;

import static dev.routebook.domain.check.Found.found;
import static dev.routebook.domain.finding.Code.INDEX_OUT_OF_RANGE;
import static dev.routebook.domain.finding.Code.REQUEST_MISMATCH;
import static dev.routebook.domain.finding.Code.TIME_WINDOW;
import static dev.routebook.domain.finding.Code.VISIT_ORDER;
import static dev.routebook.domain.fixtures.Checking.verdictOn;
import static dev.routebook.domain.fixtures.Edit.with;
import static dev.routebook.domain.fixtures.RequestBuilder.request;
import static dev.routebook.domain.fixtures.RequestBuilder.window;
import static dev.routebook.domain.fixtures.RouteBuilder.startingAt;
import static dev.routebook.domain.fixtures.RouteBuilder.unused;
import static dev.routebook.domain.fixtures.ShipmentBuilder.shipment;
import static dev.routebook.domain.fixtures.StopBuilder.stop;
import static dev.routebook.domain.fixtures.Times.at;
import static dev.routebook.domain.fixtures.Times.minutes;
import static dev.routebook.domain.fixtures.Times.seconds;
import static dev.routebook.domain.fixtures.VehicleBuilder.vehicle;
import static org.assertj.core.api.Assertions.assertThat;

import dev.routebook.domain.fixtures.RequestBuilder;
import dev.routebook.domain.fixtures.RouteBuilder;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.plan.SkippedShipment;
import dev.routebook.domain.request.BreakRule;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.Costs;
import dev.routebook.domain.route.Extras;
import dev.routebook.domain.route.Loads;
import dev.routebook.domain.route.Route;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IdentityRulesTest {
    private final Route route = startingAt("08:00")
            .vehicle(0, "Van")
            .drive(20)
            .visit(10)
            .labelled("Order")
            .end();
    private final RequestBuilder request = request()
            .vehicles(vehicle().labelled("Van"))
            .shipments(shipment().labelled("Order").to(stop().labelled("Door")));

    @Test
    void aRequestIsForeignIfItLacksAnOrderOrCallsItOtherwiseButNotIfItHasNoLabel() {
        Plan plan = Plan.of(
                List.of(startingAt("08:00").deliver(0, 5).labelled("Rye").end()));
        Function<String, Request> calling = label -> request()
                .vehicles(vehicle())
                .shipments(shipment().labelled(label).to(stop()))
                .build();

        assertThat(Audit.isForeign(plan, request().vehicles(vehicle()).build())).isTrue();
        assertThat(Audit.isForeign(plan, calling.apply("Salt"))).isTrue();
        assertThat(Audit.isForeign(plan, calling.apply("Rye"))).isFalse();
        assertThat(Audit.isForeign(plan, calling.apply(""))).isFalse();
    }

    @Test
    void indicesAreInTheModel() {
        assertThat(found(route, request)).isEmpty();
        assertThat(found(with(route, "vehicleIndex", 1), request))
                .containsExactly("INDEX_OUT_OF_RANGE /vehicleIndex less than 1 ≠ 1");
        assertThat(found(with(route, "visits/0/shipmentIndex", 1), request))
                .startsWith("INDEX_OUT_OF_RANGE /visits/0/shipmentIndex less than 1 ≠ 1");
        assertThat(found(with(route, "visits/0/visitRequestIndex", 1), request))
                .containsExactly("INDEX_OUT_OF_RANGE /visits/0/visitRequestIndex less than 1 ≠ 1");
        assertThat(found(with(route, "visits/0/isPickup", true), request))
                .containsExactly("INDEX_OUT_OF_RANGE /visits/0/visitRequestIndex less than 0 ≠ 0");
        assertThat(found(Plan.of(List.of(route)).withSkipped(List.of(skipped(1, ""))), request.build()))
                .containsExactly("INDEX_OUT_OF_RANGE /skippedShipments/0/index less than 1 ≠ 1");
    }

    @ParameterizedTest
    @CsvSource({"vehicleLabel, Van", "visits/0/shipmentLabel, Order", "visits/0/visitLabel, Door"})
    void aStatedLabelIsTheModels(String field, String label) {
        assertThat(found(with(route, field, label), request)).isEmpty();
        assertThat(found(with(route, field, ""), request)).isEmpty();
        assertThat(found(with(route, field, "Other"), request))
                .containsExactly("REQUEST_MISMATCH /" + field + " " + label + " ≠ Other");
    }

    @Test
    void thePlansOwnLabelsAreTheModels() {
        Plan plan = with(Plan.of(List.of()).withSkipped(List.of(skipped(0, "Other"))), "requestLabel", "Tuesday");

        assertThat(found(plan, request.labelled("Monday").build()))
                .containsExactly(
                        "REQUEST_MISMATCH /requestLabel Monday ≠ Tuesday",
                        "REQUEST_MISMATCH /skippedShipments/0/label Order ≠ Other");
    }

    @Test
    void anUnusedRouteIsCheckedOnlyForItsIndexAndLabel() {
        BreakRule lunch =
                new BreakRule(List.of(BreakRule.BreakRequest.of(at("12:00"), at("13:00"), minutes(30))), List.of());
        RequestBuilder strict =
                request().vehicles(vehicle().labelled("Van").resting(lunch).starting(window("09:00", "10:00")));

        assertThat(found(unused(0, "Van"), strict)).isEmpty();
        assertThat(found(unused(0, "Bus"), strict)).containsExactly("REQUEST_MISMATCH /vehicleLabel Van ≠ Bus");
        assertThat(found(unused(1, ""), strict)).containsExactly("INDEX_OUT_OF_RANGE /vehicleIndex less than 1 ≠ 1");
    }

    @Test
    void aRequestOfAnotherPlanIsRecognised() {
        assertThat(Audit.identity(Plan.of(List.of(route)), request.build()).isEmpty())
                .isTrue();
        assertThat(Audit.identity(
                                Plan.of(List.of(route)),
                                request().vehicles(vehicle()).build())
                        .codes())
                .containsExactlyInAnyOrder(INDEX_OUT_OF_RANGE, REQUEST_MISMATCH);
    }

    @Test
    void aStatedDemandIsTheShipmentsPlusTheVisitRequests() {
        RequestBuilder asked = request()
                .vehicles(vehicle())
                .shipments(shipment().demanding(Loads.of("kg", 5)).to(stop().demanding(Loads.of("kg", 2))));
        Route bare = startingAt("08:00").visit(10).end();

        assertThat(found(bare, asked)).isEmpty();
        assertThat(found(with(bare, "visits/0/loadDemands", Loads.of("kg", -7)), asked))
                .isEmpty();
        assertThat(found(with(bare, "visits/0/loadDemands", Loads.of("kg", -5)), asked))
                .containsExactly("REQUEST_MISMATCH /visits/0/loadDemands {kg=-7} ≠ {kg=-5}");
    }

    @Test
    void aVisitTakesItsDurationPlusTheVehiclesExtraForEachType() {
        RequestBuilder asked = request()
                .vehicles(vehicle()
                        .extraTime("stairs", minutes(3))
                        .extraTime("sign", minutes(1))
                        .extraTime("fit", minutes(60)))
                .deliveries(stop().lasting(minutes(6)).ofTypes("stairs", "sign", "ring"));

        assertThat(found(startingAt("08:00").visit(10).end(), asked)).isEmpty();
        assertThat(found(startingAt("08:00").visit(11).end(), asked)).isEmpty();
        assertThat(found(startingAt("08:00").visit(0, false, seconds(599)).end(), asked))
                .containsExactly("VISIT_TOO_SHORT /visits/0 600s ≠ 599s by 1s");
    }

    @Test
    void aShipmentIsPerformedSkippedOrIgnored() {
        Request three = request.shipments(shipment().to(stop()).ignored())
                .deliveries(stop())
                .build();

        assertThat(found(Plan.of(List.of(route)).withSkipped(List.of(skipped(2, ""))), three))
                .isEmpty();
        assertThat(found(Plan.of(List.of(route)), three))
                .containsExactly("MANDATORY_MISSING /skippedShipments performed or skipped ≠ missing");
        assertThat(found(Plan.of(List.of(route)), with(three, "shipments/2/penaltyCost", 5.0)))
                .containsExactly("SHIPMENT_MISSING /skippedShipments performed or skipped ≠ missing");
    }

    @Test
    void statedCostsAreTheComputedOnesWithinAMillionth() {
        RequestBuilder priced = request().vehicles(vehicle().rates(0, 1000, 0, 0));
        Route empty = startingAt("08:00").drive(60).end();
        String key = "model.vehicles.cost_per_hour";

        assertThat(found(empty, priced)).isEmpty();
        assertThat(found(empty.withCosts(new Costs(Map.of(key, 1000.0009)), 1000), priced))
                .isEmpty();
        assertThat(found(empty.withCosts(new Costs(Map.of(key, 1000.0011)), 1000.0011), priced))
                .containsExactly("COST_MISMATCH /routeCosts/" + key + " 1000 ≠ 1000.0011");
        assertThat(found(empty.withCosts(new Costs(Map.of("toll", 3.0)), 3), priced))
                .containsExactly(
                        "COST_MISMATCH /routeCosts/toll 0 ≠ 3", "COST_MISMATCH /routeCosts/" + key + " 1000 ≠ 0");
    }

    @Test
    void aPlanThatRepeatsItselfAtLengthIsRefusedWithoutAnAudit() {
        RequestBuilder closed = request().vehicles(vehicle()).deliveries(stop().open(window("06:00", "07:00")));

        assertThat(verdictOn(deliveredTimes(21), closed.build()).findings().counts())
                .isEqualTo(Map.of(VISIT_ORDER, 20, TIME_WINDOW, 21));
        assertThat(verdictOn(deliveredTimes(22), closed.build()).findings().counts())
                .isEqualTo(Map.of(VISIT_ORDER, 21));
    }

    private static Plan deliveredTimes(int times) {
        RouteBuilder repeating = startingAt("08:00");
        IntStream.range(0, times).forEach(i -> repeating.deliver(0, 1));
        return Plan.of(List.of(repeating.end()));
    }

    private static SkippedShipment skipped(int index, String label) {
        return new SkippedShipment(index, label, List.of(), Extras.NONE);
    }
}
