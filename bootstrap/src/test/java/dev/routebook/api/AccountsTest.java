package dev.routebook.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.routebook.domain.fixtures.Drive;
import dev.routebook.domain.fixtures.SolvedPlan;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.Route;
import dev.routebook.formats.input.Memory;
import dev.routebook.formats.json.StoredJson;
import dev.routebook.testing.Api;
import dev.routebook.testing.LiveDay;
import dev.routebook.testing.PlanHandle;
import dev.routebook.testing.Repository;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The example's vans cost 32 an hour. */
@QuarkusTest
class AccountsTest {
    private final Api api = Api.underTest();
    private final String tag = Api.unique();

    @Test
    void aPlanThatNothingHasHappenedToHasNoLines() {
        JsonNode account = example().read("/account");

        assertThat(account.get("plannedCost").asDouble()).isCloseTo(1361.71, within(0.005));
        assertThat(account.get("actualCost")).isEqualTo(account.get("plannedCost"));
        assertThat(account.get("lines")).isEmpty();
        assertThat(account.at("/own/plannedCost").asDouble()).isEqualTo(250);
        assertThat(account.get("routes")).hasSize(4).noneMatch(route -> route.has("stops"));
    }

    @Test
    void eachRevisionHasItsOwnLineAndARestoreTakesThemBack() {
        PlanHandle plan = example();
        List<Double> costs = new ArrayList<>(List.of(costOf(plan)));
        for (String operation : List.of(
                "{'op': 'cancel', 'shipmentIndex': 3}",
                "{'op': 'patch', 'shipmentIndex': 28, 'shipment': {'penaltyCost': 400}}",
                "{'op': 'withdraw', 'vehicleIndex': 1}")) {
            plan.edit(operation).expect(200);
            costs.add(costOf(plan));
        }
        plan.restore(1).expect(200);
        costs.add(costOf(plan));

        JsonNode account = plan.read("/account");

        assertThat(Api.texts(account.get("lines"), "revisionCause")).containsExactly("EDIT", "EDIT", "EDIT", "RESTORE");
        for (int i = 0; i < 4; i++) {
            assertThat(account.at("/lines/" + i + "/revision").asInt()).isEqualTo(i + 2);
            assertThat(account.at("/lines/" + i + "/actor").asText()).isNotEmpty();
            assertThat(account.at("/lines/" + i + "/cost").asDouble())
                    .isCloseTo(costs.get(i + 1) - costs.get(i), within(1e-3));
        }
    }

    @Test
    void aDayLeadsFromThePlanDownToAStop() {
        PlanHandle plan = example();
        SolvedPlan solved = solved(PlanHandle.exampleDay());
        for (Route route : solved.plan().routes().stream().filter(Route::isUsed).toList()) {
            report(plan, route, new Drive(route, solved).staying(visit -> route.vehicleIndex() == 0 ? 900 : 0));
        }

        JsonNode account = plan.read("/account?vehicleIndex=0");

        JsonNode van = account.at("/routes/0");
        assertThat(Api.texts(account.get("lines"), "cause")).containsExactly("VISITS");
        assertThat(van.get("lines")).isEqualTo(account.get("lines"));
        assertThat(van.get("actualCost").asDouble())
                .isCloseTo(
                        api.read(plan.routePath(0) + "/progress")
                                .at("/route/routeTotalCost")
                                .asDouble(),
                        within(1e-3));
        assertThat(Api.texts(van.get("missedWindows"), "cause")).isNotEmpty().containsOnly("VISITS");
        assertThat(van.get("stops"))
                .hasSameSizeAs(solved.plan().routes().get(0).visits())
                .allSatisfy(stop -> assertThat(
                                seconds(stop.get("actualVisitDuration")) - seconds(stop.get("plannedVisitDuration")))
                        .isEqualTo(900));
        assertThat(account.at("/routes/1").has("stops")).isFalse();
        assertThat(plan.read("/account?at=2026-06-02T00:00:00Z").get("lines")).isEmpty();
    }

