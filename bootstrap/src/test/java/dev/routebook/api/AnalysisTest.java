package dev.routebook.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.routebook.testing.Api;
import dev.routebook.testing.PlanHandle;
import dev.routebook.testing.SmallTown;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An analyst's filters, orders and groupings. */
@QuarkusTest
class AnalysisTest {
    private final Api api = Api.underTest();

    private final String tag = Api.unique();

    @ParameterizedTest
    @CsvSource({
        "routeTotalCost, /routeTotalCost",
        "travelDistanceMeters, /metrics/travelDistanceMeters",
        "totalDuration, /metrics/totalDuration"
    })
    void pagesInAnOrderOfFiguresHaveEachRouteOnceAndTheUnknownLast(String order, String figure) {
        IntStream.range(0, 2).forEach(i -> store(PlanHandle.exampleDay()));
        api.post("/v1/routes?tag=" + tag, PlanHandle.van(0, 1)).expect(201);
        List<JsonNode> all = api.readAll("/v1/routes?tag=" + tag, "routes");
        List<Double> known = all.stream()
                .filter(route ->
                        route.has("vehicleStartTime") && !route.at(figure).isMissingNode())
                .map(route -> number(route.at(figure)))
                .sorted()
                .toList();

        for (boolean descends : List.of(false, true)) {
            List<JsonNode> paged = api.readAll(
                    "/v1/routes?pageSize=3&tag=" + tag + "&orderBy=" + order + (descends ? "%20desc" : ""), "routes");
            assertThat(paged).containsExactlyInAnyOrderElementsOf(all);
            assertThat(paged.subList(0, known.size()))
                    .map(route -> number(route.at(figure)))
                    .isEqualTo(known.stream()
                            .sorted(descends ? Comparator.reverseOrder() : Comparator.naturalOrder())
                            .toList());
        }
    }

    @Test
    void costsAreBounded() {
        PlanHandle plan = store(PlanHandle.exampleDay());
        api.post("/v1/routes?tag=" + tag, PlanHandle.van(0, 1)).expect(201);
        double cost = plan.stored().at("/routes/0/routeTotalCost").asDouble();

        assertThat(found("minCost=" + cost + "&maxCost=" + cost)).containsExactly("Van 1");
        assertThat(found("maxCost=1e9")).hasSize(4);
        assertThat(api.read("/v1/stats?minCost=" + cost + "&maxCost=" + cost + "&tag=" + tag)
                        .at("/groups/0/totalCost")
                        .asDouble())
                .isEqualTo(cost);
    }

    @Test
    void aRouteIsInABoxOnlyIfOneOfItsStopsIs() {
        PlanHandle plan = store(town("Wide", ""));

        assertThat(found("bbox=8.04,50.01,8.05,50.02")).containsExactly("Wide");
        assertThat(found("bbox=7.99,49.99,8.01,50.01")).isEmpty();
        assertThat(found("bbox=170,49,7.96,51")).containsExactly("Wide");
        plan.edit("{'op': 'unassign', 'shipmentIndex': 0}").expect(200);
        assertThat(found("bbox=8.04,50.01,8.05,50.02")).isEmpty();
    }

    @Test
    void pagesOfACommonConditionAndOfARareOneMissNoRoute() {
        List<String> late = IntStream.range(0, 50)
                .mapToObj(i -> store(town("Van " + i, (i < 1 || i > 45) ? ",'time_windows':[[0,5]]" : "")))
                .filter(plan -> !plan.stored().get("findings").isEmpty())
                .map(plan -> plan.routeId(0))
                .sorted(Comparator.reverseOrder())
                .toList();

        assertThat(Api.texts(api.readAll("/v1/routes?pageSize=1&late=true&bbox=8,50,9,51&tag=" + tag, "routes"), "id"))
                .hasSize(5)
                .isEqualTo(late);
        assertThat(api.readAll("/v1/routes?pageSize=7&bbox=8,50,9,51&orderBy=routeTotalCost&tag=" + tag, "routes"))
                .hasSize(50)
                .doesNotHaveDuplicates();
    }

