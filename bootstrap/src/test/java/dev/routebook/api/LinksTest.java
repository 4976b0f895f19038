package dev.routebook.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.routebook.testing.Api;
import dev.routebook.testing.LinkScope;
import dev.routebook.testing.PlanHandle;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class LinksTest {

    private final Api api = Api.underTest();
    private PlanHandle plan;
    private JsonNode link;
    private Api driver;

    @BeforeEach
    void makeALink() {
        plan = PlanHandle.store(api, "", PlanHandle.exampleDay());
        link = api.post(plan.routePath(0) + "/links", null).expect(201);
        driver = holding(link);
    }

    @Test
    void itsHolderSeesTheStopsAndReportsOnThemButLearnsNoCostAndNoOtherRoute() {
        JsonNode route = driver.post(
                        "/v1/driver/reports", "{\"id\": \"1\", \"kind\": \"ARRIVED\", \"shipmentIndex\": 33}")
                .expect(200);

        assertThat(route.at("/stops/0/state").asText()).isEqualTo("ARRIVED");
        assertThat(route.at("/stops/1/timeWindows/0/endTime").asText()).isEqualTo("2026-06-02T22:00:00Z");
        assertThat(route.toString()).doesNotContainIgnoringCase("cost").doesNotContain(plan.id());
        assertThat(plan.reports(0).at("/0/actor").asText())
                .isEqualTo("link-" + link.get("id").asText());
        assertThat(driver.post("/v1/driver/reports", "{\"kind\": \"ARRIVED\", \"shipmentIndex\": 26}")
                        .refused(409))
                .doesNotContain("Van 2", plan.routeId(1));
        assertThat(driver.delete("/v1/driver/reports/1").expect(200).get("reports"))
                .isEmpty();
    }

    @Test
    void itsListSaysWhetherItHasBeenUsedAndItsHolderSeesWhatTheOfficeReported() {
        assertThat(api.read(plan.routePath(0) + "/links").at("/links/0").has("useTime"))
                .isFalse();
        api.post(plan.routePath(0) + "/reports", "{\"kind\": \"STARTED\"}").expect(200);

        JsonNode route = driver.post("/v1/driver/reports", "{\"kind\": \"ARRIVED\", \"shipmentIndex\": 33}")
                .expect(200);

        assertThat(route.findValuesAsText("fromOffice")).containsExactly("true", "false");
        JsonNode listed = api.read(plan.routePath(0) + "/links").at("/links/0");
        assertThat(Instant.parse(listed.get("useTime").asText()))
                .isBetween(Instant.parse(listed.get("createTime").asText()).minusSeconds(1), Instant.now());
    }

    @Test
    void itOpensNoOtherCall() {
        assertThat(LinkScope.statusesOutsideIt(RestAssured::given, link, plan))
                .hasSizeGreaterThan(35)
                .allSatisfy((call, status) -> assertThat(status).as(call).isEqualTo(403));
    }

    @Test
    void itStopsWorkingWhenItIsRevokedOrExpiresOrItsRouteGoes() throws InterruptedException {
        Instant soon = Instant.now().plusSeconds(1);
        Api brief = holding(
                api.post(plan.routePath(0) + "/links?expireTime=" + soon, null).expect(201));
        Api lasting = holding(api.post(plan.routePath(0) + "/links", null).expect(201));

        api.delete(plan.routePath(1) + "/links/" + link.get("id").asText()).expect(404);
        api.delete(plan.routePath(0) + "/links/" + link.get("id").asText()).expect(204);
        Thread.sleep(Math.max(0, Duration.between(Instant.now(), soon).toMillis() + 5));

        for (Api locked : List.of(driver, brief, api)) {
            locked.get("/v1/driver/route").expect(401);
            locked.post("/v1/driver/reports", "{\"kind\": \"STARTED\"}").expect(401);
            locked.delete("/v1/driver/reports/1").expect(401);
        }
        assertThat(api.read(plan.routePath(0) + "/links").get("links"))
                .singleElement()
                .matches(it -> !it.has("url"));
        lasting.get("/v1/driver/route").expect(200);
        api.delete(plan.path()).expect(204);
        lasting.get("/v1/driver/route").expect(401);
    }

    private Api holding(JsonNode made) {
        return api.with("Authorization", "Bearer " + LinkScope.tokenOf(made));
    }
}
