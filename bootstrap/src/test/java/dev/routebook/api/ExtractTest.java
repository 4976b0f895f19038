package dev.routebook.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.routebook.testing.Api;
import dev.routebook.testing.PlanHandle;
import dev.routebook.testing.SmallTown;
import dev.routebook.testing.Today;
import dev.routebook.testing.VroomFiles;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;

/** Flat tables, whole or by cursor. */
@QuarkusTest
class ExtractTest {
    private final Api api = Api.underTest();

    private static final List<String> TABLES = List.of("plans", "routes", "visits", "orders", "reports");

    private final String fleet = "extract-" + Api.unique();

    /** One table as a warehouse keeps it. */
    private final class Copy {
        final String table;
        final Map<String, List<JsonNode>> byPlan = new TreeMap<>();
        String after = "";

        Copy(String table) {
            this.table = table;
        }

        /** Returns the ids of the plans that came. */
        Set<String> catchUp() {
            Api.Answer answer = api.get("/v1/extract/" + table + "?fleet=" + fleet + after);
            answer.expect(200);
            Map<String, List<JsonNode>> came = answer.raw()
                    .asString()
                    .lines()
                    .map(line -> Api.parse(Api.bytes(line)))
                    .collect(Collectors.groupingBy(row -> row.get("plan_id").asText()));
            byPlan.putAll(came);
            byPlan.values().removeIf(rows -> rows.get(0).get("deleted").asBoolean());
            after = "&after=" + answer.header("Routebook-Cursor");
            return came.keySet();
        }
    }

    @Test
    void aCopyThatIsKeptByCursorEqualsAFreshExtractAfterEachKindOfChange() {
        List<Copy> copies = TABLES.stream().map(Copy::new).toList();
        Today today = new Today("15:00:00");
        PlanHandle live = store(today.plan());
        PlanHandle other = store(PlanHandle.exampleDay());
        PlanHandle next = store(today.nextDay().plan());
        String lone = "/v1/routes/"
                + api.post("/v1/routes?fleet=" + fleet, PlanHandle.van(0, 1, 2))
                        .expect(201)
                        .get("id")
                        .asText();
        List<Supplier<Api.Answer>> changes = List.of(
                () -> next.edit(
                        "{'op': 'carryOver', 'fromPlanId': '" + other.id() + "', 'shipmentLabel': 'Order 4729'}"),
                () -> next.patch("{'status': 'DRAFT'}"),
                () -> live.report(0, today.moved(PlanHandle.report("ON_PLAN", "15:00:00", "'id': 'first'"))),
                () -> live.edit("{'op': 'cancel', 'shipmentLabel': 'Order 4729'}"),
                () -> api.post(live.path() + "/recompute", "{\"prices\": [{\"fixedCost\": 9}]}"),
                () -> api.delete(live.routePath(0) + "/reports/first"),
                () -> api.post(lone + "/reports", "[{\"kind\": \"STARTED\", \"time\": \"2026-03-02T08:00:00Z\"}]"),
                () -> api.patch(lone, "{\"tags\": [\"new\"]}"),
                () -> other.patch("{'fleet': 'extract-elsewhere'}"),
                () -> other.patch("{'fleet': '" + fleet + "'}"),
                () -> api.post("/v1/plans?fleet=" + fleet + "&supersedes=" + other.id(), "{\"routes\": [{}]}"),
                () -> api.delete(lone + "?force=true"),
                () -> api.delete(live.path()));
        copies.forEach(Copy::catchUp);

        for (int i = 0; i < changes.size(); i++) {
            Api.Answer answer = changes.get(i).get();
            assertThat(answer.status())
                    .as("change %s: %s", i, answer.raw().asString())
                    .isBetween(200, 204);
            for (Copy copy : copies) {
                Copy fresh = new Copy(copy.table);
                copy.catchUp();
                fresh.catchUp();
                assertThat(copy.byPlan).as("%s after change %s", copy.table, i).isEqualTo(fresh.byPlan);
            }
        }
    }

    @Test
    void onlyWhatHasChangedComesAgain() {
        PlanHandle edited = store(PlanHandle.exampleDay());
        store(PlanHandle.exampleDay());
        Copy visits = new Copy("visits");

        assertThat(visits.catchUp()).hasSize(2);
        assertThat(visits.catchUp()).isEmpty();
        edited.edit("{'op': 'cancel', 'shipmentIndex': 1}").expect(200);
        PlanHandle.store(api, "", PlanHandle.exampleDay());
        assertThat(visits.catchUp()).containsExactly(edited.id());
    }

