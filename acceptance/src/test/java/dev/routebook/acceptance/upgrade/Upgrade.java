package dev.routebook.acceptance.upgrade;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.routebook.acceptance.harness.Database;
import dev.routebook.acceptance.harness.Service;
import dev.routebook.testing.Api;
import dev.routebook.testing.PlanHandle;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;

/** Starts on the dump of a release, and holds what is promised of every one. The tests that change it come last. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
abstract class Upgrade {
    private static final String BEHIND = """
            select (select count(*) from plan_revision where rules_version = 0)
                 + (select count(*) from route where plan_id is null and rules_version = 0)""";

    JsonNode recording;
    Service service;
    Api api;

    private final Release release;

    Upgrade(Release release) {
        this.release = release;
    }

    /** The database that the service starts on. */
    Database asLeftBy(Release earlier) throws IOException {
        return earlier.restore();
    }

    @BeforeAll
    void upgrade() throws IOException {
        recording = release.answers();
        service = Service.launch()
                .database(asLeftBy(release))
                .env("ROUTEBOOK_SWEEP_INTERVAL", "1s")
                .start();
        api = new Api(service::api);
        await().atMost(Duration.ofMinutes(2))
                .until(() -> service.database().query(BEHIND).equals("0"));
    }

    @AfterAll
    void stop() {
        service.close();
    }

    @Test
    @Order(1)
    void everyReleasedReadGivesWhatItGaveApartFromTheStatedCorrections() throws IOException {
        List<String> corrections = new ArrayList<>();
        assertThat(recording.get("reads")).hasSizeGreaterThan(100);
        for (JsonNode read : recording.get("reads")) {
            String path = read.get("path").asText();
            String before = read.get("body").asText();

            Api.Answer answer = api.get(path);

            assertThat(answer.status()).as(path).isEqualTo(read.get("status").asInt());
            List<String> changes = new ArrayList<>();
            if (answer.status() != 200) {
                assertThat(answer.json().get("detail"))
                        .isEqualTo(Api.JSON.readTree(before).get("detail"));
            } else if (!path.matches(".*/(export|response|request).*")) {
                noteChanges(Api.JSON.readTree(before), answer.json(), "", false, changes);
            } else if (path.contains("format=geojson")) {
                noteChanges(Api.JSON.readTree(before), Api.parse(answer.raw().asByteArray()), "", false, changes);
            } else if (path.contains("format=csv")) {
                assertOnlyGainsColumns(before, Release.text(answer.raw()), path);
            } else if (!Release.text(answer.raw()).equals(before)) {
                assertThat(answer.json().isObject())
                        .as("%s is JSON, or the same", path)
                        .isTrue();
                noteChanges(Api.JSON.readTree(before), answer.json(), "", true, changes);
                assertThat(changes).as("what changed in the text of %s", path).isNotEmpty();
            }
            if (read.hasNonNull("etag")) {
                assertTag(read.get("etag").asText(), answer.header("ETag"), path, changes);
            }
            changes.forEach(change -> corrections.add(path + " " + change));
        }
        assertThat(corrections).containsExactlyElementsOf(release.corrections());
    }

    @Test
    @Order(1)
    void aRetryOfWhatTheReleaseStoredStoresNothingMore() {
        assertThat(recording.get("retries")).hasSizeGreaterThanOrEqualTo(5).allSatisfy(retry -> {
            Api caller = api.with("Idempotency-Key", retry.get("key").asText());
            String path = retry.get("path").asText();
            String stored =
                    path.replaceFirst("^(/v1/\\w+).*", "$1/") + retry.get("id").asText();
            JsonNode revision = api.read(stored).get("revision");

            JsonNode answer = caller.post(path, retry.get("body").asText())
                    .expect(retry.path("status").asInt(201));

            assertThat(answer.get("id")).isEqualTo(retry.get("id"));
            assertThat(api.read(stored).get("revision")).isEqualTo(revision);
        });
    }

    /** @param name as its recording gave it */
    PlanHandle plan(String name) {
        JsonNode named = api.read("/v1/plans?name=" + Api.encode(name)).get("plans");
        assertThat(named).as(name).hasSize(1);
        return new PlanHandle(api, api.read("/v1/plans/" + named.at("/0/id").asText()));
    }

    private static void assertOnlyGainsColumns(String before, String now, String path) {
        assertThat(now.split("\r\n", -1))
                .as(path)
                .zipSatisfy(
                        before.split("\r\n", -1),
                        (row, was) -> assertThat(row + ",").startsWith(was + ","));
    }

    /** A correction must refresh a cached copy. Any other tag stays, unless it is of history or the change is stated. */
    private static void assertTag(String before, String now, String path, List<String> changes) {
        assertThat(now.split("[\"-]", -1)[1]).as(path).isEqualTo(before.split("[\"-]", -1)[1]);
        if (!changes.isEmpty()) {
            assertThat(now).as(path).isNotEqualTo(before);
        } else if (!now.equals(before) && !path.contains("?revision=")) {
            changes.add("ETag");
        }
    }

    /** @param isDocument if not, it may have gained fields */
    private static void noteChanges(
            JsonNode before, JsonNode now, String place, boolean isDocument, List<String> changes) {
        if (before.isObject() && now.isObject()) {
            Set<String> names = new LinkedHashSet<>();
            before.fieldNames().forEachRemaining(names::add);
            if (isDocument) {
                now.fieldNames().forEachRemaining(names::add);
            }
            names.forEach(
                    name -> noteChanges(before.path(name), now.path(name), place + "/" + name, isDocument, changes));
        } else if (before.isArray()
                && now.isArray()
                && before.size() == now.size()
                && (!areFindings(now) || spelt(before).equals(spelt(now)))) {
            IntStream.range(0, before.size())
                    .forEach(i -> noteChanges(before.get(i), now.get(i), place + "/" + i, isDocument, changes));
        } else if (!now.toString().equals(before.toString())) {
            changes.add(place + ": " + spelt(before) + " -> " + spelt(now));
        }
    }

    /** Findings go by their codes and paths. */
    private static String spelt(JsonNode value) {
        if (areFindings(value)) {
            return value.valueStream()
                    .map(it -> it.get("code").asText() + " " + it.get("path").asText())
                    .toList()
                    .toString();
        }
        return value.isMissingNode() ? "absent" : value.toString();
    }

    private static boolean areFindings(JsonNode value) {
        return value.isArray() && value.valueStream().allMatch(item -> item.has("severity"));
    }
}
