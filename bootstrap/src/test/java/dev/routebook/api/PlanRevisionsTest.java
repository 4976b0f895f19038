package dev.routebook.api;

import static dev.routebook.domain.fixtures.RequestBuilder.request;
import static dev.routebook.domain.fixtures.ShipmentBuilder.shipment;
import static dev.routebook.domain.fixtures.StopBuilder.stop;
import static dev.routebook.domain.fixtures.Times.at;
import static dev.routebook.domain.fixtures.VehicleBuilder.vehicle;
import static dev.routebook.testing.PlanHandle.exampleDay;
import static dev.routebook.testing.PlanHandle.van;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.routebook.domain.fixtures.SolvedPlan;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.request.Request;
import dev.routebook.testing.Api;
import dev.routebook.testing.PlanHandle;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class PlanRevisionsTest {
    private final Api api = Api.underTest();

    @Test
    void aSkippedOrderThatIsGivenToAVanAndTakenBackIsSkippedAgain() {
        PlanHandle plan = store(exampleDay());
        JsonNode before = plan.route(0);

        plan.put(0, withOrder4729(plan.route(0))).expect(200);
        assertThat(plan.read().get("skippedShipmentCount").asInt()).isZero();
        JsonNode outcome = plan.put(0, before).expect(200).get("plan");

        assertThat(outcome.get("revision").asInt()).isEqualTo(3);
        assertThat(outcome.get("skippedShipmentCount").asInt()).isEqualTo(1);
        assertThat(outcome.get("totalCost").asDouble()).isCloseTo(1361.71, within(0.005));
        assertThat(plan.read().at("/metrics/totalCost").asDouble()).isCloseTo(1361.71, within(0.005));
        assertThat(plan.read().get("findings")).isEmpty();
        assertThat(plan.read("/response").get("skippedShipments"))
                .hasToString("[{\"index\":28,\"label\":\"Order 4729\"}]");
    }

    @Test
    void anEmptiedVansOrdersAreSkippedAtTheirPenaltiesAndTheMandatoryOnesAreCounted() {
        Request asked = request()
                .vehicles(vehicle().rates(100, 0, 0, 0))
                .shipments(
                        shipment().to(stop()).penalty(70),
                        shipment().to(stop()).penalty(50),
                        shipment().to(stop()))
                .build();
        PlanHandle plan =
                PlanHandle.store(api, "recompute=true", new SolvedPlan(Plan.of(List.of(van(0, 0, 1, 2))), asked));

        plan.empty(0).expect(200);

        JsonNode history = plan.read("/revisions").get("revisions");
        assertThat(Api.texts(history, "totalCost")).containsExactly("120", "100");
        assertThat(Api.texts(history, "skippedShipmentCount")).containsExactly("3", "0");
        assertThat(Api.texts(history, "skippedMandatoryShipmentCount")).containsExactly("1", "0");
        assertThat(plan.read("/diff").get("skippedShipmentCount"))
                .hasToString("{\"before\":0,\"after\":3,\"change\":3}");
        assertThat(plan.read("/diff")
                        .at("/skippedMandatoryShipmentCount/change")
                        .asInt())
                .isEqualTo(1);
        assertThat(Api.texts(plan.read("/response").get("skippedShipments"), "label"))
                .containsExactly("S0", "S1", "S2");
    }

    @Test
    void everyKindOfEditMakesOnePlanRevisionAndLeavesTheOtherRoutesAlone() {
        PlanHandle plan = store(Plan.of(List.of(van(0, 0), van(1, 1), van(2, 2))));

        plan.put(0, van(0, 0, 5)).expect(200);
        api.post(plan.routePath(1) + "/reschedule?dryRun=true", lateAt("08:40")).expect(200);
        api.post(plan.routePath(1) + "/reschedule", lateAt("08:30")).expect(200);
        api.post(plan.routePath(0) + "/recompute", null).expect(200);
        api.post(plan.routePath(0) + "/recompute", null).expect(200);

        List<JsonNode> history = api.readAll(plan.path() + "/revisions?pageSize=3", "revisions");
        assertThat(Api.texts(history, "revision")).containsExactly("4", "3", "2", "1");
        assertThat(Api.texts(history, "cause")).containsExactly("RECOMPUTE", "RESCHEDULE", "REPLACE", "CREATE");
        assertThat(history.get(1).get("routeIds")).map(JsonNode::asText).containsExactly(plan.routeId(1));
        assertThat(history.get(3).get("routeIds")).hasSize(3);
        assertThat(Api.texts(plan.read().get("routes"), "revision")).containsExactly("3", "2", "1");
        assertThat(plan.read().get("updateTime")).isEqualTo(history.get(0).get("createTime"));
    }

    @Test
    void eachReadOfAnEarlierRevisionGivesWhatItGaveThen() {
        PlanHandle plan = store(exampleDay());
        List<String> reads = List.of("?", "/response?", "/request?", "/export?format=csv&", "/export?format=geojson&");
        List<String> then = reads.stream()
                .map(read -> text(plan.path() + read + "revision=1"))
                .toList();

        plan.empty(1).expect(200);
        ObjectNode dearer = exampleDay().get("request").deepCopy();
        dearer.withObject("/model/vehicles/0").put("fixedCost", 999);
        api.put(plan.path() + "/request", dearer).expect(200);

        assertThat(reads.stream().map(read -> text(plan.path() + read + "revision=1")))
                .containsExactlyElementsOf(then);
        assertThat(reads.stream().map(read -> text(plan.path() + read.replaceFirst("[?&]$", ""))))
                .doesNotContainAnyElementsOf(then);
        assertThat(plan.read("/response?revision=1")).isEqualTo(exampleDay().get("response"));
        assertThat(plan.read("/diff?from=1&to=2").get("shipments"))
                .map(change -> change.get("change").asText())
                .containsOnly("REMOVED");
        assertThat(plan.read("/diff").get("shipments")).isEmpty();
    }

    @Test
    void restoringBringsBackTheSkippedOrderWithItsReasonAndRevisesOnlyTheRouteThatDiffers() {
        PlanHandle plan = store(exampleDay());
        plan.put(0, withOrder4729(plan.route(0))).expect(200);

        JsonNode restored = plan.restore(1).expect(200);

        assertThat(restored).isEqualTo(plan.read());
        assertThat(restored.get("revision").asInt()).isEqualTo(3);
        assertThat(restored.get("metrics")).isEqualTo(plan.stored().get("metrics"));
        assertThat(Api.texts(restored.get("routes"), "revision")).containsExactly("3", "1", "1", "1", "1");
        assertThat(plan.read("/response")).isEqualTo(exampleDay().get("response"));
        assertThat(plan.read("/revisions").at("/revisions/0/cause").asText()).isEqualTo("RESTORE");
        assertThat(plan.restore(2).expect(200).get("skippedShipmentCount").asInt())
                .isZero();
    }

    @Test
    void aRequestThatComesLaterAuditsThePlanAsIfItHadComeWithIt() {
        ObjectNode day = (ObjectNode) exampleDay();
        day.withObject("/request/model/vehicles/0/loadLimits/weight_kg").put("maxLoad", "100");
        JsonNode together = store(day).stored();
        PlanHandle plan = store(day.get("response"));

        JsonNode audited = api.put(plan.path() + "/request", day.get("request")).expect(200);

        assertThat(audited.get("findings")).isNotEmpty().isEqualTo(together.get("findings"));
        assertThat(audited.get("metrics")).isEqualTo(together.get("metrics"));
        assertThat(audited).isEqualTo(plan.read());
        assertThat(Api.texts(audited.get("routes"), "revision")).containsOnly("1");
        assertThat(api.read("/v1/routes?finding=VIOLATION&planId=" + plan.id()).get("routes"))
                .hasSize(1);
        assertThat(plan.read("/request")).isEqualTo(day.get("request"));
        assertThat(plan.read("?revision=1")).isEqualTo(plan.stored());
        assertThat(api.get(plan.path() + "/request?revision=1").refused(404)).contains("no request at revision 1");
        assertThat(api.put(plan.path() + "/request", day)
                        .expect(200)
                        .get("revision")
                        .asInt())
                .as("The same again")
                .isEqualTo(2);

        JsonNode undone = plan.restore(1).expect(200);
        assertThat(undone.get("hasRequest").asBoolean()).isFalse();
        assertThat(undone.get("findings")).isEmpty();
        api.get(plan.path() + "/request").expect(404);
    }

    @Test
    void aRequestMayComeAsProtobufText() {
        PlanHandle plan = store(Plan.of(List.of(van(0, 0))));

        api.put(
                        plan.path() + "/request",
                        "model { shipments { label: \"S0\" deliveries {} } vehicles { label: \"Van 0\" } }")
                .expect(200);

        assertThat(plan.read("/request").at("/model/vehicles/0/label").asText()).isEqualTo("Van 0");
    }

    @Test
    void whatIsRefusedNamesItsCauseAndChangesNothing() {
        PlanHandle plan = store(exampleDay().get("response"));
        String first = api.get(plan.path()).header("ETag");
        plan.empty(0).expect(200);
        JsonNode before = plan.read();
        PlanHandle stale = plan.through(api.with("If-Match", first));
        ObjectNode foreign = exampleDay().get("request").deepCopy();
        foreign.withObject("/model/vehicles/1").put("label", "Lorry");

        assertThat(List.of("?", "/response?", "/request?", "/export?"))
                .allSatisfy(read -> assertThat(
                                api.get(plan.path() + read + "revision=3").refused(404))
                        .contains("1 to 2"));
        assertThat(api.get(plan.path() + "/diff?from=7").refused(404)).contains("no revision 7");
        assertThat(plan.restore(3).refused(404)).contains("1 to 2");
        assertThat(List.of(
                        stale.restore(1),
                        stale.patch("{'name': 'x'}"),
                        stale.api().delete(plan.path()),
                        stale.api().put(plan.path() + "/request", exampleDay())))
                .allSatisfy(answer -> assertThat(answer.refused(412)).contains("revision 2"));
        assertThat(api.put(plan.path() + "/request", "{\"model\": {\"vehicles\": [{}]}}")
                        .refused(422))
                .contains("INDEX");
        assertThat(api.put(plan.path() + "/request", foreign).refused(422)).contains("Lorry");
        assertThat(api.put(plan.path() + "/request", exampleDay().get("response"))
                        .refused(400))
                .contains("no request");
        assertThat(plan.read()).isEqualTo(before);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {}                              | revision is required
            {"revision": 0}                 | revision must be a whole number from 1
            {"revision": 1.5}               | field /revision: This must be a whole number
            {"revison": 1}                  | "revison" isn't a field of this body. It takes revision
            {"revision": 1, "revision": 2}  | gives a field twice
            {"revision": 1                  | isn't valid JSON
            {"revision": 1} {}              | one JSON object
            [1]                             | one JSON object
            null                            | one JSON object
            ''                              | one JSON object
            """)
    void aWrongBodyIsRefusedWithItsPlace(String body, String complaint) {
        PlanHandle plan = store(Plan.of(List.of(van(0, 0))));

        assertThat(api.post(plan.path() + "/restore", body).refused(400)).contains(complaint);
    }

    @Test
    void aPlansEtagFollowsItsRevisionAndALoneRouteIsDeletedOnlyAsItWasSeen() {
        Api.Answer stored = api.post("/v1/plans", Plan.of(List.of(van(0, 0))));
        PlanHandle plan = new PlanHandle(api, stored.json());
        api.with("If-None-Match", stored.header("ETag")).get(plan.path()).expect(304);
        Api.Answer restored =
                plan.through(api.with("If-Match", stored.header("ETag"))).restore(1);
        api.with("If-None-Match", stored.header("ETag")).get(plan.path()).expect(200);
        api.with("If-Match", restored.header("ETag")).delete(plan.path()).expect(204);

        String lone = api.post("/v1/routes", van(0, 0)).header("Location");
        api.with("If-Match", "\"2\"").delete(lone).expect(412);
        api.with("If-Match", "\"1\"").delete(lone).expect(204);
    }

    @Test
    void aHundredEditsAtOnceOfDifferentRoutesAllSucceedAndMakeAHundredRevisions() throws Exception {
        PlanHandle plan =
                store(Plan.of(IntStream.range(0, 500).mapToObj(i -> van(i, i)).toList()));

        assertThat(Api.atOnce(100, i -> api.with("If-Match", "\"1\"").put(plan.routePath(i), van(i, i, 1000 + i))))
                .map(Api.Answer::status)
                .containsOnly(200);

        List<JsonNode> history = api.readAll(plan.path() + "/revisions?pageSize=1000", "revisions");
        assertThat(history)
                .map(entry -> entry.get("revision").asInt())
                .containsExactlyElementsOf(
                        IntStream.range(0, 101).mapToObj(i -> 101 - i).toList());
        assertThat(history.subList(0, 100))
                .map(entry -> entry.get("routeIds").toString())
                .doesNotHaveDuplicates();
        assertThat(plan.read()
                        .at("/metrics/aggregatedRouteMetrics/performedShipmentCount")
                        .asInt())
                .isEqualTo(600);
    }

    private PlanHandle store(Object plan) {
        return PlanHandle.store(api, "", plan);
    }

    private String text(String path) {
        Api.Answer answer = api.get(path);
        answer.expect(200);
        return answer.raw().asString();
    }

    private static String lateAt(String time) {
        return "{\"visitIndex\": 0, \"startTime\": \"" + at(time) + "\"}";
    }

    /** Adds the skipped order as a last stop, at the depot. */
    private static ObjectNode withOrder4729(ObjectNode route) {
        ArrayNode visits = route.withArray("visits");
        ArrayNode transitions = route.withArray("transitions");
        String end = route.get("vehicleEndTime").asText();
        visits.addObject()
                .put("shipmentIndex", 28)
                .put("shipmentLabel", "Order 4729")
                .put("startTime", end);
        transitions
                .addObject()
                .put("startTime", end)
                .set("vehicleLoads", transitions.get(transitions.size() - 2).get("vehicleLoads"));
        return route.without(List.of("metrics"));
    }
}
