package dev.routebook.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.routebook.testing.Api;
import dev.routebook.testing.LinkScope;
import dev.routebook.testing.LiveDay;
import dev.routebook.testing.Photos;
import dev.routebook.testing.PlanHandle;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What a recipient's link opens. */
@QuarkusTest
class TrackingTest {

    private static final String TRACKING = "/v1/tracking";

    private final Api api = Api.underTest();
    private LiveDay day;
    private PlanHandle plan;

    @BeforeEach
    void store() {
        day = LiveDay.at("12:00");
        plan = day.plan();
    }

    @Test
    void itsTokenOpensNoOtherCall() {
        JsonNode link = api.post(plan.path() + "/orders/10/links", null).expect(201);

        Map<String, Integer> statuses = LinkScope.statusesOutsideIt(RestAssured::given, link, plan);

        assertThat(link.get("url").asText()).contains("/track/#");
        assertThat(statuses)
                .containsKeys("GET /v1/driver/route", "GET /v1/orders")
                .allSatisfy((call, status) -> assertThat(status).as(call).isEqualTo(403));
        plan.driver(0).get(TRACKING).expect(403);
        api.get(TRACKING).expect(401);
    }

    @Test
    void itShowsNoPhoneNoteOrOtherOrderAndCanBeRevoked() {
        plan.setDetails(
                        "{'shipmentIndex': 15, 'reference': 'SO-1', 'name': 'Ada', 'phone': '5550100', 'address': 'Elm St'}")
                .expect(200);
        JsonNode link = api.post(plan.path() + "/orders/15/links", null).expect(201);
        Api recipient = LinkScope.holderOf(api, link);

        ObjectNode shown = (ObjectNode) recipient.read(TRACKING);

        assertThat(shown.without(List.of("now", "timeZone")).toString())
                .isEqualTo("{\"reference\":\"SO-1\",\"stage\":\"PLANNED\",\"expectedTime\":\"%s\",\"stopsBefore\":2}"
                        .formatted(plan.route(0).at("/visits/2/startTime").asText()));
        assertThat(plan.read("/orders/15/links").findValuesAsText("id"))
                .containsExactly(link.get("id").asText());
        api.delete(plan.path() + "/orders/10/links/" + link.get("id").asText()).expect(404);
        api.delete(plan.path() + "/orders/15/links/" + link.get("id").asText()).expect(204);
        recipient.get(TRACKING).expect(401);
    }

    @Test
    void onceDoneItGivesItsOwnProofAndNoOther() {
        LiveDay later = LiveDay.at("14:10");
        Api recipient = later.plan().recipient(15);
        later.plan()
                .attach(0, "theirs", "shipmentIndex=10&kind=PHOTO", Photos.jpeg(200))
                .expect(200);
        later.plan()
                .attach(0, "mine", "shipmentIndex=15&kind=PHOTO", Photos.jpeg(300))
                .expect(200);
        later.report(0, "DEPARTED", "13:45:00", "'shipmentIndex': 10");
        assertThat(recipient.read(TRACKING).get("stopsBefore").asInt()).isZero();
        recipient.get(TRACKING + "/attachments/mine").expect(404);

        later.report(
                0,
                "DEPARTED",
                "14:05:00",
                "'shipmentIndex': 15, 'recipient': 'Ada', 'note': 'Rude dog', 'location': {'latitude': 41.5, 'longitude': -87.5}");

        JsonNode shown = recipient.read(TRACKING);
        assertThat(shown.get("stage").asText() + " "
                        + shown.at("/proof/recipient").asText() + " "
                        + shown.at("/proof/time").asText())
                .isEqualTo("DONE Ada " + later.time("14:05:00"));
        assertThat(shown.toString()).doesNotContain("dog", "latitude", "expectedTime");
        assertThat(shown.at("/proof/attachments"))
                .singleElement()
                .satisfies(picture -> assertThat(recipient
                                .request()
                                .get(picture.get("url").asText())
                                .asByteArray())
                        .isEqualTo(Photos.jpeg(300)));
        recipient.get(TRACKING + "/attachments/theirs").expect(404);
    }

