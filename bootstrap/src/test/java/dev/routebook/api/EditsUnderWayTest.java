package dev.routebook.api;

import static dev.routebook.testing.PlanHandle.report;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.route.Extras;
import dev.routebook.testing.Api;
import dev.routebook.testing.PlanHandle;
import dev.routebook.testing.Today;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** It is 14:25 on the example day. Van 2 has served Orders 4727 and 4704, and picked up 4722. */
@QuarkusTest
class EditsUnderWayTest {

    private final Api api = Api.underTest();
    private final Today today = new Today("14:25");
    private PlanHandle plan;

    @BeforeEach
    void setOut() {
        plan = PlanHandle.store(api, "", today.plan());
        send(
                report("DEPARTED", "13:37:02", "'shipmentLabel': 'Order 4727'"),
                report("DEPARTED", "14:00:00", "'id': 'second', 'shipmentLabel': 'Order 4704'"),
                report("DEPARTED", "14:24:00", "'shipmentLabel': 'Order 4722', 'isPickup': true"));
    }

    @Test
    void aVanThatIsHoursLateKeepsItsBreakAndSoBlocksNoOther() {
        Today late = new Today("16:30");
        PlanHandle day = PlanHandle.store(api, "", late.plan());
        day.report(0, "{'kind': 'STARTED'}").expect(200);
        day.report(1, "{'kind': 'ON_PLAN'}").expect(200);

        JsonNode places = api.post(day.path() + "/suggestions", "{\"shipmentLabel\": \"Order 4719\"}")
                .expect(200);
        JsonNode moved = day.edit("{'op': 'assign', 'shipmentLabel': 'Order 4719', 'vehicleLabel': 'Van 2'}")
                .expect(200);

        assertThat(Api.texts(places.get("suggestions"), "vehicleLabel")).contains("Van 2");
        assertThat(moved.findValuesAsText("code")).doesNotContain("BREAK_RULE");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {'op': 'assign', 'shipmentLabel': 'Order 4704', 'vehicleLabel': 'Van 5'}                        | is reported as SUCCEEDED
            {'op': 'cancel', 'shipmentLabel': 'Order 4704'}                                                 | is reported as SUCCEEDED
            {'op': 'assign', 'shipmentLabel': 'Order 4729', 'vehicleLabel': 'Van 2', 'deliveryPosition': 2} | nothing can go before
            {'op': 'assign', 'shipmentLabel': 'Order 4722', 'vehicleLabel': 'Van 5'}                        | are on board
            {'op': 'assign', 'shipmentLabel': 'Order 4715', 'vehicleLabel': 'Van 5'}                        | are on board
            {'op': 'unassign', 'shipmentLabel': 'Order 4715'}                                               | are on board
            {'op': 'cancel', 'shipmentLabel': 'Order 4722'}                                                 | are on board
            """)
    void thePastAndTheGoodsOnBoardStayWhereTheyAre(String operation, String why) {
        Api.Answer refusal = plan.edit(operation);

        assertThat(refusal.refused(409)).startsWith("Operation 0").contains(why);
        assertThat(refusal.problem()).isEqualTo("already-happened");
        assertThat(plan.read().get("revision").asInt()).isOne();
    }

    @Test
    void anEditWorksOnTheForecastAndCannotFlatterTheComparison() {
        JsonNode before = progress();

        JsonNode edited = plan.edit("{'op': 'assign', 'shipmentLabel': 'Order 4722', 'deliveryPosition': 3}")
                .expect(200);

        assertThat(Api.texts(edited.get("changedRoutes"), "id")).containsExactly(plan.routeId(1));
        assertThat(plan.route(1).at("/transitions/3/startTime").asText())
                .isEqualTo(today.moved("2026-06-02T14:24:00Z"));
        JsonNode after = progress();
        assertThat(after.get("baselineRevision").asInt()).isOne();
        assertThat(after.at("/stops/2")).isEqualTo(before.at("/stops/2"));
        assertThat(after.at("/stops/3/shipmentLabel").asText() + " "
                        + after.at("/stops/3/plannedTime").asText())
                .isEqualTo(today.moved("Order 4722 2026-06-02T17:25:33Z"));
    }

    @Test
    void aSuggestionCountsWhatTheDayHasCostAndSaysHowMuchThatIs() {
        expect("Order 4737", "16:00:00");
        double planned = plan.route(1).get("routeTotalCost").asDouble();
        double forecast = progress().at("/route/routeTotalCost").asDouble();

        JsonNode place =
                plan.suggest("{'shipmentLabel': 'Order 4715'}").expect(200).at("/suggestions/0");
        JsonNode edited = plan.edit(place.get("operation").toString()).expect(200);

        assertThat(Math.abs(forecast - planned)).isGreaterThan(2);
        assertThat(place.get("sunkCost").asDouble()).isCloseTo(forecast - planned, within(1e-4));
        assertThat(place.get("costChange").asDouble())
                .isCloseTo(edited.at("/diff/totalCost/change").asDouble(), within(1e-4));
    }

    @Test
    void anEditKeepsToWhatTheDriverExpects() {
        expect("Order 4737", "15:30:00");
        expect("Order 4728", "19:30:00");

        plan.edit("{'op': 'cancel', 'shipmentLabel': 'Order 4715'}").expect(200);

        assertThat(startOfVisit(3)).isEqualTo(today.moved("2026-06-02T15:30:00Z"));
        assertThat(startOfVisit(10)).isEqualTo(today.moved("2026-06-02T19:30:00Z"));
    }

    @Test
    void aVanThatIsHeldUpServesNoOtherStopMeanwhile() {
        expect("Order 4737", "15:30:00");

        plan.edit("{'op': 'assign', 'shipmentLabel': 'Order 4743', 'deliveryPosition': 3}")
                .expect(200);

        // The leg to Order 4737 takes 626 s.
        assertThat(startOfVisit(3)).isEqualTo(today.moved("2026-06-02T15:19:34Z"));
    }

    @Test
    void theSolverIsToldWhatTheDriverExpects() {
        expect("Order 4737", "15:30:00");
        expect("Order 4728", "19:30:00");

        JsonNode model = plan.read("/replan").at("/request/model");

        assertThat(model.at("/vehicles/1/startTimeWindows/0/startTime").asText())
                .isEqualTo(today.moved("2026-06-02T15:19:34Z"));
        assertThat(model.at("/shipments/27/deliveries/0/timeWindows/0/startTime")
                        .asText())
                .isEqualTo(today.moved("2026-06-02T19:30:00Z"));
    }

    @Test
    void aSkippedStopOutlastsAnEditAndComesBackWhenItsReportIsRetracted() {
        send(report("SKIPPED", "14:24:30", "'id': 'oops', 'shipmentLabel': 'Order 4737'"));

        JsonNode edited =
                plan.edit("{'op': 'cancel', 'shipmentLabel': 'Order 4715'}").expect(200);

        assertThat(edited.get("newViolations")).isEmpty();
        assertThat(progress().at("/stops/10/state").asText()).isEqualTo("SKIPPED");
        api.delete(plan.routePath(1) + "/reports/oops").expect(204);
        assertThat(progress().at("/route/visits/3/shipmentLabel").asText()).isEqualTo("Order 4737");
        assertThat(progress().at("/route/transitions/3/travelDuration").asText())
                .isNotEqualTo("0s");
    }

    @Test
    void withdrawingSkipsTheGoodsOnBoardAndKeepsWhatWasServed() {
        plan.edit("{'op': 'withdraw', 'vehicleLabel': 'Van 2'}").expect(200);

        assertThat(Api.texts(plan.route(1).get("visits"), "shipmentLabel"))
                .containsExactly("Order 4727", "Order 4704", "Order 4722");
        assertThat(Api.texts(plan.read("/response").get("skippedShipments"), "label"))
                .hasSize(10)
                .contains("Order 4722", "Order 4715");
    }

    @Test
    void noOtherCallOrphansAReport() {
        PlanHandle other = PlanHandle.store(api, "status=DRAFT", today.plan());
        plan.edit("{'op': 'assign', 'shipmentLabel': 'Order 4729', 'vehicleLabel': 'Van 2', 'deliveryPosition': 3}")
                .expect(200);
        send(report("ARRIVED", "14:25:00", "'id': 'heavy', 'shipmentLabel': 'Order 4729'"));

        assertThat(List.of(
                        plan.restore(1),
                        plan.empty(1),
                        api.post("/v1/plans?supersedes=" + plan.id(), today.plan()),
                        other.patch("{'supersedes': '" + plan.id() + "'}")))
                .allMatch(answer -> answer.status() == 409 && answer.problem().equals("already-happened"));

        assertThat(plan.read().get("status").asText()).isEqualTo("ACTIVE");
        plan.put(1, plan.route(1)).expect(200);
        api.delete(plan.routePath(1) + "/reports/heavy").expect(204);
        plan.restore(1).expect(200);
    }

    @Test
    void theRestOfTheDayIsSolvedAgainAndMergedAsOneRevision() {
        JsonNode request = plan.read("/replan").get("request");
        assertThat(request.at("/model/vehicles/1/startLocation"))
                .isEqualTo(plan.read("/request").at("/model/shipments/21/pickups/0/arrivalLocation"));
        Plan answer = new Plan(
                List.of(PlanHandle.solved(1, 36, 21, 42), PlanHandle.solved(4, 10, 14)),
                request.get("label").asText(),
                List.of(),
                List.of(),
                null,
                Extras.NONE,
                List.of());
        send(report("DEPARTED", "14:25:00", "'shipmentIndex': 36"));

        assertThat(api.post(plan.path() + "/replan?dryRun=true", answer)
                        .expect(200)
                        .get("revision")
                        .asInt())
                .isOne();
        api.post(plan.path() + "/replan", answer).expect(200);

        assertThat(Api.texts(plan.route(1).get("visits"), "shipmentIndex"))
                .containsExactly("26", "3", "21", "36", "21", "42", "14");
        assertThat(plan.route(1).at("/transitions/4/travelDuration").asText()).isEqualTo("600s");
        assertThat(Api.texts(plan.route(4).get("visits"), "shipmentLabel")).containsExactly("Order 4711");
        assertThat(plan.read("/revisions").at("/revisions/0/cause").asText()).isEqualTo("REPLAN");

        assertThat(api.post(plan.path() + "/replan", PlanHandle.exampleDay()).problem())
                .isEqualTo("foreign-response");
    }

    private void expect(String order, String clock) {
        send(report(
                "EXPECTED",
                "14:24:30",
                "'shipmentLabel': '%s', 'expectedTime': '2026-06-02T%sZ'".formatted(order, clock)));
    }

    private String startOfVisit(int position) {
        return plan.route(1).get("visits").get(position).get("startTime").asText();
    }

    private void send(String... reports) {
        plan.report(1, today.moved(String.join(",", reports))).expect(200);
    }

    private JsonNode progress() {
        return api.read(plan.routePath(1) + "/progress");
    }
}
