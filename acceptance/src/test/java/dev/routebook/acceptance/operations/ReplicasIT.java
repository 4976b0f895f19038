package dev.routebook.acceptance.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.contains;

import dev.routebook.acceptance.harness.Database;
import dev.routebook.acceptance.harness.Service;
import org.junit.jupiter.api.Test;

class ReplicasIT {
    @Test
    void twoReplicasStartedAtOnceAreOneServiceAndOutliveEachOther() throws Exception {
        Database empty = Database.fresh();
        try (Service first = Service.launch().database(empty).spawn();
                Service second = Service.launch().database(empty).spawn()) {
            first.awaitReady();
            second.awaitReady();
            assertThat(empty.query("select bool_and(success) and count(*) = count(distinct version)"
                            + " from flyway_schema_history"))
                    .isEqualTo("t");

            String plan = shareIdempotencyKeys(first, second);
            shareRevisions(plan, first, second);
            second.api().delete("/v1/plans/" + plan).then().statusCode(204);
            new ChangeMix(first, second).runAndVerify(1);

            try (Writers writers = new Writers(first, second)) {
                writers.awaitProgress();
                int retriesBefore = writers.retries();
                first.kill();
                writers.awaitRetryAfter(retriesBefore);
                writers.awaitProgress();
                StoreAudit.assertHoldsExactly(second, writers.finish());
            }
        }
    }

    private static String shareIdempotencyKeys(Service first, Service second) {
        String plan = SamplePlan.store(first, "monday");
        assertThat(SamplePlan.store(second, "monday")).isEqualTo(plan);
        return plan;
    }

    private static void shareRevisions(String plan, Service first, Service second) {
        String route = "/v1/routes/" + second.api().get("/v1/plans/" + plan).path("routes[0].id");
        String tag = second.api().get(route).header("ETag");

        SamplePlan.edit(first, route, tag).then().statusCode(200);

        second.api().get(route + "/revisions").then().body("revisions.revision", contains(2, 1));
        SamplePlan.edit(second, route, tag).then().statusCode(412);
    }
}
