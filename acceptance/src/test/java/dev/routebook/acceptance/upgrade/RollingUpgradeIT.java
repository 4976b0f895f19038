package dev.routebook.acceptance.upgrade;

import static dev.routebook.domain.fixtures.Edit.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.routebook.acceptance.harness.Database;
import dev.routebook.acceptance.harness.Service;
import dev.routebook.domain.fixtures.PlanGenerator;
import dev.routebook.domain.fixtures.RequestJson;
import dev.routebook.domain.fixtures.SolvedPlan;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.route.Route;
import dev.routebook.testing.Api;
import dev.routebook.testing.PlanHandle;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** A replica of the first release goes on working while a newer one migrates their database and changes its plans. */
class RollingUpgradeIT {
    private static final SolvedPlan DAY =
            PlanGenerator.seeded(8).routes(4).visitsPerRoute(3).generate();

    private static Service release;
    private static Service upgraded;
    private static Api api;

    @BeforeAll
    static void upgradeBesideTheRelease() {
        Database database = Database.fresh();
        release = FirstRelease.start(database);
        upgraded = Service.launch()
                .database(database)
                .env("ROUTEBOOK_SWEEP_INTERVAL", "1s")
                .spawn();
        api = new Api(upgraded::api);
        // Its statements are then prepared on the old schema, and its writes meet the migration.
        await().atMost(Duration.ofMinutes(3)).until(() -> {
            useEveryCallOfTheRelease();
            return database.query("select max(version) from flyway_schema_history")
                            .compareTo("1")
                    > 0;
        });
        upgraded.awaitReady();
    }

    @AfterAll
    static void stop() {
        Stream.of(release, upgraded).filter(Objects::nonNull).forEach(Service::close);
    }

    @Test
    void theReleaseGoesOnWorking() {
        useEveryCallOfTheRelease();

        assertThat(release.logs()).doesNotContain("ERROR");
    }

    @Test
    void eachReadsWhatTheOtherWroteAndTheHistoryHasBoth() {
        PlanHandle plan = storedByTheRelease(DAY.plan());
        List<JsonNode> responses = new ArrayList<>(List.of(plan.read("/response")));
        List<Runnable> changes = List.of(
                () -> relabelThrough(release, plan, 0, ""),
                () -> api.put(plan.path() + "/request", RequestJson.of(DAY.request()))
                        .expect(200),
                () -> plan.empty(1).expect(200),
                () -> relabelThrough(release, plan, 2, "Night owl"),
                () -> plan.restore(2).expect(200),
                () -> relabelThrough(release, plan, 3, "Straggler"));

        for (Runnable change : changes) {
            change.run();
            responses.add(plan.read("/response"));
            readThroughTheRelease(plan);
            assertThat(Api.parse(release.api().get(plan.path() + "/response").asByteArray()))
                    .isEqualTo(plan.read("/response"));
        }

        assertThat(Api.texts(plan.read("/revisions").get("revisions"), "cause"))
                .containsExactly("REPLACE", "RESTORE", "REPLACE", "REPLACE", "ATTACH_REQUEST", "REPLACE", "CREATE");
        assertThat(IntStream.rangeClosed(1, 7).mapToObj(revision -> plan.read("/response?revision=" + revision)))
                .containsExactlyElementsOf(responses);
        await().atMost(Duration.ofMinutes(1))
                .until(() -> api.read("/v1/orders?q=straggler&planId=" + plan.id())
                                .get("orders")
                                .size()
                        == 1);
    }

    @Test
    void theReleaseSeesEveryUnusedRouteOfANewPlan() {
        PlanHandle plan = PlanHandle.store(
                api,
                "",
                Plan.of(IntStream.range(0, 100)
                        .mapToObj(index -> Route.unused(index, "Van " + index))
                        .toList()));

        assertThat(Api.parse(release.api().get(plan.path() + "/response").asByteArray()))
                .isEqualTo(plan.read("/response"));
    }

    @Test
    void editsThroughBothAtOnceEachMakeOneRevisionOfOneRoute() throws Exception {
        PlanHandle plan = storedByTheRelease(DAY);

        Api.atOnce(4, position -> {
            IntStream.range(0, 5)
                    .forEach(turn -> relabelThrough(
                            (position + turn) % 2 == 0 ? release : upgraded, plan, position, "Turn " + turn));
            return null;
        });

        assertThat(plan.read().get("revision").asInt()).isEqualTo(21);
        assertThat(plan.read("/revisions").get("revisions"))
                .filteredOn(entry -> entry.get("revision").asInt() > 1)
                .hasSize(20)
                .allSatisfy(entry -> {
                    int revision = entry.get("revision").asInt();
                    assertThat(entry.get("routeIds")).hasSize(1);
                    assertThat(plan.read("?revision=" + revision).get("routes").findValues("revision").stream()
                                    .mapToInt(JsonNode::asInt)
                                    .sum())
                            .isEqualTo(4 + revision - 1);
                });
    }

    private static void useEveryCallOfTheRelease() {
        PlanHandle plan = storedByTheRelease(DAY);
        relabelThrough(release, plan, 0, "Relabelled");
        readThroughTheRelease(plan);
        release.api().delete(plan.path()).then().statusCode(204);
        String lone = release.api()
                .body(Api.bytes(DAY.plan().routes().get(0)))
                .post("/v1/routes")
                .then()
                .statusCode(201)
                .extract()
                .header("Location");
        release.api()
                .header("If-Match", "*")
                .body(Api.bytes(DAY.plan().routes().get(1)))
                .put(lone)
                .then()
                .statusCode(200);
        release.api().delete(lone).then().statusCode(204);
    }

    private static void readThroughTheRelease(PlanHandle plan) {
        Stream.of(
                        plan.path(),
                        plan.path() + "/export?format=csv",
                        plan.routePath(1),
                        plan.routePath(1) + "/revisions",
                        plan.routePath(0) + "?revision=1",
                        "/v1/plans",
                        "/v1/routes",
                        "/v1/visits?shipmentLabel=Order 1",
                        "/v1/stats?groupBy=day")
                .forEach(path -> release.api().get(path).then().statusCode(200));
    }

    private static PlanHandle storedByTheRelease(Object plan) {
        return new PlanHandle(
                api,
                Api.parse(release.api()
                        .header("Idempotency-Key", Api.unique())
                        .body(Api.bytes(plan))
                        .post("/v1/plans")
                        .then()
                        .statusCode(201)
                        .extract()
                        .asByteArray()));
    }

    private static void relabelThrough(Service replica, PlanHandle plan, int position, String label) {
        Route route = with(DAY.plan().routes().get(position), "visits/0/visitLabel", label);
        replica.api()
                .header("If-Match", "*")
                .body(Api.bytes(route))
                .put(plan.routePath(position))
                .then()
                .statusCode(200);
    }
}
