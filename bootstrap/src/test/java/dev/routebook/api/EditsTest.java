package dev.routebook.api;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.maps.routeoptimization.v1.OptimizeToursRequest;
import com.google.maps.routeoptimization.v1.OptimizeToursResponse;
import com.google.protobuf.util.JsonFormat;
import dev.routebook.testing.Api;
import dev.routebook.testing.PlanHandle;
import dev.routebook.testing.Sample;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A dispatcher's operations on the example day, in which Van 5 is unused and Order 4729 is too heavy for any van. */
@QuarkusTest
class EditsTest {
    private static final String TO_VAN_2 =
            "{'op': 'assign', 'shipmentLabel': 'Order 4711', 'vehicleLabel': 'Van 2', 'deliveryPosition': 0}";
    private static final String BACK =
            "{'op': 'assign', 'shipmentLabel': 'Order 4711', 'vehicleLabel': 'Van 1', 'deliveryPosition': 1}";
    private static final String URGENT =
            "{'label': 'Urgent', 'displayName': 'Kept', 'penaltyCost': 500, 'deliveries': [{'arrivalLocation': {'latitude': 41.91, 'longitude': -87.70}, 'duration': '300s'}]}";

    private final Api api = Api.underTest();
    private PlanHandle plan;

    @BeforeEach
    void storeTheDay() {
        plan = PlanHandle.store(api, "", PlanHandle.exampleDay());
    }

    @Test
    void movingAnOrderRevisesTwoRoutesAndMarksTheirEstimates() {
        String untouched = api.get(plan.routePath(2)).raw().asString();

        JsonNode edited = plan.edit(TO_VAN_2).expect(200);

        assertThat(Api.texts(edited.get("routes"), "revision")).containsExactly("2", "2", "1", "1", "1");
        assertThat(Api.texts(edited.get("changedRoutes"), "id")).containsExactly(plan.routeId(0), plan.routeId(1));
        assertThat(edited.at("/changedRoutes/1")).isEqualTo(api.read(plan.routePath(1)));
        assertThat(edited.get("diff")).isEqualTo(plan.read("/diff"));
        assertThat(edited.at("/diff/shipments"))
                .anyMatch(it -> it.get("label").asText().equals("Order 4711")
                        && it.get("change").asText().equals("MOVED"));
        assertThat(estimates(1))
                .containsExactly("The travel of transition 0, transition 1 is estimated from the straight line.");
        assertThat(plan.read("/revisions").at("/revisions/0/cause").asText()).isEqualTo("EDIT");
        assertThat(api.get(plan.routePath(2)).raw().asString()).isEqualTo(untouched);
    }

    @Test
    void aDryRunAnswersAsTheEditDoesAndChangesNothing() {
        JsonNode dry = api.post(plan.path() + "/edits?dryRun=true", PlanHandle.operations(TO_VAN_2))
                .expect(200);
        assertThat(plan.read()).isEqualTo(plan.stored());

        JsonNode edited = plan.edit(TO_VAN_2).expect(200);

        assertThat(dry.get("revision").asInt()).isOne();
        assertThat(List.of("/metrics", "/findings", "/diff", "/newViolations", "/changedRoutes/0/route"))
                .allSatisfy(part -> assertThat(dry.at(part)).isEqualTo(edited.at(part)));
    }

    @Test
    void movingItBackRestoresTheSolversLegsEvenAfterOtherChanges() {
        JsonNode solved = plan.route(0);
        plan.edit(TO_VAN_2).expect(200);
        plan.edit("{'op': 'cancel', 'shipmentLabel': 'Order 4729'}").expect(200);
        plan.put(2, plan.route(2)).expect(200);

        plan.edit(BACK).expect(200);

        assertThat(List.of("travelDuration", "travelDistanceMeters", "routePolyline"))
                .allSatisfy(field -> assertThat(plan.route(0).get("transitions").findValues(field))
                        .isEqualTo(solved.get("transitions").findValues(field)));
        assertThat(plan.read().get("findings")).isEmpty();
    }

    @Test
    void anEstimateStaysMarkedThroughEveryKindOfChange() {
        plan.edit(TO_VAN_2).expect(200);
        List<String> marked = estimates(1);

        plan.put(1, plan.route(1)).expect(200);
        api.post(plan.routePath(1) + "/reschedule", "{\"visitIndex\": 5, \"endTime\": \"2026-06-02T20:00:00Z\"}")
                .expect(200);
        assertThat(estimates(1)).isEqualTo(marked);
        plan.restore(1).expect(200);
        assertThat(estimates(1)).isEmpty();
        plan.restore(2).expect(200);
        assertThat(estimates(1)).isNotEmpty().isEqualTo(marked);
    }

