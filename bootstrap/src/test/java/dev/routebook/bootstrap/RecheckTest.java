package dev.routebook.bootstrap;

import static dev.routebook.testing.PlanHandle.exampleDay;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.routebook.application.upkeep.RecheckStored;
import dev.routebook.testing.Api;
import dev.routebook.testing.PlanHandle;
import io.agroal.api.AgroalDataSource;
import io.quarkus.arc.Arc;
import io.quarkus.arc.ManagedContext;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Each test stores a plan, and then makes its rows what a release without today's rules would have left. */
@QuarkusTest
class RecheckTest {
    private static final String LATE = "{\"visitIndex\": 11, \"startTime\": \"2026-06-02T23:00:00Z\"}";
    private static final String UNASSIGN = "{'op': 'unassign', 'shipmentLabel': 'Order 4711'}";
    private static final String NOTHING_FOUND =
            "violation_count = 0, warning_count = 0, total_cost = 0, lacks_cost = false";

    @Inject
    AgroalDataSource database;

    @Inject
    RecheckStored rechecking;

    private final Api api = Api.underTest();
    private final String tag = Api.unique();
    private final JsonNode day = exampleDay();

    @Test
    void everyRevisionGetsTodaysVerdictAndNothingElseChanges() {
        PlanHandle plan = overloaded();
        plan.edit(UNASSIGN).expect(200);
        api.post(plan.routePath(1) + "/reschedule", LATE).expect(200);
        List<JsonNode> expected = everyAnswer(plan);
        misjudge(plan);
        String documents = documentsOf(plan);
        assertThat(everyAnswer(plan)).doesNotContainAnyElementsOf(expected);

        sweep(plan.id());

        assertThat(everyAnswer(plan)).isEqualTo(expected);
        assertThat(documentsOf(plan)).isEqualTo(documents);
        assertThat(sql(
                        "select count(*) from (select type from event where plan_id = '%1$s' union all select type from new_event where plan_id = '%1$s') as told",
                        plan.id()))
                .isEqualTo("4");
    }

    @Test
    void aCopyOfTheOldVerdictIsRefreshedAndOneThatStillHoldsIsNot() {
        PlanHandle wrong = overloaded();
        PlanHandle right = PlanHandle.store(api, "", exampleDay());
        misjudge(wrong);
        putBehind(right.id());
        List<String> paths = List.of(wrong.path(), wrong.routePath(0), right.path(), right.routePath(0));
        List<String> cached =
                paths.stream().map(path -> api.get(path).header("ETag")).toList();

        sweep(wrong.id(), right.id());

        assertThat(IntStream.range(0, 4)
                        .map(i -> api.with("If-None-Match", cached.get(i))
                                .get(paths.get(i))
                                .status()))
                .containsExactly(200, 200, 304, 304);
    }

    @Test
    void anEditStartsFromTodaysVerdictThoughThePlanIsOpenWithTheOldOne() {
        JsonNode expected = overloaded().edit(UNASSIGN).expect(200);
        PlanHandle plan = overloaded();
        misjudge(plan);
        plan.read("/progress");

        JsonNode edited = plan.edit(UNASSIGN).expect(200);

        for (String field : List.of("newViolations", "diff", "findings", "metrics", "revision")) {
            assertThat(edited.get(field)).as(field).isEqualTo(expected.get(field));
        }
        assertThat(plan.read("?revision=1")).isEqualTo(plan.stored());
    }

    @Test
    void sweepsAndEditsThatRaceLeaveWhatTheEditsAloneWould() {
        PlanHandle calm = overloaded();
        PlanHandle plan = overloaded();
        misjudge(plan);

        List<CompletableFuture<Void>> sweeps = IntStream.range(0, 2)
                .mapToObj(i -> CompletableFuture.runAsync(() -> sweep(plan.id()), work -> new Thread(work).start()))
                .toList();
        for (PlanHandle each : List.of(plan, calm)) {
            each.edit(UNASSIGN).expect(200);
            each.restore(1).expect(200);
        }
        sweeps.forEach(CompletableFuture::join);

        for (int revision = 1; revision <= 3; revision++) {
            for (String field : List.of("findings", "metrics")) {
                assertThat(plan.read("?revision=" + revision).get(field))
                        .isEqualTo(calm.read("?revision=" + revision).get(field));
            }
        }
    }

