package dev.routebook.acceptance.access;

import static dev.routebook.acceptance.access.Calls.assertProblem;
import static dev.routebook.acceptance.access.Calls.recordedActor;
import static dev.routebook.acceptance.access.Calls.storeExample;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.startsWith;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.routebook.acceptance.harness.Service;
import dev.routebook.testing.Api;
import dev.routebook.testing.LinkScope;
import dev.routebook.testing.PlanHandle;
import io.restassured.http.Cookie;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class KeysIT {
    private static final String WRITER = "writer-4f1c9a7e2b6d8035";
    private static final String ODD_WRITER = "writer-${unset}-$$-\\-=91e7";
    private static final String READER = "reader-0b5e3d7c9a1f2468";
    private static final String WRONG = "writer-4f1c9a7e2b6d8036";

    private static Service service;

    record Operation(String method, String path) {
        Response by(RequestSpecification caller) {
            return caller.request(method, path.replaceAll("\\{\\w+}", new UUID(0, 0).toString()));
        }

        boolean isForReaders() {
            return (method.equals("GET") && !path.equals("/v1/webhooks"))
                    || path.matches("/v1/(validate|recompute|corrections|plans/.*/suggestions)");
        }
    }

    @BeforeAll
    static void start() {
        service = Service.launch()
                .env("ROUTEBOOK_AUTH_WRITER_KEYS", WRITER + ", " + ODD_WRITER + ",")
                .env("ROUTEBOOK_AUTH_READER_KEYS", READER)
                .start();
    }

    @AfterAll
    static void stopAndFindNoKeyInTheLog() {
        service.close();
        assertThat(service.logs()).contains("Routebook is ready").doesNotContain(WRITER, ODD_WRITER, READER, WRONG);
    }

    static List<Operation> operations() throws IOException {
        JsonNode document = new ObjectMapper()
                .readTree(service.api().get("/q/openapi?format=json").asString());
        Set<String> methods = Set.of("get", "head", "post", "put", "patch", "delete");
        List<Operation> operations = document.required("paths").properties().stream()
                .filter(path -> !path.getKey().matches("/v1/(driver/|tracking).*"))
                .flatMap(path -> path.getValue().properties().stream()
                        .filter(entry -> methods.contains(entry.getKey()))
                        .map(entry -> new Operation(entry.getKey().toUpperCase(Locale.ROOT), path.getKey())))
                .toList();
        assertThat(operations).hasSizeGreaterThan(20);
        return operations;
    }

    @ParameterizedTest
    @MethodSource("operations")
    void everyOperationIsGuarded(Operation operation) {
        Response anonymous = operation.by(service.api());
        assertProblem(anonymous, 401, "Authorization: Bearer");
        anonymous.then().header("WWW-Authenticate", startsWith("Bearer"));
        assertProblem(operation.by(with(WRONG)), 401, "isn't accepted");

        if (operation.isForReaders()) {
            assertThat(operation.by(with(READER)).statusCode()).isIn(200, 400, 404);
        } else {
            assertProblem(operation.by(with(READER)), 403, "role writer");
        }
        assertThat(operation.by(with(WRITER)).statusCode()).isIn(200, 400, 404, 428);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/",
                "/plans/1",
                "/ui/plans/1",
                "/ui/routes/1/revisions/1",
                "/v2/new",
                "/q/metrics",
                "/assets/../v1/plans",
                "/q/health/%2e%2e/metrics",
                "//v1/plans"
            })
    void whatIsNotKnownToBePublicIsGuarded(String path) {
        assertProblem(service.api().urlEncodingEnabled(false).get(service.baseUri() + path), 401, "Bearer");
    }

    @Test
    void aDriversLinkOpensItsRouteAndNothingElse() {
        Api writer = new Api(() -> with(WRITER));
        PlanHandle plan = PlanHandle.store(writer, "", PlanHandle.exampleDay());
        JsonNode link = writer.post(plan.routePath(0) + "/links", null).expect(201);

        with(LinkScope.tokenOf(link)).get("/v1/driver/route").then().statusCode(200);
        service.api().get("/v1/driver/route").then().statusCode(401);
        with(WRITER).get("/v1/driver/route").then().statusCode(401);
        assertThat(LinkScope.statusesOutsideIt(service::api, link, plan))
                .hasSizeGreaterThan(35)
                .allSatisfy((call, status) -> assertThat(status).as(call).isEqualTo(403));
    }

    @Test
    void aRecipientsLinkOpensItsOrderAndNothingElse() {
        Api writer = new Api(() -> with(WRITER));
        PlanHandle plan = PlanHandle.store(writer, "", PlanHandle.exampleDay());
        JsonNode link = writer.post(plan.path() + "/orders/10/links", null).expect(201);

        with(LinkScope.tokenOf(link)).get("/v1/tracking").then().statusCode(200);
        service.api().get("/v1/tracking").then().statusCode(401);
        with(WRITER).get("/v1/tracking").then().statusCode(401);
        assertThat(LinkScope.statusesOutsideIt(service::api, link, plan))
                .hasSizeGreaterThan(35)
                .allSatisfy((call, status) -> assertThat(status).as(call).isEqualTo(403));
    }

    @Test
    void probesAndTheApisDescriptionAreOpen() {
        service.management()
                .header("Authorization", "Bearer " + WRONG)
                .get("/q/health/live")
                .then()
                .statusCode(200);
        service.api().get("/q/swagger-ui/").then().statusCode(200);
    }

    @Test
    void aRevisionNamesItsKeyByTheStartOfItsSha256() {
        assertThat(recordedActor(() -> with(WRITER))).isEqualTo("key-cbafd6ba");
        assertThat(recordedActor(() -> with(ODD_WRITER)))
                .matches("key-\\p{XDigit}{8}")
                .isNotEqualTo("key-cbafd6ba");
    }

    @Test
    void aSessionsCookieHidesTheKeyAndWorksOnlyFromTheServicesOwnPages() {
        Cookie cookie = signIn(WRITER);

        assertThat(cookie.isHttpOnly()).isTrue();
        assertThat(cookie.getSameSite()).isEqualTo("Lax");
        assertThat(cookie.getValue()).doesNotContain(WRITER);
        storeExample(with(cookie).header("Origin", service.baseUri().toString()))
                .then()
                .statusCode(201);
        assertProblem(storeExample(with(cookie).header("Origin", "https://other.example")), 403, "another origin");
        assertProblem(storeExample(with(cookie).header("Sec-Fetch-Site", "same-site")), 403, "another origin");
    }

    @Test
    void aSessionKeepsItsRoleAndCannotProlongItself() {
        Cookie cookie = signIn(READER);

        with(cookie).get("/v1/plans").then().statusCode(200);
        assertProblem(storeExample(with(cookie)), 403, "role writer");
        assertProblem(with(cookie).post("/ui/session"), 401, "isn't accepted");
    }

    @Test
    void aSessionBegunOverHttpsHasASecureCookie() {
        Response signedIn =
                with(READER).header("Origin", "https://routes.example").post("/ui/session");

        assertThat(signedIn.detailedCookie("routebook_session").isSecured()).isTrue();
    }

    @Test
    void anotherReplicaAcceptsASessionUnlessItsKeyIsWithdrawn() {
        try (Service replica =
                Service.launch().env("ROUTEBOOK_AUTH_WRITER_KEYS", WRITER).start()) {
            replica.api().cookie(signIn(WRITER)).get("/v1/plans").then().statusCode(200);
            replica.api().cookie(signIn(READER)).get("/v1/plans").then().statusCode(401);
        }
    }

    private static Cookie signIn(String key) {
        return with(key).post("/ui/session").then().statusCode(204).extract().detailedCookie("routebook_session");
    }

    private static RequestSpecification with(String key) {
        return service.api().header("Authorization", "Bearer " + key);
    }

    private static RequestSpecification with(Cookie cookie) {
        return service.api().cookie(cookie.getName(), cookie.getValue());
    }
}
