package dev.routebook.acceptance.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.routebook.acceptance.harness.Database;
import dev.routebook.acceptance.harness.Launch;
import dev.routebook.acceptance.harness.Service;
import dev.routebook.domain.fixtures.PlanGenerator;
import dev.routebook.domain.plan.Plan;
import dev.routebook.testing.Api;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RetentionIT {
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
            Api api = new Api(keeper::api);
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

            // Events expire as fast as plans do here, so the test keeps a copy.
            String cursor = api.read("/v1/events?pageSize=1").get("cursor").asText();
            database.query("""
                    create table told (json jsonb);
                    create function tell() returns trigger language plpgsql as 'begin insert into told values (new.json::jsonb); return null; end';
                    create trigger tell after insert on event for each row execute function tell()""");

            try (Service one = sweeper(database).spawn();
                    Service other = sweeper(database).spawn()) {
                one.awaitReady();
                other.awaitReady();
                await().until(() -> database.query(
                                "select (select count(*) from plan_document) + (select count(*) from revision)")
                        .equals("0"));
                assertThat(api.read("/v1/plans").get("plans")).isEmpty();
                await().until(() -> database.query(
                                "select count(*) from told where json @> '{\"data\": {\"byRetention\": true}}'")
                        .equals("26"));
                assertThat(api.get("/v1/events?after=" + cursor).problem()).isEqualTo("cursor-expired");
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

    private static Launch sweeper(Database database) {
        return Service.launch()
                .database(database)
                .env("ROUTEBOOK_RETENTION", "1s")
                .env("ROUTEBOOK_SWEEP_INTERVAL", "1s");
    }
}
