package dev.routebook.acceptance.upgrade;

import static dev.routebook.domain.fixtures.Edit.with;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.routebook.acceptance.harness.Command;
import dev.routebook.acceptance.harness.Database;
import dev.routebook.acceptance.harness.Service;
import dev.routebook.domain.fixtures.PlanGenerator;
import dev.routebook.domain.fixtures.Prerequisites;
import dev.routebook.domain.fixtures.RouteBuilder;
import dev.routebook.domain.fixtures.SolvedPlan;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.recompute.Recompute;
import dev.routebook.domain.route.Route;
import dev.routebook.testing.Api;
import io.restassured.response.Response;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;

/**
 * Has the first release fill a database, and records its dump and its answers for {@link UpgradeIT}. It runs only when
 * it is named, with a {@code pg_dump} on the PATH that is as new as the embedded server.
 */
class FirstReleaseRecording {
    private final Database database = Database.fresh();
    private final ObjectNode recording = Api.JSON.createObjectNode();
    private Service release;

    @Test
    void recordItsDumpAndItsAnswers() throws IOException {
        try (Service started = FirstRelease.start(database)) {
            release = started;
            fill();
            for (String path : everyRead()) {
                Response answer = release.api().urlEncodingEnabled(false).get(path);
                recording
                        .withArray("reads")
                        .addObject()
                        .put("path", path)
                        .put("status", answer.statusCode())
                        .put("etag", answer.header("ETag"))
                        .put("body", FirstRelease.text(answer));
            }
        }
        String dump = Command.runWith(
                        Map.of("PGPASSWORD", database.password()),
                        Prerequisites.program("pg_dump"),
                        "--inserts",
                        "--no-owner",
                        "--username=" + database.username(),
                        database.jdbcUrl().replace("jdbc:", ""))
                .orFail();
        // Lines for psql itself would stop JDBC.
        write("dump.sql", dump.replaceAll("(?m)^\\\\(un)?restrict .*\n", ""));
        write("answers.json", recording.toString());
    }

    private void fill() {
        SolvedPlan monday = day(1, "Monday ");
        store("/v1/plans?name=Monday+north&tag=north", "monday", monday);

        Plan tuesday = day(2, "Café ").plan();
        String edited = routePath(store("/v1/plans?name=Tuesday&tag=south", "tuesday", tuesday), 0);
        put(edited, with(tuesday.routes().get(0), "vehicleLabel", "Spare van"));
        delay(edited, tuesday.routes().get(0));

        SolvedPlan wednesday = day(3, "Wednesday ");
        Plan skipping = new Recompute(wednesday.request())
                .replacing(wednesday.plan(), 2, RouteBuilder.unused(2, "Wednesday Van 2"));
        JsonNode late =
                store("/v1/plans?name=Wednesday&tag=north", "wednesday", new SolvedPlan(skipping, wednesday.request()));
        delay(routePath(late, 0), skipping.routes().get(0));
        put(routePath(late, 1), RouteBuilder.unused(1, "Wednesday Van 1"));

        Route lone = day(4, "Lone ").plan().routes().get(0);
        delay(
                "/v1/routes/"
                        + store("/v1/routes?tag=north", "lone", lone).get("id").asText(),
                lone);
        store("/v1/routes", "idle", RouteBuilder.unused(7, "Idle van"));
    }

    private List<String> everyRead() {
        List<String> paths = new ArrayList<>(List.of(
                "/v1/plans",
                "/v1/plans?tag=north&orderBy=vehicleStartTime",
                "/v1/plans?name=Tuesday",
                "/v1/routes",
                "/v1/routes?used=false",
                "/v1/routes?finding=VIOLATION",
                "/v1/routes?from=2025-03-02&to=2025-03-03",
                "/v1/visits?shipmentLabel=" + Api.encode("Café Order 1"),
                "/v1/stats",
                "/v1/stats?groupBy=day&timeZone=America/Chicago",
                "/v1/stats?groupBy=vehicle",
                "/v1/stats?groupBy=tag"));
        paths.add("/v1/routes?pageSize=4&pageToken="
                + release.api().get("/v1/routes?pageSize=4").path("nextPageToken"));
        for (String id : release.api().get("/v1/plans").jsonPath().getList("plans.id", String.class)) {
            Stream.of("", "/response", "/request", "/diff/" + id).forEach(rest -> paths.add("/v1/plans/" + id + rest));
            Stream.of("json", "csv", "geojson", "gpx")
                    .forEach(format -> paths.add("/v1/plans/" + id + "/export?format=" + format));
        }
        paths.add("/v1/plans/" + recording.at("/retries/0/id").asText() + "/export?format=zip");
        for (String id : release.api().get("/v1/routes").jsonPath().getList("routes.id", String.class)) {
            Stream.of(
                            "",
                            "?revision=1",
                            "?revision=2",
                            "/revisions",
                            "/diff",
                            "/timeline",
                            "/state?at=2025-03-02T08:00:00Z",
                            "/export?format=csv&revision=1")
                    .forEach(rest -> paths.add("/v1/routes/" + id + rest));
        }
        return paths;
    }

    private static SolvedPlan day(int number, String prefix) {
        return PlanGenerator.seeded(number)
                .routes(3)
                .visitsPerRoute(4)
                .day(LocalDate.of(2025, 3, number))
                .labelPrefix(prefix)
                .generate();
    }

    private JsonNode store(String path, String key, Object content) {
        byte[] body = Api.bytes(content);
        JsonNode stored = Api.parse(release.api()
                .urlEncodingEnabled(false)
                .header("Idempotency-Key", key)
                .body(body)
                .post(path)
                .then()
                .statusCode(201)
                .extract()
                .asByteArray());
        recording
                .withArray("retries")
                .addObject()
                .put("path", path)
                .put("key", key)
                .put("body", new String(body, UTF_8))
                .set("id", stored.get("id"));
        return stored;
    }

    private void put(String path, Route route) {
        release.api()
                .header("If-Match", "*")
                .body(Api.bytes(route))
                .put(path)
                .then()
                .statusCode(200);
    }

    private void delay(String path, Route route) {
        release.api()
                .body("{\"visitIndex\": 0, \"startTime\": \""
                        + route.visitStart(0).plusSeconds(3 * 3600) + "\"}")
                .post(path + "/reschedule")
                .then()
                .statusCode(200);
    }

    private static String routePath(JsonNode plan, int position) {
        return "/v1/routes/" + plan.at("/routes/" + position + "/id").asText();
    }

    private static void write(String name, String text) throws IOException {
        Files.createDirectories(FirstRelease.recorded(name).getParent());
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(FirstRelease.recorded(name)))) {
            out.write(text.getBytes(UTF_8));
        }
    }
}
