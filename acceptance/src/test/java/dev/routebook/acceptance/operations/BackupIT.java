package dev.routebook.acceptance.operations;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.routebook.acceptance.harness.Database;
import dev.routebook.acceptance.harness.Launch;
import dev.routebook.acceptance.harness.Postgres;
import dev.routebook.acceptance.harness.Scratch;
import dev.routebook.acceptance.harness.Service;
import dev.routebook.testing.Api;
import dev.routebook.testing.FeedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/** A backup that was taken while clients stored, edited and reported restores to a store of one moment. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class BackupIT {
    private final Path backup = Scratch.folder().resolve("routebook.backup");
    private BusyDay day;
    private String cursorBefore;
    private String cursorAfter;
    private String extractBefore;
    private String extractAfter;
    private String firstPlan;
    private Map<String, String> everyPlan;

    @BeforeAll
    void backUpUnderLoad() throws Exception {
        Launch launch = Service.launch().embeddedDatabase(Postgres.dataDirectory());
        try (Service service = launch.start()) {
            Api api = new Api(service::api);
            firstPlan = SamplePlan.store(service, "first");
            cursorBefore = new FeedReader(api, "").cursor();
            extractBefore = api.get("/v1/extract/plans").header("Routebook-Cursor");
            try (BusyDay busy = new BusyDay(api);
                    Writers writers = new Writers(service)) {
                day = busy;
                day.awaitProgress();
                writers.awaitProgress();

                launch.run("backup", backup).orFail();

                writers.awaitProgress();
                everyPlan = writers.finish();
            }
            cursorAfter = new FeedReader(api, "").cursor();
            extractAfter = api.get("/v1/extract/plans").header("Routebook-Cursor");
        }
    }

    @Test
    void onlyItsOwnerCanReadIt() throws IOException {
        assertThat(Files.getPosixFilePermissions(backup)).isEqualTo(PosixFilePermissions.fromString("rw-------"));
    }

    @Test
    void itFillsANewEmbeddedStore() throws IOException {
        Launch launch = Service.launch().embeddedDatabase(Postgres.dataDirectory());

        launch.run("restore", backup).orFail();

        try (Service service = launch.start()) {
            assertIsOfOneMoment(service);
        }
    }

    @Test
    void itFillsAnExternalStoreThatHasBeenStartedOn() throws IOException {
        Launch launch = Service.launch().database(Database.fresh());
        try (Service service = launch.start()) {
            service.stop();

            launch.run("restore", backup).orFail();

            service.restart();
            assertIsOfOneMoment(service);
        }
    }

    private void assertIsOfOneMoment(Service service) throws IOException {
        Api api = new Api(service::api);
        List<JsonNode> events = new FeedReader(api, "").from(cursorBefore).catchUp();
        Map<String, String> told = events.stream()
                .filter(event -> event.get("type").asText().endsWith("plan.stored"))
                .map(event -> event.get("data"))
                .filter(plan -> plan.path("name").asText().startsWith("plan-"))
                .collect(toMap(
                        plan -> plan.get("name").asText(),
                        plan -> plan.get("planId").asText()));
        assertThat(told).hasSizeBetween(12, everyPlan.size() - 1);
        assertThat(everyPlan).containsAllEntriesOf(told);

        assertThat(api.get("/v1/extract/plans?after=" + extractBefore).raw().asString())
                .contains(told.values())
                .doesNotContain(firstPlan);
        day.assertGoesOnIn(api, events);
        day.deleteIn(api);

        told.put("first", firstPlan);
        told.forEach((key, id) -> assertThat(SamplePlan.store(service, key)).isEqualTo(id));
        StoreAudit.assertHoldsExactly(service, told);
        assertThat(api.get("/v1/events?after=" + cursorAfter).refused(410)).contains("newer than the backup");
        assertThat(api.get("/v1/extract/plans?after=" + extractAfter).refused(410))
                .contains("newer than the backup");
    }
}