    @Test
    void anOrderThatMovesHouseIsNotGivenTheSolversLegsToTheOldOne() {
        plan.edit("{'op': 'update', 'shipmentLabel': 'Order 4711', 'shipment': " + URGENT + "}")
                .expect(200);
        plan.put(2, plan.route(2)).expect(200);
        plan.edit("{'op': 'unassign', 'shipmentLabel': 'Urgent'}").expect(200);

        plan.edit(BACK.replace("Order 4711", "Urgent")).expect(200);

        assertThat(estimates(0)).singleElement().asString().contains("transition 1, transition 2");
    }

    @Test
    void addingCancellingAndWithdrawingAmendTheRequestAndGoogleReadsTheResult() throws IOException {
        ObjectNode expected = (ObjectNode) plan.read("/request");
        expected.withArray("/model/shipments").add(Api.parse(Api.bytes(URGENT.replace('\'', '"'))));
        expected.withObject("/model/shipments/28").put("ignore", true);
        expected.withObject("/model/vehicles/3").put("ignore", true);

        JsonNode edited = plan.edit(
                        "{'op': 'add', 'shipment': " + URGENT + "}",
                        "{'op': 'assign', 'shipmentLabel': 'Urgent'}",
                        "{'op': 'cancel', 'shipmentIndex': 28}",
                        "{'op': 'withdraw', 'vehicleLabel': 'Van 4'}")
                .expect(200);

        assertThat(edited.get("revision").asInt()).isEqualTo(2);
        assertThat(edited.get("newViolations")).isEmpty();
        assertThat(edited.at("/routes/3/visitCount").asInt()).isZero();
        assertThat(edited.at("/metrics/aggregatedRouteMetrics/performedShipmentCount")
                                .asInt()
                        + edited.get("skippedShipmentCount").asInt())
                .isEqualTo(45);
        assertThat(plan.read("/request")).isEqualTo(expected);
        assertThat(plan.read("/request?revision=1"))
                .isEqualTo(PlanHandle.exampleDay().get("request"));
        assertThat(api.read("/v1/orders?q=urgent&planId=" + plan.id())
                        .at("/orders/0/state")
                        .asText())
                .isEqualTo("PLANNED");
        JsonFormat.parser().merge(plan.read("/request").toString(), OptimizeToursRequest.newBuilder());
        JsonFormat.parser().merge(plan.read("/response").toString(), OptimizeToursResponse.newBuilder());
    }

    @Test
    void aVehicleThatTheResponseLeftOutGetsARouteThatEarlierRevisionsLack() {
        ObjectNode day = (ObjectNode) PlanHandle.exampleDay();
        day.withArray("/response/routes").remove(4);
        PlanHandle four = PlanHandle.store(api, "tag=north", day);

        JsonNode added =
                four.edit(TO_VAN_2.replace("Van 2", "Van 5")).expect(200).at("/changedRoutes/1");

        assertThat(api.read("/v1/routes/" + added.get("id").asText())).isEqualTo(added);
        assertThat(List.of(added.get("revision"), added.at("/route/vehicleIndex"), added.at("/tags/0")))
                .map(JsonNode::asText)
                .containsExactly("1", "4", "north");
        assertThat(four.read("?revision=1")).isEqualTo(four.stored());
        assertThat(four.read("/response?revision=1").get("routes")).hasSize(4);
        assertThat(four.read("/revisions").findValues("routeIds"))
                .map(JsonNode::size)
                .containsExactly(2, 4);
        assertThat(four.restore(1).expect(200).get("metrics"))
                .isEqualTo(four.stored().get("metrics"));
    }

    @Test
    void aViolationStopsOnlyAPlaceThatWasLeftOpen() {
        JsonNode refused =
                plan.edit("{'op': 'assign', 'shipmentLabel': 'Order 4729'}").expect(422);
        JsonNode forced = plan.edit(
                        "{'op': 'assign', 'shipmentLabel': 'Order 4729', 'vehicleIndex': 4, 'deliveryPosition': 0}")
                .expect(200);

        assertThat(refused.get("blocked"))
                .hasSize(5)
                .allMatch(van -> Api.texts(van.get("findings"), "code").contains("CAPACITY"));
        assertThat(forced.get("newViolations"))
                .map(it -> it.get("code").asText() + " " + it.get("missedBy").asText())
                .containsExactly("CAPACITY 350");
    }