    @Test
    void aRouteIsLateForAHardOrASoftWindowAsPlannedOrAsDriven() {
        String soft =
                "{'op': 'patch', 'shipmentIndex': 0, 'shipment': {'deliveries': [{'tags': ['index-1'], 'timeWindows': [{'softEndTime': '2026-06-02T%sZ', 'costPerHourAfterSoftEndTime': 9}]}]}}";
        String arrival = PlanHandle.report("ARRIVED", "08:40:00", "'shipmentIndex': 0");
        store(town("On time", ""));
        store(town("No window", "")).report(0, arrival).expect(200);
        store(town("Planned hard", ",'time_windows':[[0,5]]"));
        store(town("Driven hard", ",'time_windows':[[0,900]]"))
                .report(0, arrival)
                .expect(200);
        store(town("Planned soft", "")).edit(soft.formatted("08:05:00")).expect(200);
        PlanHandle driven = store(town("Driven soft", ""));
        driven.edit(soft.formatted("08:15:00")).expect(200);
        driven.report(0, arrival).expect(200);

        assertThat(found("late=true"))
                .containsExactlyInAnyOrder("Planned hard", "Driven hard", "Planned soft", "Driven soft");
        assertThat(found("late=false")).containsExactlyInAnyOrder("On time", "No window");
    }

    @Test
    void groupsAreSplitThreeWaysAndAVehicleIsItsFleets() throws IOException {
        for (String where : List.of(
                "2026-12-31&fleet=sums-a",
                "2027-01-03&fleet=sums-a",
                "2027-01-04&fleet=sums-a",
                "2027-01-04&fleet=sums-b")) {
            PlanHandle.store(api, "tag=" + tag + "&timeZone=Pacific/Auckland&timeOrigin=" + where, town("=Van", ""));
        }

        assertThat(groups("week")).containsExactly("2026-W53 2", "2027-W01 2");
        assertThat(groups("month,fleet,tag"))
                .containsExactly(
                        "2026-12 / sums-a / " + tag + " 1",
                        "2027-01 / sums-a / " + tag + " 2",
                        "2027-01 / sums-b / " + tag + " 1");
        assertThat(groups("vehicle")).containsExactly("=Van 3", "=Van 1");
        assertThat(api.get("/v1/stats?format=csv&groupBy=vehicle&tag=" + tag).rows())
                .map(row -> row.get("vehicle") + " " + row.get("fleet") + " " + row.get("route_count") + " "
                        + row.get("total_cost"))
                .containsExactly("'=Van sums-a 3 7560.0", "'=Van sums-b 1 2520.0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /v1/routes?minCost=1,5                | minCost
            /v1/routes?minCost=9&maxCost=1        | minCost
            /v1/routes?maxCost=NaN                | maxCost
            /v1/routes?bbox=1,2,3                 | bbox
            /v1/stats?bbox=50,95,51,96            | bbox
            /v1/stats?late=maybe                  | late
            /v1/stats?groupBy=year                | groupBy
            /v1/stats?groupBy=day,week,month,tag  | groupBy
            /v1/plans?orderBy=totalDuration       | orderBy
            """)
    void aWrongFilterIsNamed(String call, String name) {
        assertThat(api.get(call).refused(400)).contains(name);
    }

    private static JsonNode town(String van, String window) {
        return SmallTown.solved(
                        "'vehicles':[{'id':1,@depot,'description':'%s','time_window':[0,30000],%s}],'jobs':[{'id':1,@1%s},{'id':2,@3}],%s"
                                .formatted(van, SmallTown.steps(1, 2), window, SmallTown.MATRICES))
                .both();
    }

    private PlanHandle store(JsonNode plan) {
        return PlanHandle.store(api, SmallTown.ORIGIN + "&tag=" + tag, plan);
    }

    private List<String> found(String filter) {
        return Api.texts(api.read("/v1/routes?tag=" + tag + "&" + filter).get("routes"), "vehicleLabel");
    }

    private List<String> groups(String by) {
        return api.read("/v1/stats?tag=" + tag + "&groupBy=" + by)
                .get("groups")
                .valueStream()
                .map(group -> group.get("key").asText() + " " + group.get("routeCount"))
                .toList();
    }

    private static double number(JsonNode figure) {
        return Double.parseDouble(figure.asText().replace("s", ""));
    }
}
