package dev.routebook.api;

import static dev.routebook.testing.PlanHandle.exampleDay;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.routebook.testing.Api;
import dev.routebook.testing.PlanHandle;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A cost is right or absent, wherever it is read. The figures are the solver's for the example day. */
@QuarkusTest
class CostsTest {
    private static final double VAN_1 = 266.671156;
    private static final double ROUTES = 1111.707744;
    private static final double PENALTY = 250;
    private static final String LATE = "{\"visitIndex\": 11, \"startTime\": \"2026-06-02T23:00:00Z\"}";

    private final Api api = Api.underTest();
    private final String tag = Api.unique();
    private final JsonNode day = exampleDay();
    private final JsonNode response = day.get("response");

    @Test
    void aResponseWithoutCostsIsPricedByItsRequestAndComesBackAsItWasSent() {
        response.get("routes").forEach(CostsTest::dropCosts);

        PlanHandle plan = store(day);

        assertCost(plan.read().at("/metrics/totalCost"), ROUTES + PENALTY);
        assertCost(plan.read().at("/routes/0/routeTotalCost"), VAN_1);
        assertCost(api.read(plan.routePath(0)).get("routeTotalCost"), VAN_1);
        assertCost(api.read(plan.routePath(0) + "/diff").at("/totalCost/after"), VAN_1);
        assertCost(api.read(plan.routePath(0) + "/revisions").at("/revisions/0/routeTotalCost"), VAN_1);
        assertCost(api.read(plan.routePath(0) + "/progress").at("/route/routeTotalCost"), VAN_1);
        assertCost(plan.read("/export").at("/routes/0/routeTotalCost"), VAN_1);
        assertCost(statistics("").at("/0/totalCost"), ROUTES);
        assertThat(plan.read().get("findings")).isEmpty();
        assertThat(plan.read("/response").findValues("routeTotalCost")).isEmpty();
    }

    @Test
    void aWrongTotalIsAMismatchAndNoSuggestionGoesByIt() {
        String question = "{'shipmentLabel': 'Order 4711', 'limit': 20}";
        JsonNode expected =
                PlanHandle.store(api, "", day).suggest(question).expect(200).get("suggestions");
        dropCosts(response.at("/routes/0")).put("routeTotalCost", 1);

        PlanHandle plan = store(day);

        assertThat(Api.texts(plan.read().get("findings"), "code")).containsExactly("COST_MISMATCH");
        assertCost(plan.read().at("/metrics/totalCost"), ROUTES + PENALTY);
        assertThat(plan.route(0).get("routeTotalCost").asDouble()).isEqualTo(1);
        JsonNode suggested = plan.suggest(question).expect(200).get("suggestions");
        assertThat(suggested).isNotEmpty().hasSameSizeAs(expected);
        for (int i = 0; i < expected.size(); i++) {
            assertCost(
                    suggested.get(i).get("costChange"),
                    expected.get(i).get("costChange").asDouble());
        }
    }

    @Test
    void aRequestThatComesLaterPricesTheRoutesWithoutRevisingThem() {
        response.get("routes").forEach(CostsTest::dropCosts);
        PlanHandle plan = store(response);
        String cached = api.get(plan.routePath(0)).header("ETag");

        api.put(plan.path() + "/request", day.get("request")).expect(200);

        JsonNode route = api.with("If-None-Match", cached).read(plan.routePath(0));
        assertCost(route.get("routeTotalCost"), VAN_1);
        assertThat(route.get("revision").asInt()).isOne();
        assertCost(statistics("").at("/0/totalCost"), ROUTES);
        assertThat(plan.read("?revision=1").at("/routes/0").has("routeTotalCost"))
                .isFalse();
        plan.restore(1).expect(200);
        assertThat(statistics("").get(0).has("totalCost")).isFalse();
    }

    @Test
    void anOptionalOrderThatIsNowhereCostsItsPenalty() {
        ((ObjectNode) response).remove("skippedShipments");

        assertCost(store(day).read().at("/metrics/totalCost"), ROUTES + PENALTY);
    }