    @Test
    void itFollowsTheOrderToAnotherVanASuccessorAndTheNextDay() {
        plan.setDetails("{'shipmentIndex': 15, 'reference': 'SO-1'}").expect(200);
        Api recipient = plan.recipient(15);

        day.edit("{'op': 'assign', 'shipmentIndex': 15, 'vehicleLabel': 'Van 5'}");
        assertThat(recipient.read(TRACKING).get("expectedTime"))
                .isEqualTo(plan.route(4).at("/visits/0/startTime"));

        String label = plan.read("/replan").at("/request/label").asText();
        api.post(
                        plan.path() + "/replan",
                        "{\"requestLabel\": \"" + label
                                + "\", \"routes\": [{\"vehicleIndex\": 1, \"visits\": [{\"shipmentIndex\": 10}, {\"shipmentIndex\": 15}]}]}")
                .expect(200);
        assertThat(recipient.read(TRACKING).get("expectedTime"))
                .isEqualTo(plan.route(1).at("/visits/1/startTime"));

        PlanHandle successor = PlanHandle.store(
                        api.with("If-Match", "*"),
                        "supersedes=" + plan.id(),
                        day.today().plan())
                .through(api);
        assertThat(recipient.read(TRACKING).get("stopsBefore").asInt()).isEqualTo(2);

        successor.edit("{'op': 'unassign', 'shipmentIndex': 15}").expect(200);
        assertThat(recipient.read(TRACKING).get("stage").asText()).isEqualTo("UNASSIGNED");

        PlanHandle next = PlanHandle.store(api, "", day.today().nextDay().plan());
        next.edit(
                        "{'op': 'carryOver', 'fromPlanId': '" + successor.id()
                                + "', 'shipmentIndex': 15, 'ref': 'left'}",
                        "{'op': 'assign', 'shipmentRef': 'left', 'vehicleLabel': 'Van 5'}")
                .expect(200);
        JsonNode shown = recipient.read(TRACKING);
        assertThat(shown.get("expectedTime")).isEqualTo(next.route(4).at("/visits/0/startTime"));
        assertThat(shown.get("reference").asText()).isEqualTo("SO-1");
    }

    @Test
    void allOfAPlansLinksAreMadeAtOnce() throws IOException {
        plan.setDetails("{'shipmentIndex': 10, 'reference': '=SO-1'}").expect(200);

        List<CSVRecord> rows =
                api.post(plan.path() + "/links?for=recipients&format=csv", null).rows();
        JsonNode drivers =
                api.post(plan.path() + "/links?for=drivers", null).expect(200).get("links");

        assertThat(rows).hasSameSizeAs(plan.read("/request").at("/model/shipments"));
        assertThat(rows.get(10).get("reference")).isEqualTo("'=SO-1");
        assertThat(api.with("Authorization", "Bearer " + rows.get(10).get("url").replaceFirst(".*#", ""))
                        .read(TRACKING)
                        .get("reference")
                        .asText())
                .isEqualTo("=SO-1");
        assertThat(drivers)
                .map(link -> LinkScope.holderOf(api, link)
                        .read("/v1/driver/route")
                        .get("vehicleLabel")
                        .asText())
                .containsExactly("Van 1", "Van 2", "Van 3", "Van 4");
    }

    @Test
    void thePicturesOfAnOutcomeThatWasTakenBackAreNotShown() {
        Api recipient = LinkScope.holderOf(
                api, api.post(plan.path() + "/orders/15/links", null).expect(201));
        plan.report(0, "{'id': 'wrong', 'kind': 'DEPARTED', 'shipmentIndex': 15}")
                .expect(200);
        plan.attach(0, "neighbour", "shipmentIndex=15&kind=SIGNATURE", Photos.jpeg(100))
                .expect(200);
        api.delete(plan.routePath(0) + "/reports/wrong").expect(204);

        plan.attach(0, "own", "shipmentIndex=15&kind=SIGNATURE", Photos.jpeg(101))
                .expect(200);
        plan.report(0, "{'kind': 'DEPARTED', 'shipmentIndex': 15}").expect(200);

        assertThat(recipient.read(TRACKING).findValuesAsText("url")).containsExactly(TRACKING + "/attachments/own");
        recipient.get(TRACKING + "/attachments/neighbour").expect(404);
    }
}
