package dev.routebook.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.routebook.testing.Api;
import dev.routebook.testing.Envelope;
import dev.routebook.testing.Repository;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class ExportsTest {
    private final Api api = Api.underTest();
    private JsonNode plan;
    private String planPath;
    private String routePath;

    @BeforeEach
    void storeTheExample() {
        plan = api.post("/v1/plans?name=" + Api.encode("../Köln \"Süd\"\r\nX: y"), Repository.file("examples/day.json"))
                .expect(201);
        planPath = "/v1/plans/" + plan.get("id").asText();
        routePath = "/v1/routes/" + plan.at("/routes/0/id").asText();
    }

    @ParameterizedTest
    @CsvSource({"json, application/json", "csv, text/csv", "geojson, application/geo+json", "gpx, application/gpx+xml"})
    void eachFormatHasItsMediaTypeAndASafeFileName(String format, String mediaType) {
        Api.Answer ofPlan = api.get(planPath + "/export?format=" + format);
        Api.Answer ofRoute = api.get(routePath + "/export?format=" + format);

        assertThat(ofPlan.header("Content-Type")).startsWith(mediaType);
        assertThat(ofPlan.header("Content-Disposition"))
                .isEqualTo("attachment; filename=\"Koln-Sud-X-y." + format
                        + "\"; filename*=UTF-8''K%C3%B6ln-S%C3%BCd-X-y." + format);
        assertThat(ofPlan.raw().asString()).contains("Order 4711", "Van 4");
        assertThat(ofRoute.header("Content-Disposition")).isEqualTo("attachment; filename=\"Van-1." + format + "\"");
        assertThat(ofRoute.raw().asString()).contains("Order 4711").doesNotContain("Van 4");
    }

    @Test
    void aSpreadsheetKeepsTheClockThatWasAskedFor() {
        assertThat(api.get(routePath + "/export?format=csv&timeZone=America/Chicago")
                        .raw()
                        .asString())
                .contains("08:29:35");
    }

    @Test
    void aSpreadsheetHasTheRowsThatWereAskedFor() throws IOException {
        assertThat(kinds(planPath, "")).containsOnly("pickup", "delivery");
        assertThat(kinds(planPath, "&include=skipped,ends,breaks"))
                .containsOnly("pickup", "delivery", "skipped", "start", "end", "break")
                .isEqualTo(kinds(planPath, "&include=BREAKS&include=ends,%20skipped"));
        assertThat(kinds(routePath, "&include=skipped,ends"))
                .startsWith("start")
                .endsWith("end");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            format=csv&include=ends,rests | one of breaks, details, ends, skipped, but is "rests"
            format=csv&include=           | one of breaks, details, ends, skipped, but is ""
            include=skipped               | needs format=csv
            """)
    void rowsThatCannotBeGivenAreRefused(String query, String cause) {
        assertThat(api.get(planPath + "/export?" + query).refused(400)).contains("include", cause);
        assertThat(api.get(routePath + "/export?" + query).refused(400)).contains("include", cause);
    }

    @Test
    void theSolverGetsWholeSecondsAndTheCostsThatGoWithThem() {
        api.post(routePath + "/reschedule", "{\"visitIndex\": 1, \"startTime\": \"2026-06-02T13:54:35.9Z\"}")
                .expect(200);

        String export = api.read(planPath + "/export").toString();

        assertThat(export).contains("2026-06-02T13:54:35Z").doesNotContainPattern("\\.\\d+[sZ]\"");
        assertThat(api.read(routePath + "/export"))
                .isEqualTo(Api.parse(Api.bytes(export)).at("/routes/0"));
        JsonNode again = api.post(
                        "/v1/plans", Envelope.of(api.read(planPath + "/request").toString(), export))
                .expect(201);
        assertThat(Api.texts(again.get("findings"), "code")).containsExactly("TIME_WINDOW", "TIME_WINDOW");
    }

    @Test
    void aZipIsForPlansAndPostsBackAsTheSamePlan() {
        String again = api.post(
                        "/v1/plans",
                        api.get(planPath + "/export?format=zip").raw().asByteArray())
                .header("Location");

        assertThat(api.read(again + "/response")).isEqualTo(api.read(planPath + "/response"));
        assertThat(api.read(again + "/request")).isEqualTo(api.read(planPath + "/request"));
        assertThat(api.get(routePath + "/export?format=zip").refused(400)).contains("csv, geojson, gpx, json");
    }

    private List<String> kinds(String path, String query) throws IOException {
        return api.get(path + "/export?format=csv" + query).rows().stream()
                .map(row -> row.get("kind"))
                .toList();
    }
}