    @Test
    void withObjectivesAnEditLeavesItsRoutesAndThePlanWithoutACost() {
        ((ObjectNode) day.at("/request/model"))
                .putArray("objectives")
                .addObject()
                .put("type", "MIN_DISTANCE");
        PlanHandle plan = store(day);

        JsonNode suggested =
                plan.suggest("{'shipmentLabel': 'Order 4711'}").expect(200).get("suggestions");
        JsonNode edited = plan.edit("{'op': 'assign', 'shipmentLabel': 'Order 4711', 'vehicleLabel': 'Van 5'}")
                .expect(200);

        assertThat(suggested).isNotEmpty().noneMatch(place -> place.has("costChange"));
        assertThat(edited.at("/routes/4").has("routeTotalCost")).isFalse();
        assertThat(edited.get("metrics").has("totalCost")).isFalse();
        assertThat(edited.at("/metrics/routesWithoutCost").asInt()).isEqualTo(2);
        assertThat(edited.at("/diff/totalCost").fieldNames()).toIterable().containsExactly("before");
        assertThat(plan.read().get("metrics")).isEqualTo(edited.get("metrics"));
        assertThat(plan.read("/response").get("metrics").has("totalCost")).isFalse();
        assertThat(statistics("").at("/0/routesWithoutCost").asInt()).isEqualTo(2);
    }

    @Test
    void withoutARequestADelayTakesTheCostAwayAndUndoingItBringsItBack() {
        PlanHandle plan = store(response);

        JsonNode late = api.post(plan.routePath(0) + "/reschedule", LATE).expect(200);

        assertThat(late.findValues("routeTotalCost")).isEmpty();
        assertThat(late.get("plan").has("totalCost")).isFalse();
        assertThat(plan.read("/revisions").get("revisions"))
                .map(it -> it.has("totalCost"))
                .containsExactly(false, true);
        assertCost(plan.read("?revision=1").at("/routes/0/routeTotalCost"), VAN_1);
        assertCost(statistics("").at("/0/overallCost"), ROUTES - VAN_1 + PENALTY);
        assertThat(statistics("").at("/0/routesWithoutCost").asInt()).isOne();
        assertCost(plan.restore(1).expect(200).at("/metrics/totalCost"), ROUTES + PENALTY);
    }

    @Test
    void aRouteThatIsPutBackChangedLosesItsOldCostAndMayStateANewOne() {
        PlanHandle plan = store(response);
        ObjectNode longer = plan.route(0);
        ((ObjectNode) longer.at("/transitions/0")).put("travelDistanceMeters", 99_000);

        assertThat(plan.put(0, longer).expect(200).get("plan").has("totalCost")).isFalse();
        assertCost(
                plan.put(0, dropCosts(longer).put("routeTotalCost", 300))
                        .expect(200)
                        .at("/plan/totalCost"),
                ROUTES - VAN_1 + 300 + PENALTY);
    }

    @Test
    void aResponseThatStatesNoCostHasNone() {
        response.get("routes").forEach(CostsTest::dropCosts);
        ((ObjectNode) response).remove("metrics");

        JsonNode plan = store(response).read();

        assertThat(plan.findValues("totalCost")).isEmpty();
        assertThat(plan.get("routes"))
                .map(it -> it.has("routeTotalCost"))
                .containsExactly(false, false, false, false, true);
        JsonNode sums = statistics("").get(0);
        assertThat(List.of("totalCost", "penaltyCost", "overallCost")).noneMatch(sums::has);
        assertThat(sums.get("routesWithoutCost").asInt()).isEqualTo(4);
        assertThat(sums.get("plansWithoutOwnCosts").asInt()).isOne();
    }