    @Test
    void eachSuggestionCostsWhatItsOperationDoes() {
        JsonNode answer =
                plan.suggest("{'shipmentLabel': 'Order 4719', 'limit': 3}").expect(200);

        assertThat(answer.get("suggestions")).hasSize(3).allSatisfy(place -> {
            JsonNode dry = api.post(
                            plan.path() + "/edits?dryRun=true",
                            PlanHandle.operations(place.get("operation").toString()))
                    .expect(200);
            assertThat(dry.at("/diff/totalCost/change").asDouble())
                    .isCloseTo(place.get("costChange").asDouble(), within(1e-6));
            assertThat(dry.at("/diff/metrics/change/travelDuration")).isEqualTo(place.get("travelDurationChange"));
            assertThat(dry.get("newViolations")).isEmpty();
        });
        assertThat(plan.read()).isEqualTo(plan.stored());
    }

    @Test
    void aNewOrderCanBeAskedAboutBeforeItIsAdded() {
        JsonNode best = plan.suggest("{'shipment': " + URGENT + ", 'vehicleLabel': 'Van 5'}")
                .expect(200)
                .at("/suggestions/0");

        JsonNode edited = plan.edit(
                        "{'op': 'add', 'shipment': " + URGENT + "}",
                        best.get("operation").toString())
                .expect(200);

        assertThat(best.get("costChange").asDouble())
                .isGreaterThan(140)
                .isCloseTo(edited.at("/diff/totalCost/change").asDouble(), within(1e-6));
    }