    @Test
    void aPlanThatTheClockMakesFollowedComesAgain() {
        Instant due = Instant.now().truncatedTo(ChronoUnit.SECONDS).plusSeconds(3);
        PlanHandle plan = PlanHandle.store(
                api, "fleet=" + fleet + "&timeOrigin=" + due, oneStop().both());
        api.post(plan.routePath(0) + "/links", null).expect(201);
        Copy orders = new Copy("orders");

        await().atMost(Duration.ofMinutes(1)).until(() -> {
            orders.catchUp();
            return orders.byPlan.get(plan.id()).get(0).get("stage").asText().equals("OPEN");
        });
    }

    @Test
    void aDistanceThatNobodyStatedIsNeitherZeroNorPriced() throws IOException {
        PlanHandle plan = store(oneStop().both());

        assertThat(List.of(rows("routes").get(0), rows("visits").get(0)))
                .allMatch(row -> row.get("distance_meters").isEmpty());
        assertThat(api.post(plan.path() + "/recompute", "{\"prices\": [{\"costPerKilometer\": 9}]}")
                        .refused(400))
                .contains("no distances");
    }

    @Test
    void aRowHasWhatWasAskedPlannedAndDone() throws IOException {
        PlanHandle plan = PlanHandle.store(
                api,
                SmallTown.ORIGIN + "&fleet=" + fleet,
                SmallTown.solved("""
                'vehicles':[{'id':1,@depot,'capacity':[9],%s}],
                'jobs':[{'id':1,@1,'service':60,'delivery':[4],'description':'=1+1','time_windows':[[300,900]]},{'id':2,@2,'delivery':[1]}],%s""".formatted(SmallTown.steps(1), SmallTown.MATRICES))
                        .both());
        plan.report(0, PlanHandle.report("DEPARTED", "08:12:00", "'shipmentIndex': 0, 'note': '@door'"))
                .expect(200);

        assertThat(rows("visits").get(0).toMap())
                .containsAllEntriesOf(Map.of(
                        "plan_id",
                        plan.id(),
                        "shipment_label",
                        "'=1+1",
                        "latitude",
                        "50.02",
                        "window_end",
                        "2026-06-02T08:15:00.000000Z",
                        "planned_start",
                        "2026-06-02T08:10:00.000000Z",
                        "actual_start",
                        "",
                        "actual_end",
                        "2026-06-02T08:12:00.000000Z",
                        "state",
                        "SUCCEEDED",
                        "travel_seconds",
                        "600",
                        "load_demands",
                        "{\"amount_0\":-4}"));
        assertThat(rows("orders")).map(row -> row.get("stage")).containsExactly("DONE", "UNASSIGNED");
        assertThat(rows("reports")).map(row -> row.get("note")).containsExactly("'@door");
        assertThat(rows("routes")).map(row -> row.get("total_cost")).containsExactly("1200.0");
        assertThat(api.get("/v1/extract/orders?fleet=" + fleet).raw().asString())
                .contains("\"shipment_label\":\"=1+1\"");
    }

    @Test
    void aCursorThatWouldLeaveGapsIsRefused() {
        String cursor = api.get("/v1/extract/plans?fleet=" + fleet).header("Routebook-Cursor");

        assertThat(api.get("/v1/extract/plans?after=" + cursor).refused(410)).contains("other fleets");
        assertThat(api.get("/v1/extract/plans?fleet=" + fleet + "&after=" + cursor.replaceFirst("\\.", ".1"))
                        .refused(400))
                .contains("after");
        assertThat(api.get("/v1/extract/stops").refused(404)).contains("visits");
    }

    private PlanHandle store(Object plan) {
        return PlanHandle.store(api, "fleet=" + fleet, plan);
    }

    private List<CSVRecord> rows(String table) throws IOException {
        return api.get("/v1/extract/" + table + "?format=csv&fleet=" + fleet).rows();
    }

    private static VroomFiles oneStop() {
        return SmallTown.solved(
                "'vehicles':[{'id':1,@depot,%s}],'jobs':[{'id':1,@1}]".formatted(SmallTown.steps(1)), false);
    }
}