    @Test
    void aPlanThatCannotBeReadWaitsEverLongerAndHoldsUpNoOther() {
        PlanHandle sound = overloaded();
        PlanHandle damaged = overloaded();
        misjudge(sound);
        misjudge(damaged);
        sql("update route set document = '\\x017b' where id = '%s'", damaged.routeId(0));
        String wait =
                "select attempts || ' ' || ceil(extract(epoch from next_try - now()) / 60) from recheck where id = '%s'";

        sql("delete from recheck where id = '%s'", damaged.id());
        sweep(sound.id());
        assertThat(sound.read()).isEqualTo(sound.stored());
        assertThat(sql(wait, damaged.id())).isEqualTo("1 1");
        sql("update recheck set next_try = now() where id = '%s'", damaged.id());
        sweep();

        assertThat(sql(wait, damaged.id())).isEqualTo("2 2");
        api.delete(damaged.path()).expect(204);
    }

    @Test
    void aCostThatADelayLeftStaleGoesAndStaysGoneThroughLaterChanges() {
        PlanHandle plan = PlanHandle.store(api, "tag=" + tag, day.get("response"));
        api.post(plan.routePath(0) + "/reschedule", LATE).expect(200);
        List<JsonNode> expected = everyAnswer(plan);
        JsonNode response = plan.read("/response");
        putBehind(plan.id());
        leaveStale(plan.routeId(0));
        ObjectNode frame = ((ObjectNode) response.deepCopy()).without("routes");
        frame.withObject("/metrics").set("costs", day.at("/response/metrics/costs"));
        frame.withObject("/metrics").set("totalCost", day.at("/response/metrics/totalCost"));
        sql(
                "set session_replication_role = replica; update plan_document set frame = '%s' where plan_id = '%s'; reset session_replication_role",
                plain(frame), plan.id());
        sql(
                "update plan set total_cost = 1361.7, lacks_cost = false, routes_without_cost = 0 where id = '%s'",
                plan.id());
        String documents = documentsOf(plan);

        sweep(plan.id());

        assertThat(everyAnswer(plan)).isEqualTo(expected);
        assertThat(plan.read("/response")).isEqualTo(response);
        assertThat(documentsOf(plan)).isEqualTo(documents);
        assertThat(plan.put(1, plan.route(1)).expect(200).get("plan").has("totalCost"))
                .isFalse();
        assertThat(plan.restore(1).expect(200).at("/metrics/totalCost").asDouble())
                .isCloseTo(1361.7077, within(1e-4));
        assertThat(plan.restore(2).expect(200).get("metrics").has("totalCost")).isFalse();
    }

    @Test
    void aLoneRouteLosesItsStaleCostAndKeepsWhatReadingFound() {
        ObjectNode sent = (ObjectNode) day.at("/response/routes/0");
        sent.withObject("/visits/0").put("visitType", "PICKUP_SHIPMENT");
        String id = api.post("/v1/routes", sent).expect(201).get("id").asText();
        String path = "/v1/routes/" + id;
        api.post(path + "/reschedule", LATE).expect(200);
        List<String> paths = List.of(path, path + "?revision=1", path + "/revisions", path + "/diff");
        List<JsonNode> expected = paths.stream().map(api::read).toList();
        putBehind(id);
        leaveStale(id);

        sweep(id);

        assertThat(paths).map(api::read).isEqualTo(expected);
        assertThat(Api.texts(expected.get(1).get("findings"), "code")).containsExactly("VISIT_TYPE_MISMATCH");
    }

    /** Each van is over its capacity, and no route states a cost. */
    private PlanHandle overloaded() {
        JsonNode sent = exampleDay();
        sent.at("/request/model/vehicles")
                .forEach(van ->
                        ((ObjectNode) van).withObject("/loadLimits/weight_kg").put("maxLoad", 100));
        sent.at("/response/routes")
                .forEach(route -> ((ObjectNode) route).remove(List.of("routeCosts", "routeTotalCost")));
        return PlanHandle.store(api, "tag=" + tag, sent);
    }

    private List<JsonNode> everyAnswer(PlanHandle plan) {
        Stream<String> revisions = IntStream.rangeClosed(
                        1, plan.read().get("revision").asInt())
                .mapToObj(revision -> plan.path() + "?revision=" + revision);
        return Stream.concat(
                        revisions,
                        Stream.of(
                                plan.path() + "/revisions",
                                plan.routePath(0),
                                plan.routePath(0) + "?revision=1",
                                plan.routePath(0) + "/revisions",
                                "/v1/plans?tag=" + tag,
                                "/v1/routes?finding=CAPACITY&tag=" + tag,
                                "/v1/stats?tag=" + tag))
                .map(api::read)
                .toList();
    }