    @Test
    void statisticsCountEachPlansOwnCostsOnce() {
        // The vans are out from 12:30:00 to 19:50:11.
        double span = 3_600.0 * 7 + 20 * 60 + 11;
        ((ObjectNode) day.at("/request/model")).put("globalDurationCostPerHour", 3_600);
        store(day);

        for (String grouping : List.of(
                "",
                "&groupBy=vehicle",
                "&groupBy=tag",
                "&groupBy=day&timeZone=Pacific/Auckland",
                "&groupBy=day&timeZone=Australia/Brisbane")) {
            JsonNode groups = statistics(grouping);
            assertThat(sum(groups, "totalCost")).as(grouping).isCloseTo(ROUTES, within(1e-4));
            assertThat(sum(groups, "penaltyCost")).as(grouping).isEqualTo(PENALTY);
            assertThat(sum(groups, "globalDurationCost")).as(grouping).isCloseTo(span, within(1e-4));
            assertThat(sum(groups, "overallCost")).as(grouping).isCloseTo(ROUTES + PENALTY + span, within(1e-4));
        }
        assertCost(statistics("&vehicleLabel=Van%203").at("/0/penaltyCost"), PENALTY);
    }

    @Test
    void disjointGroupsAndPeriodsAddUpToTheWhole() {
        PlanHandle plan = store(day);
        JsonNode whole = statistics("").get(0);
        // Every van is on the road then, and one has only just left.
        String cut = "2026-06-02T13:15:00Z";
        assertThat(statistics("&from=" + cut).at("/0/routeCount")).isEqualTo(whole.get("routeCount"));

        ArrayNode halves = ((ArrayNode) statistics("&disjoint=true&to=" + cut))
                .addAll((ArrayNode) statistics("&disjoint=true&from=" + cut));
        assertThat(halves.at("/1/routeCount").asInt()).isOne();
        String nights = "&disjoint=true&timeZone=Australia/Brisbane";
        ArrayNode days = ((ArrayNode) statistics(nights + "&to=2026-06-02"))
                .addAll((ArrayNode) statistics(nights + "&from=2026-06-03"));
        for (JsonNode groups : List.of(halves, days, statistics("&disjoint=true&groupBy=vehicle"))) {
            for (String figure : List.of("routeCount", "skippedShipmentCount", "penaltyCost", "overallCost")) {
                assertThat(groups.valueStream()
                                .mapToDouble(group -> group.path(figure).asDouble())
                                .sum())
                        .as(figure)
                        .isCloseTo(whole.get(figure).asDouble(), within(1e-4));
            }
        }

        plan.patch("{'tags': []}").expect(200);
        JsonNode untagged = api.read("/v1/stats?disjoint=true&groupBy=tag&planId=" + plan.id())
                .at("/groups/0");
        assertThat(untagged.get("routeCount")).isEqualTo(whole.get("routeCount"));
    }

    @Test
    void aPlanThatUsesNoVehicleStillAddsItsPenalties() {
        ArrayNode shipments = (ArrayNode) day.at("/request/model/shipments");
        JsonNode skipped = shipments.get(28);
        shipments.removeAll().add(skipped);
        ((ObjectNode) day).set("response", Api.parse(Api.bytes("{\"routes\": [], \"skippedShipments\": [{}]}")));
        store(day);

        assertCost(statistics("").at("/0/overallCost"), PENALTY);
        assertCost(statistics("&groupBy=tag").at("/0/overallCost"), PENALTY);
        assertThat(statistics("&groupBy=vehicle")).isEmpty();
        assertCost(statistics("&disjoint=true&groupBy=day,vehicle").at("/0/overallCost"), PENALTY);
    }

    private PlanHandle store(JsonNode plan) {
        return PlanHandle.store(api, "tag=" + tag, plan);
    }

    private JsonNode statistics(String query) {
        return api.read("/v1/stats?tag=" + tag + query).get("groups");
    }

    private static ObjectNode dropCosts(JsonNode route) {
        return ((ObjectNode) route).remove(List.of("routeCosts", "routeTotalCost"));
    }

    private static double sum(JsonNode groups, String field) {
        return groups.valueStream()
                .mapToDouble(group -> group.get(field).asDouble())
                .sum();
    }

    private static void assertCost(JsonNode cost, double expected) {
        assertThat(cost.isNumber()).as("a cost of %s", expected).isTrue();
        assertThat(cost.asDouble()).isCloseTo(expected, within(1e-4));
    }
}