    @Test
    void aVanThatLeavesLateIsAccountedAsForecast() {
        LiveDay day = LiveDay.at("13:00:00");
        JsonNode started = day.report(0, "STARTED", "13:00:00", "");

        JsonNode van = day.plan().read("/account").at("/routes/0");

        assertThat(van.get("state").asText()).isEqualTo("UNDER_WAY");
        assertThat(van.get("actualCost").asDouble())
                .isCloseTo(started.at("/route/routeTotalCost").asDouble(), within(0.1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"small-global", "small-pickups", "breaks-global", "load-costs-global", "place-ids-global"})
    void aCauseThatIsPlantedInARealPlanLandsOnItsOwnLine(String name) {
        ObjectNode pair = Api.JSON.createObjectNode();
        Stream.of("request", "response")
                .forEach(part -> pair.set(
                        part, Api.parse(Api.bytes(Repository.sample("corpus/" + name + "." + part + ".json")))));
        SolvedPlan solved = solved(pair);
        Route route = solved.plan().routes().stream()
                .filter(Route::isUsed)
                .findFirst()
                .orElseThrow();
        Map<String, UnaryOperator<Drive>> plants =
                Map.of("VISITS", drive -> drive.staying(visit -> 7_200), "TRAVEL", drive -> drive.driving(() -> 40));

        plants.forEach((cause, plant) -> {
            PlanHandle plan = PlanHandle.store(api, "", pair);
            report(plan, route, plant.apply(new Drive(route, solved)));

            assertThat(Api.texts(plan.read("/account").at("/routes/0/lines"), "cause"))
                    .containsExactly(cause);
        });
    }

    @Test
    void aRequestThatWasAttachedLaterPricesTheWholeHistory() {
        PlanHandle plan = PlanHandle.store(api, "", PlanHandle.exampleDay().get("response"));
        assertThat(api.get(plan.path() + "/account").problem()).isEqualTo("no-request");
        ObjectNode request = (ObjectNode) PlanHandle.exampleDay().get("request");
        request.withObject("/model/vehicles/0").put("fixedCost", 75);
        api.put(plan.path() + "/request", request).expect(200);
        plan.edit("{'op': 'cancel', 'shipmentIndex': 3}").expect(200);

        JsonNode account = plan.read("/account");

        assertThat(Api.texts(account.get("lines"), "cause")).containsExactly("REPRICED", "EDIT");
        assertThat(account.at("/lines/0/cost").asDouble()).isCloseTo(15, within(1e-3));
        assertThat(account.get("actualCost").asDouble()).isCloseTo(costOf(plan), within(1e-3));
    }

    @Test
    void statisticsSumClosedRoutesAndAFinishedPlanAddsUpToItsAccount() throws IOException {
        PlanHandle plan = example();
        plan.edit("{'op': 'withdraw', 'vehicleIndex': 1}", "{'op': 'unassign', 'shipmentIndex': 10}")
                .expect(200);
        assertThat(api.read("/v1/stats?tag=" + tag).at("/groups/0").has("account"))
                .isFalse();
        Request request = StoredJson.request(Api.bytes(plan.read("/request")), Memory.UNLIMITED);
        List<Route> used = IntStream.range(0, 5)
                .mapToObj(i -> StoredJson.route(Api.bytes(plan.route(i)), Memory.UNLIMITED))
                .filter(Route::isUsed)
                .toList();
        used.forEach(route ->
                report(plan, route, new Drive(route, new SolvedPlan(Plan.of(used), request)).staying(visit -> 300)));

        JsonNode sums = api.read("/v1/stats?groupBy=week&tag=" + tag).at("/groups/0/account");

        JsonNode account = plan.read("/account");
        assertThat(Api.texts(sums.get("lines"), "cause")).containsExactly("EDIT", "VISITS");
        assertThat(Api.texts(sums.get("lines"), "cost")).isEqualTo(Api.texts(account.get("lines"), "cost"));
        Stream.of("plannedCost", "actualCost", "actualDuration", "unservedCount")
                .forEach(field -> assertThat(sums.get(field)).as(field).isEqualTo(account.get(field)));
        assertThat(sums.get("routeCount").asInt()).isEqualTo(used.size());
        assertThat(Double.parseDouble(
                        api.get("/v1/stats?format=csv&tag=" + tag).rows().get(0).get("visits_cost")))
                .isCloseTo(sums.at("/lines/1/cost").asDouble(), within(1e-3));
    }

    @Test
    void statisticsFollowAReportThatEndsARouteAndItsRetraction() {
        LiveDay day = LiveDay.at("14:00");
        String stats = "/v1/stats?tag=" + day.tag();
        day.report(0, "STARTED", "13:00:00", "");
        assertThat(api.read(stats).at("/groups/0").has("account")).isFalse();

        day.report(0, "ENDED", "13:30:00", "'id': 'home'");

        JsonNode sums = api.read(stats).at("/groups/0/account");
        assertThat(sums.get("routeCount").asInt()).isOne();
        assertThat(sums.get("lines")).isEqualTo(day.plan().read("/account").at("/routes/0/lines"));
        assertThat(sums.get("unservedCount").asInt()).isPositive();
        api.delete(day.plan().routePath(0) + "/reports/home");
        assertThat(api.read(stats).at("/groups/0").has("account")).isFalse();
    }

    @Test
    void aVehicleThatThePlanLacksIsRefused() {
        assertThat(api.get(example().path() + "/account?vehicleIndex=9").refused(400))
                .contains("vehicleIndex is 9");
    }

    private PlanHandle example() {
        return PlanHandle.store(api, "tag=" + tag, PlanHandle.exampleDay());
    }

    private void report(PlanHandle plan, Route route, Drive drive) {
        api.post(plan.routePath(route.vehicleIndex()) + "/reports", Drive.json(drive.reports()))
                .expect(200);
    }

    private static SolvedPlan solved(JsonNode pair) {
        return new SolvedPlan(
                StoredJson.plan(Api.bytes(pair.get("response")), Memory.UNLIMITED),
                StoredJson.request(Api.bytes(pair.get("request")), Memory.UNLIMITED));
    }

    private static double costOf(PlanHandle plan) {
        return plan.read().at("/metrics/totalCost").asDouble();
    }

    private static long seconds(JsonNode duration) {
        return Long.parseLong(duration.asText().replace("s", ""));
    }
}