    private void misjudge(PlanHandle plan) {
        putBehind(plan.id());
        sql("""
                update plan set %2$s, own_findings = null where id = '%1$s';
                update earlier_plan set %2$s, own_findings = null where id = '%1$s';
                update route set %2$s, findings = null, finding_keys = null where plan_id = '%1$s';
                update earlier_route set total_cost = 0, findings = null where route_id in (select id from route where plan_id = '%1$s');
                delete from replaced_route where plan_id = '%1$s' and not is_revised;
                update replaced_route set total_cost = null, lacks_cost = null, findings = null where plan_id = '%1$s'""", plan.id(), NOTHING_FOUND);
    }

    /** Gives the route's newest revision the cost of Van 1 as it was sent. */
    private void leaveStale(String routeId) {
        ObjectNode route = (ObjectNode) api.read("/v1/routes/" + routeId).get("route");
        List.of("routeCosts", "routeTotalCost")
                .forEach(field -> route.set(field, day.at("/response/routes/0/" + field)));
        sql(
                "update route set document = '%s', total_cost = 266.671156, lacks_cost = false where id = '%s'",
                plain(route), routeId);
    }

    private void putBehind(String id) {
        hold(id);
        List.of("plan", "earlier_plan", "route")
                .forEach(table -> sql("update %s set rules_version = 0 where id = '%s'", table, id));
    }

    @Test
    void aVroomPlanWhoseMatrixOfCostsWasDroppedKeepsVroomsTotal() {
        PlanHandle plan = PlanHandle.store(api, "", """
                {"input": {"vehicles": [{"id": 1, "start_index": 0}], "jobs": [{"id": 1, "location_index": 1}],
                  "matrices": {"car": {"durations": [[0, 600], [600, 0]]}}},
                 "output": {"code": 0, "unassigned": [], "routes": [{"vehicle": 1, "cost": 17, "steps": [
                  {"type": "start", "arrival": 0, "duration": 0}, {"type": "job", "id": 1, "arrival": 600, "duration": 600},
                  {"type": "end", "arrival": 600, "duration": 600}]}]}}""");
        // The warning that the second release stored, beside such a request.
        sql("update plan set own_findings = '%s' where id = '%s'", plain(Api.parse(Api.bytes("""
        {"counts": {"NOT_CONVERTED": 1}, "listed": [{"code": "NOT_CONVERTED", "path": "", "message": "Not kept: the matrices of costs."}]}"""))), plan.id());
        putBehind(plan.id());

        sweep(plan.id());

        assertThat(api.read(plan.path()).at("/metrics/totalCost").asDouble()).isEqualTo(17);
    }

    /** Keeps the service's own sweep off it. */
    private void hold(String id) {
        sql("insert into recheck values ('%s', 1, now() + interval '1 hour')", id);
    }

    /** The service's own sweep may take one of them, and so they are waited for. */
    private void sweep(String... held) {
        Stream.of(held).forEach(id -> sql("delete from recheck where id = '%s'", id));
        ManagedContext call = Arc.container().requestContext();
        boolean isOurs = !call.isActive();
        if (isOurs) {
            call.activate();
        }
        try {
            rechecking.sweep(
                    () -> false,
                    (id, failure) -> assertThat(held).as("%s", failure).doesNotContain(id.toString()));
            Stream.of(held)
                    .forEach(id -> await().until(() -> sql(
                                    "select count(*) from (select id, rules_version from plan_revision union all select id, rules_version from route) as stored where id = '%s' and rules_version = 0",
                                    id)
                            .equals("0")));
        } finally {
            if (isOurs) {
                call.terminate();
            }
        }
    }

    private String documentsOf(PlanHandle plan) {
        return sql("""
                select md5(string_agg(document, '' order by document)) from (
                    select v.document from revision v join route on id = route_id where plan_id = '%1$s'
                    union all select document from replaced_document where plan_id = '%1$s'
                    union all select frame || coalesce(request, '') from plan_document where plan_id = '%1$s') as stored""", plan.id());
    }

    private static String plain(JsonNode json) {
        return "\\x01" + HexFormat.of().formatHex(json.toString().getBytes(UTF_8));
    }

    /** The first value that it selects, if any. */
    @SuppressWarnings("AnnotateFormatMethod")
    private String sql(String template, Object... values) {
        try (Connection connection = database.getConnection();
                Statement statement = connection.createStatement()) {
            ResultSet rows = statement.execute(String.format(template, values)) ? statement.getResultSet() : null;
            return rows != null && rows.next() ? rows.getString(1) : null;
        } catch (SQLException fault) {
            throw new IllegalStateException(fault);
        }
    }
}