    @Test
    void aRetryGivesItsRevisionAgainThoughItsConditionIsStaleByThen() throws Exception {
        PlanHandle keyed =
                plan.through(api.with("Idempotency-Key", Api.unique()).with("If-Match", "\"1\""));
        String add = "{'op': 'add', 'shipment': " + URGENT + "}";

        List<Api.Answer> tries = Api.atOnce(4, i -> keyed.edit(add, TO_VAN_2));
        plan.edit(BACK).expect(200);

        assertThat(tries)
                .map(answer -> answer.expect(200))
                .containsOnly(keyed.edit(add, TO_VAN_2).expect(200));
        assertThat(plan.read().get("revision").asInt()).isEqualTo(3);
        assertThat(keyed.edit(BACK).problem()).isEqualTo("key-reused");
        assertThat(plan.through(api.with("If-Match", "\"1\"")).edit(BACK).problem())
                .isEqualTo("stale-revision");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'op': 'teleport'}                                                              | op must be one of
            {'op': 'cancel'}                                                                | cancel needs shipmentIndex or shipmentLabel
            {'op': 'cancel', 'shipmentIndex': 1, 'vehicleIndex': 0}                         | cancel takes no vehicleIndex
            {'op': 'cancel', 'shipmentIdx': 1}                                              | doesn't belong here
            {'op': 'cancel', 'shipmentIndex': 45}                                           | There is no shipment 45
            {'op': 'withdraw', 'vehicleLabel': 'Van 9'}                                     | No vehicle has exactly that
            {'op': 'assign', 'shipmentIndex': 10, 'vehicleIndex': 4, 'deliveryPosition': 1} | must lie between 0 and 0
            {'op': 'assign', 'shipmentIndex': 10, 'pickupPosition': 0}                      | has no pickup
            {'op': 'assign', 'shipmentIndex': 18, 'pickupPosition': 2, 'deliveryPosition': 2} | deliveryPosition must lie between 3 and
            {'op': 'reorder', 'vehicleIndex': 0, 'visits': [{'shipmentIndex': 10}]}         | List each once
            {'op': 'add', 'shipment': {'label': 'Nothing'}}                                 | neither pickups nor deliveries
            {'op': 'add', 'shipment': {'deliveries': [{'duration': 5}]}}                    | Expected a duration
            {'op': 'update', 'shipmentIndex': 10, 'shipment': {'pickups': [{}]}}            | Unassign it first
            """)
    void aWrongOperationIsNamedByItsPlaceAndNothingIsHalfApplied(String operation, String complaint) {
        Api.Answer answer = plan.edit(TO_VAN_2, operation);

        assertThat(answer.refused(400)).contains(complaint);
        assertThat(answer.json().get("field").asText()).startsWith("/operations/1");
        assertThat(plan.read()).isEqualTo(plan.stored());
    }

    @Test
    void whatAnEditLacksIsNamed() {
        PlanHandle bare = PlanHandle.store(api, "", PlanHandle.exampleDay().get("response"));

        assertThat(bare.edit(TO_VAN_2).refused(409)).contains("PUT " + bare.path() + "/request");
        assertThat(bare.suggest("{'shipmentIndex': 0}").problem()).isEqualTo("no-request");
        assertThat(plan.edit(
                                "{'op': 'add', 'shipment': {'label': 'Lost', 'deliveries': [{}]}}",
                                "{'op': 'assign', 'shipmentIndex': 45}")
                        .refused(422))
                .contains("shipment 45 (\"Lost\") has no known position");
        assertThat(plan.edit().refused(400)).contains("no operation");
        assertThat(plan.edit(Collections.nCopies(101, BACK).toArray(String[]::new))
                        .refused(400))
                .contains("at most 100");
    }

    @Test
    void anOrderMadeByHandIsTimedAndPricedFromTheRequestsMatrix() {
        String order = """
                {"request": {"model": {"globalStartTime": "2026-06-02T08:00:00Z", "globalEndTime": "2026-06-02T18:00:00Z",
                   "vehicles": [{"startTags": ["depot"], "endTags": ["depot"], "costPerHour": 60, "costPerKilometer": 1}],
                   "shipments": [{"deliveries": [{"tags": ["a"], "duration": "300s"}]}, {"deliveries": [{"tags": ["a"]}], "penaltyCost": 7}],
                   "durationDistanceMatrixSrcTags": ["depot", "a"], "durationDistanceMatrixDstTags": ["depot", "a"],
                   "durationDistanceMatrices": [{"rows": [{"durations": ["0s", "600s"], "meters": [0, 4000]}, {"durations": ["900s", "0s"], "meters": [5000, 0]}]}]}},
                 "response": {"routes": [{"visits": [{"shipmentIndex": 0}]}]}}""";

        JsonNode stored = api.post("/v1/plans?schedule=true", order).expect(201);

        // Half an hour, 9 km, and the other order's penalty.
        assertThat(stored.at("/metrics/totalCost").asDouble()).isEqualTo(30 + 9 + 7);
        assertThat(stored.get("findings")).isEmpty();
        assertThat(api.post("/v1/recompute?schedule=true", order)
                        .expect(200)
                        .at("/routes/0/visits/0/startTime")
                        .asText())
                .isEqualTo("2026-06-02T08:10:00Z");
        assertThat(api.post("/v1/validate?schedule=true", order)
                        .expect(200)
                        .get("valid")
                        .asBoolean())
                .isTrue();
        assertThat(api.post("/v1/validate?schedule=true", order.replace("\"shipmentIndex\": 0", "\"shipmentIndex\": 2"))
                        .refused(422))
                .contains("INDEX_OUT_OF_RANGE");
        assertThat(api.post("/v1/plans?schedule=true", "{\"routes\": [{\"visits\": [{\"shipmentIndex\": 0}]}]}")
                        .problem())
                .isEqualTo("no-request");
    }

    @Test
    void everyRealPlanTakesEditsAndStaysReadableForGoogle() throws IOException {
        for (Sample sample : Sample.all().stream()
                .filter(it -> it.hasRequest() && it.isValid())
                .toList()) {
            JsonNode stored = Api.parse(given().body(Api.bytes(sample.pair()))
                    .post("/v1/plans?status=DRAFT")
                    .asByteArray());
            String path = "/v1/plans/" + stored.get("id").asText();
            JsonNode route = Api.parse(given().get(path + "/response").asByteArray())
                    .findParents("visits")
                    .get(0);
            String shipment =
                    "'shipmentIndex': " + route.at("/visits/0/shipmentIndex").asInt();

            api.post(path + "/suggestions", ("{" + shipment + "}").replace('\'', '"'))
                    .expect(200);
            Response edited = given().body(PlanHandle.operations(
                            "{'op': 'cancel', " + shipment + "}",
                            "{'op': 'withdraw', 'vehicleIndex': "
                                    + route.path("vehicleIndex").asInt() + "}"))
                    .post(path + "/edits");

            assertThat(edited.statusCode())
                    .as(() -> sample.name() + edited.asString())
                    .isEqualTo(200);
            JsonFormat.parser().merge(given().get(path + "/export").asString(), OptimizeToursResponse.newBuilder());
        }
    }

    private List<String> estimates(int position) {
        return api.read(plan.routePath(position))
                .get("findings")
                .valueStream()
                .filter(it -> it.get("code").asText().equals("ESTIMATED_TRAVEL"))
                .map(it -> it.get("message").asText())
                .toList();
    }
}
