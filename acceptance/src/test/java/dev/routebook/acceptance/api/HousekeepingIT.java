package dev.routebook.acceptance.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.routebook.acceptance.harness.Database;
import dev.routebook.acceptance.harness.Launch;
import dev.routebook.acceptance.harness.Service;
import dev.routebook.domain.fixtures.PlanGenerator;
import dev.routebook.domain.plan.Plan;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Retention, the demo and metrics: what the service does unasked. */
class HousekeepingIT {
    private final Plan plan =
            PlanGenerator.seeded(4).routes(2).visitsPerRoute(3).generate().plan();

    @Test
    void replicasDeleteWhatIsOldAndKeepTheRest() {
        Database database = Database.fresh();
        try (Service keeper = Service.launch()
                .database(database)
                .env("ROUTEBOOK_RETENTION", "30d")
                .env("ROUTEBOOK_SWEEP_INTERVAL", "1s")
                .start()) {
            Api api = new Api(keeper);
            IntStream.range(0, 25)
                    .forEach(i -> api.with("Idempotency-Key", "key-" + i)
                            .post("/v1/plans", plan)
                            .expect(201));
            api.with("If-Match", "*")
                    .put(
                            api.post("/v1/routes", plan.routes().get(0)).header("Location"),
                            plan.routes().get(1))
                    .expect(200);

            database.query(
                    "update idempotency_key set create_time = now() - interval '8 days' where key = 'key-0' returning key");
            await().until(() ->
                    database.query("select count(*) from idempotency_key").equals("24"));
            assertThat(api.read("/v1/routes?pageSize=100").get("routes")).hasSize(51);

            try (Service one = sweeper(database).spawn();
                    Service other = sweeper(database).spawn()) {
                one.awaitReady();
                other.awaitReady();
                await().until(() -> database.query(
                                "select (select count(*) from plan_document) + (select count(*) from revision)")
                        .equals("0"));
                assertThat(api.read("/v1/plans").get("plans")).isEmpty();
                assertThat(one.logs() + other.logs())
                        .contains("Retention deleted")
                        .doesNotContain("ERROR");
            }
        }
    }

    @Test
    void aRetentionWithoutAUnitIsRefusedAtTheStart() {
        assertThat(Service.launch().env("ROUTEBOOK_RETENTION", "30").refusedStart())
                .contains("ROUTEBOOK_RETENTION", "30d");
    }

    @Test
    void theDemoIsStoredOnce() {
        try (Service service = Service.launch().env("ROUTEBOOK_DEMO", "true").start()) {
            service.restart();

            assertThat(new Api(service).read("/v1/plans").get("plans"))
                    .singleElement()
                    .satisfies(demo -> {
                        assertThat(demo.get("hasRequest").asBoolean()).isTrue();
                        assertThat(demo.get("findingCounts")).hasToString("{\"violations\":0,\"warnings\":0}");
                    });
        }
    }

    @Test
    void metricsCountWhatWasStoredFoundAndRefusedUnderBoundedLabels() {
        Map<String, Double> expected = Map.of(
                "routebook_routes_stored_total", 2.0,
                "routebook_visits_stored_total", 6.0,
                "routebook_findings_total{code=\"DUPLICATE_VEHICLE\",severity=\"ERROR\"}", 1.0,
                "routebook_refusals_total{reason=\"contradictory\"}", 1.0,
                "routebook_refusals_total{reason=\"unreadable\"}", 1.0,
                "routebook_use_case_seconds_count{use_case=\"store_plan\"}", 3.0);
        Api api = Api.shared();
        Api keyed = api.with("Idempotency-Key", Api.unique());
        Map<String, Double> before = metrics();

        String path = keyed.post("/v1/plans", plan).header("Location");
        keyed.post("/v1/plans", plan).expect(201);
        api.post("/v1/plans", "{\"routes\": [{}, {}]}").expect(422);
        api.post("/v1/plans", "{").expect(400);
        api.read(path);
        api.get(path + "/request").expect(404);

        Map<String, Double> after = metrics();
        expected.forEach((series, increase) ->
                assertThat(after.get(series) - before.get(series)).as(series).isEqualTo(increase));
        assertThat(after.keySet()).noneMatch(series -> series.matches(".*\\p{XDigit}{8}-\\p{XDigit}{4}-.*"));
    }

    private static Launch sweeper(Database database) {
        return Service.launch()
                .database(database)
                .env("ROUTEBOOK_RETENTION", "1s")
                .env("ROUTEBOOK_SWEEP_INTERVAL", "1s");
    }

    private static Map<String, Double> metrics() {
        return Service.shared()
                .management()
                .accept("text/plain")
                .get("/q/metrics")
                .asString()
                .lines()
                .filter(line -> line.startsWith("routebook_") || line.startsWith("http_server_requests"))
                .collect(Collectors.toMap(
                        line -> line.substring(0, line.lastIndexOf(' ')).replace(",}", "}"),
                        line -> Double.valueOf(line.substring(line.lastIndexOf(' ')))));
    }
}
