package dev.routebook.api;

import static dev.routebook.domain.fixtures.RouteBuilder.startingAt;
import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.is;

import com.fasterxml.jackson.databind.JsonNode;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.route.Route;
import dev.routebook.rest.problem.ProblemType;
import dev.routebook.testing.Api;
import dev.routebook.testing.Repository;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class ProblemsTest {
    private static final String NO_ID = "00000000-0000-7000-8000-000000000000";

    private final Api api = Api.underTest();
    private final Route route = startingAt("08:00").drive(10).visit(5).drive(10).end();

    @Test
    void theManualExplainsEveryTypeUnderItsStatus() throws IOException {
        assertThat(Files.readAllLines(Repository.file("docs/api.md")))
                .filteredOn(line -> line.matches("\\| \\d{3} \\| `.*"))
                .map(line -> line.replaceFirst("\\| (\\d+) \\| `([a-z-]+)` \\| .+", "$1 urn:routebook:problem:$2"))
                .containsExactlyElementsOf(Arrays.stream(ProblemType.values())
                        .map(type -> type.status() + " " + type.uri())
                        .toList());
    }

    @Test
    void problemsOfOneStatusDifferByType() {
        String path = api.post("/v1/routes", route).header("Location");
        Api keyed = api.with("Idempotency-Key", Api.unique());
        JsonNode plan = keyed.post("/v1/plans", Plan.of(List.of(route))).expect(201);

        assertThat(api.post("/v1/plans", "{").problem()).isEqualTo("unreadable-body");
        assertThat(api.get("/v1/plans?pageSize=0").problem()).isEqualTo("invalid-parameter");
        assertThat(api.post(path + "/reschedule", "{\"visitIndex\": 7, \"endTime\": \"2026-06-02T14:00:00Z\"}")
                        .problem())
                .isEqualTo("impossible-report");
        assertThat(api.get("/v1/plans/" + NO_ID).problem()).isEqualTo("not-found");
        assertThat(api.put(path, route).problem()).isEqualTo("condition-required");
        assertThat(api.with("If-Match", "\"9\"").put(path, route).problem()).isEqualTo("stale-revision");
        assertThat(api.post("/v1/plans", "{\"routes\": [{}, {}]}").problem()).isEqualTo("contradiction");
        assertThat(api.delete("/v1/routes/" + plan.at("/routes/0/id").asText()).problem())
                .isEqualTo("route-in-plan");
        assertThat(keyed.post("/v1/routes", route).problem()).isEqualTo("key-reused");
        api.delete("/v1/plans/" + plan.get("id").asText()).expect(204);
        assertThat(keyed.post("/v1/plans", Plan.of(List.of(route))).problem()).isEqualTo("key-spent");
    }

    @Test
    void whatIsNoIdNamesNothing() {
        assertThat(api.get("/v1/plans/latest").refused(404)).contains("There is no plan \"latest\"");
        assertThat(api.get("/v1/routes/1-1-1-1-1").refused(404)).contains("There is no route");
    }

    @Test
    void anUnknownPathOrMethodIsAProblemToo() {
        given().get("/v1/vans")
                .then()
                .statusCode(404)
                .contentType("application/problem+json")
                .body("type", is("urn:routebook:problem:unknown-path"));
        given().patch("/v1/plans")
                .then()
                .statusCode(405)
                .contentType("application/problem+json")
                .body("type", is("urn:routebook:problem:method-not-allowed"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            used=            | used must be one of false, true, but is "".
            pageSize=        | pageSize must be a whole number from 1, but is "".
            pageSize=0       | pageSize must be a whole number from 1, but is "0".
            pageSize=-1      | pageSize must be a whole number from 1, but is "-1".
            pageSize=1001    | pageSize must lie between 1 and 1000, but is 1001.
            used=true;tag=a  | used must be one of false, true, but is "true;tag=a".
            PageSize=1       | "PageSize" isn't a parameter of this call. It takes planId, tag, vehicleLabel
            """)
    void aParameterIsReadAsItWasSent(String query, String detail) {
        assertThat(api.get("/v1/routes?" + query).refused(400)).startsWith(detail);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
PATCH  | /v1/plans           | GET, HEAD, OPTIONS, POST
PUT    | /v1/plans/7         | DELETE, GET, HEAD, OPTIONS, PATCH
GET    | /v1/plans/7/restore | OPTIONS, POST
DELETE | /v1/stats/          | GET, HEAD, OPTIONS
POST   | /statistics         | GET, HEAD, OPTIONS
""")
    void aWrongMethodIsToldTheRightOnes(String method, String path, String allowed) {
        given().request(method, path).then().statusCode(405).header("Allow", allowed);
    }

    @Test
    void anEmptyValueIsNotAnAbsentOne() {
        String tag = Api.unique();
        String path = api.post(
                        "/v1/routes?tag=" + tag,
                        startingAt("08:00").vehicle(0, "").drive(5).end())
                .header("Location");
        api.post(
                        "/v1/routes?tag=" + tag,
                        startingAt("08:00").vehicle(0, "Van 1").drive(5).end())
                .expect(201);

        assertThat(Api.texts(api.read("/v1/routes?vehicleLabel=&tag=" + tag).get("routes"), "vehicleLabel"))
                .containsExactly("");
        api.post("/v1/routes?tag=", route).expect(400);
        api.with("Idempotency-Key", "").post("/v1/routes", route).expect(400);
        api.with("If-Match", "").post(path + "/recompute", null).expect(412);
    }
}
