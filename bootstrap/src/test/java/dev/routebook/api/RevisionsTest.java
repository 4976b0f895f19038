package dev.routebook.api;

import static dev.routebook.domain.fixtures.Edit.with;
import static dev.routebook.domain.fixtures.RequestBuilder.request;
import static dev.routebook.domain.fixtures.RouteBuilder.startingAt;
import static dev.routebook.domain.fixtures.StopBuilder.stop;
import static dev.routebook.domain.fixtures.Times.at;
import static dev.routebook.domain.fixtures.Times.minutes;
import static dev.routebook.domain.fixtures.VehicleBuilder.vehicle;
import static dev.routebook.testing.PlanHandle.van;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.routebook.domain.fixtures.RouteBuilder;
import dev.routebook.domain.fixtures.SolvedPlan;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.recompute.Recompute;
import dev.routebook.domain.request.PrecedenceRule;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.Route;
import dev.routebook.testing.Api;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class RevisionsTest {
    private final Api api = Api.underTest();
    private final String tag = Api.unique();

    @Test
    void anEditMakesARevisionThatThePlanAndEverySearchFollow() {
        JsonNode plan = store("&recompute=true", Plan.of(List.of(van(0, 0), van(1, 1))));
        String planPath = "/v1/plans/" + plan.get("id").asText();
        String path = routePath(plan, 0);
        Api.Answer first = api.get(path);

        Api.Answer second = api.with("If-Match", first.header("ETag")).put(path, van(0, 2, 3));

        assertThat(second.expect(200).get("revision").asInt()).isEqualTo(2);
        assertThat(api.get(path).header("ETag"))
                .isEqualTo(second.header("ETag"))
                .isNotEqualTo(first.header("ETag"));
        assertThat(api.read(path + "?revision=1")).isEqualTo(first.json());
        assertThat(Api.texts(api.readAll(path + "/revisions?pageSize=1", "revisions"), "cause"))
                .containsExactly("REPLACE", "CREATE");
        assertThat(api.read(planPath)
                        .at("/metrics/aggregatedRouteMetrics/travelDistanceMeters")
                        .asInt())
                .isEqualTo(5_000);
        assertThat(api.read(planPath).get("findings")).isEmpty();
        assertThat(api.read(planPath + "/response")
                        .at("/metrics/aggregatedRouteMetrics/travelDistanceMeters")
                        .asInt())
                .isEqualTo(5_000);
        assertThat(api.read("/v1/stats?tag=" + tag).at("/groups/0/visitCount").asInt())
                .isEqualTo(3);
        assertThat(api.read("/v1/visits?shipmentLabel=S0&tag=" + tag).get("visits"))
                .isEmpty();
        assertThat(api.read("/v1/visits?shipmentLabel=S3&tag=" + tag).get("visits"))
                .hasSize(1);
        assertThat(Api.texts(api.read(path + "/diff").get("shipments"), "change"))
                .containsExactly("ADDED", "ADDED", "REMOVED");
        assertThat(api.get(path + "?revision=3").refused(404)).contains("1 to 2");
    }

    @Test
    void anEditNeedsTheCurrentEtag() {
        String path = api.post("/v1/routes", van(0, 0)).header("Location");
        String etag = api.get(path).header("ETag");

        api.with("If-None-Match", etag).get(path).expect(304);
        assertThat(api.put(path, van(0, 1)).refused(428)).contains("If-Match");
        api.with("If-Match", etag).put(path, van(0, 1)).expect(200);

        api.with("If-None-Match", etag).get(path).expect(200);
        assertThat(api.with("If-Match", etag).put(path, van(0, 2)).refused(412)).contains("revision 2");
        api.with("If-Match", etag).post(path + "/recompute", null).expect(412);
        api.with("If-Match", etag).post(path + "/reschedule", "{}").expect(412);
    }

    @Test
    void ofEightEditsWithOneEtagOneSucceeds() throws Exception {
        for (String path : List.of(
                routePath(store("", Plan.of(List.of(van(0, 0)))), 0),
                api.post("/v1/routes", van(0, 0)).header("Location"))) {
            Api conditional = api.with("If-Match", api.get(path).header("ETag"));

            assertThat(Api.atOnce(8, i -> conditional.put(path, van(0, i))))
                    .map(Api.Answer::status)
                    .containsExactlyInAnyOrder(200, 412, 412, 412, 412, 412, 412, 412);
            assertThat(api.read(path + "/revisions").get("revisions")).hasSize(2);
        }
    }

    @Test
    void editsAtOnceCannotPutOneShipmentOnTwoRoutes() throws Exception {
        JsonNode plan =
                store("", Plan.of(IntStream.range(0, 6).mapToObj(i -> van(i, i)).toList()));

        List<Api.Answer> answers = Api.atOnce(6, i -> api.with("If-Match", "*").put(routePath(plan, i), van(i, i, 99)));

        assertThat(answers).map(Api.Answer::status).containsExactlyInAnyOrder(200, 422, 422, 422, 422, 422);
        assertThat(api.read("/v1/visits?shipmentLabel=S99&tag=" + tag).get("visits"))
                .hasSize(1);
    }

    @Test
    void editsAtOnceOfDifferentRoutesAllReachThePlansTotals() throws Exception {
        JsonNode plan =
                store("", Plan.of(IntStream.range(0, 6).mapToObj(i -> van(i, i)).toList()));

        assertThat(Api.atOnce(6, i -> api.with("If-Match", "*").put(routePath(plan, i), van(i, i, 10 + i))))
                .map(Api.Answer::status)
                .containsOnly(200);

        assertThat(api.read("/v1/plans/" + plan.get("id").asText())
                        .at("/metrics/aggregatedRouteMetrics/performedShipmentCount")
                        .asInt())
                .isEqualTo(12);
    }

    @Test
    void aRefusedEditPointsIntoTheRouteAndChangesNothing() {
        JsonNode plan = store("", Plan.of(List.of(van(0, 0), van(1, 1))));

        JsonNode problem =
                api.with("If-Match", "*").put(routePath(plan, 0), van(0, 0, 1)).expect(422);

        assertThat(problem.at("/findings/0/code").asText()).isEqualTo("SHIPMENT_ON_TWO_ROUTES");
        assertThat(problem.at("/findings/0/path").asText()).isEqualTo("/visits/1");
        assertThat(api.read("/v1/plans/" + plan.get("id").asText())).isEqualTo(plan);
    }

    @Test
    void recomputeListsItsChangesAndWithoutAnyMakesNoRevision() {
        Route sound = new Recompute(null).route(van(0, 0));
        String path = api.post("/v1/routes", with(sound, "metrics/travelDuration", minutes(1)))
                .header("Location");

        JsonNode repaired = api.post(path + "/recompute", null).expect(200);
        JsonNode again = api.post(path + "/recompute", null).expect(200);

        assertThat(repaired.get("changes"))
                .hasToString("[{\"path\":\"/metrics/travelDuration\",\"before\":\"60s\",\"after\":\"1200s\"}]");
        assertThat(repaired.get("findings")).isEmpty();
        assertThat(again.get("changes")).isEmpty();
        assertThat(again.get("revision").asInt()).isEqualTo(2);
    }

    @Test
    void aDelayOnOneRouteShowsOnTheRouteThatMustWaitForIt() {
        PrecedenceRule rule =
                new PrecedenceRule(new PrecedenceRule.Event(0, true), new PrecedenceRule.Event(1, true), Duration.ZERO);
        Request asked = request()
                .vehicles(vehicle(), vehicle())
                .deliveries(stop(), stop())
                .rule(rule)
                .build();
        Route first = startingAt("08:00").drive(10).deliver(0, 5).drive(10).end();
        Route second = startingAt("08:00")
                .vehicle(1, "")
                .drive(20)
                .deliver(1, 5)
                .drive(10)
                .end();
        JsonNode plan = store("", new SolvedPlan(Plan.of(List.of(first, second)), asked));
        String etag = api.get(routePath(plan, 1)).header("ETag");

        api.post(routePath(plan, 0) + "/reschedule", "{\"visitIndex\": 0, \"startTime\": \"" + at("08:25") + "\"}")
                .expect(200);

        JsonNode other = api.with("If-None-Match", etag).get(routePath(plan, 1)).expect(200);
        assertThat(other.get("revision").asInt()).isEqualTo(1);
        assertThat(other.at("/findings/0/missedBy").asText()).isEqualTo("300s");
        assertThat(api.read("/v1/routes?finding=PRECEDENCE&tag=" + tag).get("routes"))
                .hasSize(2);
        JsonNode emptied = api.with("If-Match", etag)
                .put(routePath(plan, 1), RouteBuilder.unused(1, ""))
                .expect(200);
        assertThat(emptied.get("planFindings")).isEmpty();
        assertThat(emptied.at("/plan/skippedMandatoryShipmentCount").asInt()).isEqualTo(1);
        assertThat(api.read("/v1/routes?finding=PRECEDENCE&tag=" + tag).get("routes"))
                .isEmpty();
    }

    @Test
    void twoPlansDifferByWhatMovedAndWhatItDidToTheDistance() {
        String before = store("", Plan.of(List.of(van(0, 0, 1, 2), van(1, 3))))
                .get("id")
                .asText();
        String after = store("", Plan.of(List.of(van(0, 3, 0, 1, 2), RouteBuilder.unused(1, "Van 1"))))
                .get("id")
                .asText();

        JsonNode diff = api.read("/v1/plans/" + before + "/diff/" + after);

        assertThat(Api.texts(diff.get("shipments"), "change"))
                .containsExactly("MOVED", "RETIMED", "RETIMED", "RETIMED");
        assertThat(diff.at("/shipments/0/fromVehicle").asText()).isEqualTo("Van 1");
        assertThat(diff.at("/shipments/1/shift").asText()).isEqualTo("900s");
        assertThat(diff.at("/metrics/change/travelDistanceMeters").asInt()).isEqualTo(-1_000);
    }

    @Test
    void deletingAPlanRemovesItsRoutesWhichCannotBeDeletedAlone() {
        JsonNode plan = store("", Plan.of(List.of(van(0, 0))));
        String planPath = "/v1/plans/" + plan.get("id").asText();
        String path = routePath(plan, 0);
        api.with("If-Match", "*").put(path, van(0, 1)).expect(200);

        assertThat(api.delete(path).refused(409)).contains(plan.get("id").asText());
        api.delete(planPath).expect(204);

        Stream.of(planPath, planPath + "/response", path, path + "?revision=1", path + "/revisions")
                .forEach(gone -> api.get(gone).expect(404));
        api.delete(planPath).expect(404);
        api.delete(path).expect(404);
    }

    @Test
    void aPlanOfThousandsOfRoutesIsStoredInOrderAndDeletedWithoutItsNeighbours() {
        JsonNode before = store("", Plan.of(List.of(van(0, 0))));
        JsonNode large = store(
                "", Plan.of(IntStream.range(0, 2_001).mapToObj(i -> van(i, i)).toList()));
        JsonNode after = store("", Plan.of(List.of(van(0, 0))));
        String path = "/v1/plans/" + large.get("id").asText();

        assertThat(api.read(path)).isEqualTo(large);
        api.delete(path).expect(204);

        assertThat(Api.texts(api.read("/v1/routes?tag=" + tag).get("routes"), "planId"))
                .containsExactly(after.get("id").asText(), before.get("id").asText());
    }

    private JsonNode store(String query, Object plan) {
        return api.post("/v1/plans?tag=" + tag + query, plan).expect(201);
    }

    private static String routePath(JsonNode plan, int position) {
        return "/v1/routes/" + plan.at("/routes/" + position + "/id").asText();
    }
}
