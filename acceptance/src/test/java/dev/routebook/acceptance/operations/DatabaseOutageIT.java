package dev.routebook.acceptance.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.matchesPattern;

import dev.routebook.acceptance.harness.Database;
import dev.routebook.acceptance.harness.Postgres;
import dev.routebook.acceptance.harness.Service;
import io.restassured.response.Response;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class DatabaseOutageIT {
    @Test
    void callsGet503AndReadinessFailsUntilTheDatabaseIsBack() throws IOException {
        try (Postgres postgres = Postgres.startOwn();
                Service service =
                        Service.launch().database(postgres.newDatabase()).start()) {
            String before = SamplePlan.store(service, "before");

            postgres.stop();

            for (Response refusal : List.of(
                    service.api().get("/v1/plans/" + before),
                    service.api().get("/v1/plans/" + before + "/response"),
                    service.api().get("/v1/routes"),
                    service.api().get("/v1/stats"),
                    service.api().delete("/v1/plans/" + before),
                    SamplePlan.post(service, "during"))) {
                refusal.then()
                        .statusCode(503)
                        .header("Retry-After", matchesPattern("\\d+"))
                        .contentType("application/problem+json");
                assertThat(refusal.asString()).doesNotContain("Exception", "jdbc");
            }
            service.management().get("/q/health/ready").then().statusCode(503);
            service.management().get("/q/health/live").then().statusCode(200);
            assertThat(service.management().get("/q/metrics").asString())
                    .containsPattern("routebook_refusals_total\\{[^}]*unavailable[^}]*} [1-9]");

            postgres.start();

            await().atMost(Duration.ofMinutes(1))
                    .until(() -> service.management().get("/q/health/ready").statusCode() == 200);
            String after = SamplePlan.store(service, "after");
            StoreAudit.assertHoldsExactly(service, Map.of("before", before, "after", after));
        }
    }

    @Test
    void aConnectionLostWhileRoutesAreWrittenGets503AndTheRetrySucceeds() throws IOException {
        Database database = Database.fresh();
        try (Service service = Service.launch().database(database).start()) {
            database.query("""
                    create function hang_up() returns trigger language plpgsql as $$
                    begin perform pg_terminate_backend(pg_backend_pid()); return new; end $$;
                    create trigger hang_up before insert on route for each row execute function hang_up()""");

            SamplePlan.post(service, "interrupted").then().statusCode(503);

            database.query("drop trigger hang_up on route");
            StoreAudit.assertHoldsExactly(service, Map.of("interrupted", SamplePlan.store(service, "interrupted")));
        }
    }

    @Test
    void aWrongPasswordIsExplainedWithoutAStackTrace() {
        Database database = Database.fresh();

        String output = Service.launch()
                .database(new Database(database.jdbcUrl(), database.username(), "mistyped"))
                .refusedStart();

        assertThat(output)
                .contains("password authentication failed", "QUARKUS_DATASOURCE_PASSWORD")
                .doesNotContain("\tat ", "mistyped");
    }
}
