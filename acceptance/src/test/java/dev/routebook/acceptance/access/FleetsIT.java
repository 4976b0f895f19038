package dev.routebook.acceptance.access;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.routebook.acceptance.harness.Packaging;
import dev.routebook.acceptance.harness.Service;
import dev.routebook.testing.Api;
import dev.routebook.testing.FeedReader;
import dev.routebook.testing.LinkScope;
import dev.routebook.testing.PlanHandle;
import dev.routebook.testing.Today;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class FleetsIT {
    private static final String ADMIN = "admin-0123456789abcdef";
    private static final String NORTH = "north-0123456789abcdef";
    private static final String SOUTH = "south-0123456789abcdef";
    /** Reads north, and writes south. */
    private static final String ONLOOKER = "onlooker-0123456789abcdef";

    private static final String BOTH = "both-0123456789abcdef";

    private final String day = new Today("13:30").plan();
    private Service service;
    private PlanHandle secret;
    private PlanHandle southern;
    private EveryCall.Ids ids;
    private List<EveryCall.Call> calls;

    @BeforeAll
    void storeADayUnderWayInTheNorth() {
        service = Service.launch()
                .env("ROUTEBOOK_AUTH_WRITER_KEYS", ADMIN)
                .env("ROUTEBOOK_AUTH_FLEETS_NORTH_WRITER_KEYS", NORTH + "," + BOTH)
                .env("ROUTEBOOK_AUTH_FLEETS_NORTH_READER_KEYS", ONLOOKER)
                .env("ROUTEBOOK_AUTH_FLEETS_SOUTH_WRITER_KEYS", SOUTH + "," + ONLOOKER)
                .env("ROUTEBOOK_AUTH_FLEETS_FAR_EAST_WRITER_KEYS", BOTH)
                .env("ROUTEBOOK_TIME_ZONE", "Asia/Singapore")
                .start();
        Api north = as(NORTH);
        secret = PlanHandle.store(
                north,
                "name=Secret&tag=Secret",
                day.replace("Order ", "Secret ").replace("Van ", "Secret van "));
        // This also leaves the plan open in memory.
        secret.edit("{'op': 'cancel', 'shipmentLabel': 'Secret 4729'}").expect(200);
        secret.setDetails("{'shipmentIndex': 0, 'reference': 'Secret', 'name': 'Secret'}")
                .expect(200);
        north.put(secret.routePath(0) + "/driver", "{\"name\": \"Secret\"}").expect(200);
        secret.attach(0, "photo", "shipmentIndex=10&kind=PHOTO", EveryCall.PICTURE.getBytes(UTF_8))
                .expect(200);
        String report = Api.unique();
        north.post(secret.routePath(0) + "/reports", "{\"id\": \"" + report + "\", \"kind\": \"STARTED\"}")
                .expect(200);
        ids = new EveryCall.Ids(
                secret.id(),
                secret.routeId(0),
                north.post("/v1/routes?tag=Secret", secret.route(1))
                        .expect(201)
                        .get("id")
                        .asText(),
                north.post(secret.routePath(0) + "/links", null)
                        .expect(201)
                        .get("id")
                        .asText(),
                report);
        southern = PlanHandle.store(as(SOUTH), "", day);
        JsonNode document =
                Api.parse(service.api().get("/q/openapi?format=json").asByteArray());
        calls = EveryCall.of(document, Api.parse(day.getBytes(UTF_8)));
    }

    @AfterAll
    void stop() {
        service.close();
    }

    @Test
    void toAnotherFleetNothingOfItExists() {
        List<JsonNode> before = allOfTheNorth();
        EveryCall.Ids nothing = EveryCall.Ids.ofNothing();
        Map<String, Set<Integer>> statuses = new TreeMap<>();

        for (EveryCall.Call call : calls) {
            Response answer = call.send(request(SOUTH), ids, southern.id());
            assertThat(answer.asString())
                    .as("%s %s", call.method(), call.address())
                    .doesNotContain("Secret");
            if (call.namesAnything() && answer.statusCode() != 201) {
                assertThat(anonymous(answer, ids))
                        .as("%s %s", call.method(), call.address())
                        .isEqualTo(anonymous(call.send(request(SOUTH), nothing, southern.id()), nothing));
            } else {
                assertThat(answer.asString())
                        .as("%s %s", call.method(), call.address())
                        .doesNotContain(ids.all());
            }
            if (call.address().matches("[^?]*<(plan|route|loneRoute|own)>.*")) {
                statuses.computeIfAbsent(call.operation(), any -> new TreeSet<>())
                        .add(answer.statusCode());
            }
        }

        assertThat(statuses)
                .hasSizeGreaterThan(35)
                .allSatisfy((operation, seen) ->
                        assertThat(seen).as(operation).contains(404).isSubsetOf(400, 404));
        assertThat(allOfTheNorth()).isEqualTo(before);
    }

    @Test
    void aReaderOfItWhoWritesElsewhereReadsAllAndChangesNothing() {
        List<JsonNode> before = allOfTheNorth();
        Map<String, Set<Integer>> statuses = new TreeMap<>();

        calls.stream()
                .filter(call -> call.address().matches("[^?]*<(plan|route)>.*"))
                .forEach(call -> statuses.computeIfAbsent(call.operation(), any -> new TreeSet<>())
                        .add(call.send(request(ONLOOKER), ids, southern.id()).statusCode()));

        assertThat(statuses).allSatisfy((operation, seen) -> {
            if (operation.matches("get .*|.*/suggestions|post cures|post order")) {
                assertThat(seen).as(operation).contains(200);
            } else {
                assertThat(seen).as(operation).contains(403).isSubsetOf(400, 403);
            }
        });
        assertThat(allOfTheNorth()).isEqualTo(before);
    }

    @Test
    void aPlanGoesToItsCallersOnlyFleetOrToTheOneNamed() {
        assertThat(List.of(
                        secret.stored().get("fleet").asText(),
                        secret.stored().get("timeZone").asText()))
                .containsExactly("north", "Asia/Singapore");
        assertThat(PlanHandle.store(as(ADMIN), "", day).stored().get("fleet").asText())
                .isEqualTo("default");
        assertThat(as(BOTH).post("/v1/plans", day).refused(400)).contains("far-east, north");
        assertThat(as(SOUTH).post("/v1/plans?fleet=north", day).refused(403)).contains("north:writer");
        assertThat(as(ONLOOKER).read("/v1/fleets").get("fleets"))
                .map(JsonNode::toString)
                .containsExactly("{\"name\":\"north\",\"mayWrite\":false}", "{\"name\":\"south\",\"mayWrite\":true}");
        assertThat(Api.texts(as(ADMIN).read("/v1/fleets").get("fleets"), "name"))
                .contains("default", "north", "south");
        assertThat(Api.texts(as(ONLOOKER).read("/v1/stats?groupBy=fleet").get("groups"), "key"))
                .containsExactly("north", "south");
    }

    @Test
    void aKeyAndAPageTokenAreTheirFleetsOwn() {
        Api.Answer southerns = as(SOUTH).with("Idempotency-Key", "monday").post("/v1/plans", day);
        Api.Answer easterns =
                as(BOTH).with("Idempotency-Key", "monday").post("/v1/plans?fleet=far-east&name=Other", day);
        String page = "/v1/routes?pageSize=1&pageToken="
                + as(NORTH).read("/v1/routes?pageSize=1").get("nextPageToken").asText();

        assertThat(easterns.expect(201).get("id"))
                .isNotEqualTo(southerns.expect(201).get("id"));
        as(NORTH).get(page).expect(200);
        as(SOUTH).get(page).expect(404);
    }

    @Test
    void aMovedPlanTakesItsRoutesLinksAndKeysAlongAndEachFleetIsTold() {
        PlanHandle plan = PlanHandle.store(as(ADMIN), "fleet=far-east", day);
        String cancel = PlanHandle.operations("{'op': 'cancel', 'shipmentLabel': 'Order 4729'}");
        as(ADMIN)
                .with("Idempotency-Key", "cancel")
                .post(plan.path() + "/edits", cancel)
                .expect(200);
        String token = LinkScope.tokenOf(
                as(ADMIN).post(plan.routePath(0) + "/links", null).expect(201));
        FeedReader east = new FeedReader(as(BOTH), "planId=" + plan.id());
        FeedReader south = new FeedReader(as(SOUTH), "planId=" + plan.id() + "&type=plan.updated");
        plan.through(as(BOTH)).patch("{'fleet': 'south'}").expect(403);

        plan.patch("{'fleet': 'south'}").expect(200);

        as(BOTH).get(plan.routePath(0)).expect(404);
        assertThat(as(SOUTH).read("/v1/routes?planId=" + plan.id()).get("routes"))
                .hasSize(5);
        assertThat(as(SOUTH)
                        .with("Idempotency-Key", "cancel")
                        .post(plan.path() + "/edits", cancel)
                        .expect(200)
                        .get("revision")
                        .asInt())
                .isEqualTo(2);
        as(token).get("/v1/driver/route").expect(200);
        assertThat(FeedReader.told(east.catchUp(), "fleet", "leftFleet")).containsExactly("plan.updated far-east true");
        assertThat(FeedReader.told(south.catchUp(), "fleet", "leftFleet")).containsExactly("plan.updated south");
    }

    @Test
    void onlyACallerOfEveryFleetSeesWebhooks() {
        assertThat(as(NORTH).get("/v1/webhooks").refused(403)).contains("of every fleet");
        as(ADMIN).get("/v1/webhooks").expect(200);
    }

    @Test
    void andMeters() {
        assumeTrue(Packaging.underTest() == Packaging.JAR, "An image serves them on a port of their own");

        request(NORTH).get("/q/metrics").then().statusCode(403);
        request(ADMIN).get("/q/metrics").then().statusCode(200);
    }

    @Test
    void aMisspeltSettingStopsTheStart() {
        assertThat(Service.launch()
                        .env("ROUTEBOOK_AUTH_FLEETS_NORTH_WRITER_KEY", NORTH)
                        .refusedStart())
                .contains("_WRITER_KEY isn't a setting")
                .doesNotContain(NORTH);
    }

    private List<JsonNode> allOfTheNorth() {
        return Stream.of(
                        "/v1/plans",
                        "/v1/routes",
                        secret.path() + "/drivers",
                        secret.path() + "/orders/0/links",
                        secret.routePath(0) + "/attachments",
                        secret.path() + "/orders/0",
                        secret.routePath(0) + "/reports",
                        secret.routePath(0) + "/links",
                        "/v1/routes/" + ids.loneRoute() + "/links",
                        "/v1/routes/" + ids.loneRoute() + "/reports")
                .map(as(NORTH)::read)
                // A forecast moves with the clock.
                .<JsonNode>map(answer -> ((ObjectNode) answer).without(List.of("expectedTime", "lateBy")))
                .toList();
    }

    /** A feed's cursor moves on with whatever else is stored. */
    private static String anonymous(Response answer, EveryCall.Ids named) {
        String text = answer.statusCode() + " " + answer.asString().replaceAll("\"cursor\":\"[^\"]+\"", "");
        for (String id : named.all()) {
            text = text.replace(id, "ID");
        }
        return text;
    }

    private RequestSpecification request(String key) {
        return service.api().header("Authorization", "Bearer " + key);
    }

    private Api as(String key) {
        return new Api(() -> request(key));
    }
}
