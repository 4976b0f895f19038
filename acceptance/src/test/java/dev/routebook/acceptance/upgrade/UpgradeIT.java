package dev.routebook.acceptance.upgrade;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.routebook.acceptance.harness.Database;
import dev.routebook.acceptance.harness.Service;
import dev.routebook.testing.Api;
import dev.routebook.testing.PlanHandle;
import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

/** Starts on a dump of what the first release stored. The tests that change it come last. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class UpgradeIT {
    private static JsonNode recording;
    private static Service service;
    private static Api api;

    @BeforeAll
    static void upgrade() throws IOException {
        recording = Api.JSON.readTree(FirstRelease.read("answers.json"));
        Database database = Database.fresh();
        database.query(FirstRelease.read("dump.sql"));
        // Keys expire after a week.
        database.query("update idempotency_key set create_time = now()");
        service = Service.launch()
                .database(database)
                .env("ROUTEBOOK_SWEEP_INTERVAL", "1s")
                .start();
        api = new Api(service::api);
    }

    @AfterAll
    static void stop() {
        service.close();
    }

    @Test
    @Order(1)
    void everyReleasedReadGivesWhatItGave() throws IOException {
        assertThat(recording.get("reads")).hasSizeGreaterThan(100);
        for (JsonNode read : recording.get("reads")) {
            String path = read.get("path").asText();
            String before = read.get("body").asText();

            Api.Answer answer = api.get(path);

            assertThat(answer.status()).as(path).isEqualTo(read.get("status").asInt());
            if (read.hasNonNull("etag")) {
                assertThat(answer.header("ETag"))
                        .as(path)
                        .isEqualTo(read.get("etag").asText());
            }
            if (answer.status() != 200) {
                assertThat(answer.json().get("detail"))
                        .isEqualTo(Api.JSON.readTree(before).get("detail"));
            } else if (path.matches(".*/(export|response|request).*")) {
                assertThat(FirstRelease.text(answer.raw())).as(path).isEqualTo(before);
            } else {
                assertOnlyAdds(Api.JSON.readTree(before), answer.json(), path + " ");
            }
        }
    }

    @Test
    @Order(1)
    void aRetryOfWhatTheReleaseStoredStoresNothingMore() {
        assertThat(recording.get("retries")).hasSize(5).allSatisfy(retry -> {
            Api caller = api.with("Idempotency-Key", retry.get("key").asText());

            assertThat(caller.post(retry.get("path").asText(), retry.get("body").asText())
                            .expect(201)
                            .get("id"))
                    .isEqualTo(retry.get("id"));
        });
    }

    @Test
    @Order(1)
    void oldPlansAndLoneRoutesAreFoundByTheirWords() {
        awaitIndex();

        assertThat(found("cafe order 1")).containsExactly("Café Order 1 PLANNED");
        assertThat(found("lone order 0")).containsExactly("Lone Order 0 PLANNED");
        assertThat(found("wednesday")).anyMatch(order -> order.endsWith("SKIPPED"));
        assertThat(Api.texts(api.read("/v1/plans?q=mon+nor").get("plans"), "name"))
                .containsExactly("Monday north");
    }

    @Test
    @Order(2)
    void anEditedPlanIsAtRevisionOneAsItStoodAndCanBeChangedAndRestored() {
        PlanHandle plan = new PlanHandle(
                api, api.read("/v1/plans/" + recording.at("/retries/2/id").asText()));
        JsonNode response = plan.read("/response");

        plan.empty(0).expect(200);
        plan.restore(1).expect(200);

        assertThat(plan.stored().get("status").asText()).isEqualTo("ACTIVE");
        assertThat(Api.texts(plan.read("/revisions").get("revisions"), "cause"))
                .containsExactly("RESTORE", "REPLACE", "CREATE");
        assertThat(plan.read("/response")).isEqualTo(response);
        assertThat(plan.read("?revision=1")).isEqualTo(plan.stored());
        assertThat(Api.texts(api.read(plan.routePath(0) + "/revisions").get("revisions"), "revision"))
                .containsExactly("4", "3", "2", "1");
    }

    @Test
    @Order(3)
    void indexingHoldsUpNoStartAndGoesOnWhereItWasCutOff() throws SQLException {
        awaitIndex();
        Database database = service.database();
        database.query("update route set order_words = null; update plan set words_pending = true");

        try (Connection blocker = database.connect();
                Statement sql = blocker.createStatement()) {
            blocker.setAutoCommit(false);
            sql.execute("update plan set words_pending = true where name = 'Monday north'");
            await().atMost(Duration.ofMinutes(1)).until(() -> !found("cafe").isEmpty());
            service.kill();
            service.restart();

            assertThat(found("cafe")).isNotEmpty();
            assertThat(found("monday")).isEmpty();
        }
        awaitIndex();
        assertThat(found("monday order 0")).containsExactly("Monday Order 0 PLANNED");
    }

    private static void awaitIndex() {
        await().atMost(Duration.ofMinutes(1))
                .until(() -> service.database()
                        .query("select count(*) from plan where words_pending")
                        .equals("0"));
    }

    private static List<String> found(String words) {
        return api.readAll("/v1/orders?q=" + Api.encode(words), "orders").stream()
                .map(order -> order.get("shipmentLabel").asText() + " "
                        + order.get("state").asText())
                .toList();
    }

    private static void assertOnlyAdds(JsonNode before, JsonNode now, String place) {
        if (before.isObject()) {
            before.properties()
                    .forEach(field ->
                            assertOnlyAdds(field.getValue(), now.path(field.getKey()), place + "/" + field.getKey()));
        } else if (before.isArray()) {
            assertThat(now).as(place).hasSameSizeAs(before);
            IntStream.range(0, before.size()).forEach(i -> assertOnlyAdds(before.get(i), now.get(i), place + "/" + i));
        } else {
            assertThat(now.toString()).as(place).isEqualTo(before.toString());
        }
    }
}
