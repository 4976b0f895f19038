package dev.routebook.api;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.routebook.testing.Api;
import dev.routebook.testing.FeedReader;
import dev.routebook.testing.LiveDay;
import dev.routebook.testing.PlanHandle;
import dev.routebook.testing.Today;
import dev.routebook.testing.VroomFiles;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Whom an order is for, and who drives. */
@QuarkusTest
class DetailsTest {

    private static final String CLEAN = """
  shipmentLabel,reference,name,address,phone,barcodes,requires,Floor
  Order 4711,00123,Bäckerei Müller,"Königstraße 1, Hinterhaus",+49 30 5550100,0042;0043,PHOTO;NAME,02
  Order 4712,SO-2,Zoë,,0305550101,,,
  """;

    private final Api api = Api.underTest();
    private final String fleet = "details-" + Api.unique();
    private PlanHandle plan;

    @BeforeEach
    void store() {
        plan = PlanHandle.store(api, "fleet=" + fleet, PlanHandle.exampleDay());
    }

    static Stream<Arguments> asSpreadsheetsSaveIt() {
        String semicolons = """
   Deliveries of Tuesday;;;;;;;
   ;;;;;;;
   Shipment Label;REFERENCE;Name;Address;Phone;Barcodes;Requires;Floor
   Order 4711;00123;Bäckerei Müller;Königstraße 1, Hinterhaus;+49 30 5550100;"0042;0043";photo, name;02

   ;;;;;;;
   Order 4712 ;SO-2;Zoë;;0305550101;;;
   """.replace("\n", "\r\n");
        return Stream.of(
                Arguments.of("semicolons, a title and empty rows", ("\uFEFF" + semicolons).getBytes(UTF_8)),
                Arguments.of("Windows' encoding", semicolons.getBytes(Charset.forName("windows-1252"))),
                Arguments.of(
                        "tabs in UTF-16",
                        ("\uFEFF" + semicolons.replace(';', '\t').replace("0042\t", "0042;")).getBytes(UTF_16LE)),
                Arguments.of(
                        "accents apart from their letters",
                        Normalizer.normalize(CLEAN, Normalizer.Form.NFD).getBytes(UTF_8)),
                Arguments.of(
                        "a no-break space in a label",
                        CLEAN.replace("Order 4712", "Order\u00a04712").getBytes(UTF_8)),
                Arguments.of(
                        "guarded numbers",
                        CLEAN.replace("00123", "\"=\"\"00123\"\"\"")
                                .replace("+49", "'+49")
                                .replace("shipmentLabel", "shipment_label")
                                .getBytes(UTF_8)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("asSpreadsheetsSaveIt")
    void aSpreadsheetsFileGivesWhatACleanOneDoes(String kind, byte[] file) {
        PlanHandle clean = PlanHandle.store(api, "", PlanHandle.exampleDay());
        api.put(clean.path() + "/details", CLEAN).expect(200);

        assertThat(api.put(plan.path() + "/details", file)
                        .expect(200)
                        .get("orderCount")
                        .asInt())
                .isEqualTo(2);

        assertThat(List.of(details(plan, 10), details(plan, 11)))
                .containsExactly(details(clean, 10), details(clean, 11));
    }

    @Test
    void aCsvSaysWhatJsonDoesAndMakesNoRevision() {
        api.put(plan.path() + "/details", CLEAN).expect(200);

        JsonNode again = plan.setDetails("""
   {'shipmentIndex': 10, 'reference': '00123', 'name': 'Bäckerei Müller', 'address': 'Königstraße 1, Hinterhaus',
    'phone': '+49 30 5550100', 'barcodes': ['0042', '0043'], 'requires': ['PHOTO', 'NAME'], 'attributes': {'Floor': '02'}}""").expect(200);

        assertThat(again.get("changedCount").asInt()).isZero();
        assertThat(details(plan, 10).get("reference").asText()).isEqualTo("00123");
        assertThat(details(plan, 11).get("name").asText()).isEqualTo("Zoë");
        assertThat(plan.read().get("revision").asInt()).isOne();
        assertThat(plan.read("/replan").toString() + plan.read("/request")).doesNotContain("Müller", "00123");
    }

    @Test
    void aRowThatFitsNoOrderIsNamedAndNothingIsSet() {
        Api.Answer answer = api.put(plan.path() + "/details", CLEAN + "\nOrder 9999,SO-3,Nobody,,,,,\n");

        assertThat(answer.refused(422)).contains("Order 9999");
        assertThat(answer.json().get("line").asInt()).isEqualTo(5);
        assertThat(plan.setDetails("{'shipmentIndex': 10, 'name': 'A'}", "{'shipmentIndex': 999}")
                        .problem())
                .isEqualTo("unknown-order");
        assertThat(plan.read("/orders/10").has("details")).isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
  name,phone/A,1                              | shipmentLabel
  shipmentIndex,phone/1,4.93055E+11           | last digits
  shipmentIndex,requires/1,FINGERPRINT        | FINGERPRINT
  shipmentIndex,name/1,Miller, Ann            | more cells
  shipmentIndex,name,Name/1,A,B               | twice
  {"details": [{"shipmentIndex": 1, "nmae": "A"}]} | nmae
  """)
    void whatCannotBeReadIsRefusedWithItsCause(String file, String cause) {
        assertThat(api.put(plan.path() + "/details", file.replace('/', '\n')).refused(400))
                .contains(cause);
    }

    @Test
    void anUploadBringsThemAsAMemberOrAFile() {
        ObjectNode both = (ObjectNode) PlanHandle.exampleDay();
        String id = api.request()
                .multiPart("plan", "day.json", Api.bytes(both))
                .multiPart("more", "orders.csv", CLEAN.getBytes(UTF_8))
                .post("/v1/plans")
                .then()
                .statusCode(201)
                .extract()
                .path("id");
        ObjectNode row =
                both.putArray("details").addObject().put("shipmentIndex", 10).put("name", "Ada");

        assertThat(api.read("/v1/plans/" + id + "/orders/11")
                        .at("/details/name")
                        .asText())
                .isEqualTo("Zoë");
        PlanHandle stored = PlanHandle.store(api, "", both);
        assertThat(details(stored, 10).get("name").asText()).isEqualTo("Ada");
        assertThat(stored.read("/request").toString() + stored.read("/response"))
                .doesNotContain("Ada");

        row.put("shipmentIndex", 999);
        api.post("/v1/plans?fleet=" + fleet, both).expect(422);
        assertThat(api.read("/v1/plans?fleet=" + fleet).get("plans")).hasSize(1);
    }

    @Test
    void aTaskOfVroomsHasItsIdAsItsReference() {
        assertThat(details(PlanHandle.store(api, "", VroomFiles.everything().both()), 0)
                        .get("reference")
                        .asText())
                .isEqualTo("1");
    }

    @Test
    void theyGoWithTheOrderToASuccessorAndToTheNextDay() {
        plan.setDetails("{'shipmentIndex': 10, 'name': 'Ada'}", "{'shipmentIndex': 28, 'name': 'Bo'}")
                .expect(200);

        PlanHandle successor =
                PlanHandle.store(api, "fleet=" + fleet + "&supersedes=" + plan.id(), PlanHandle.exampleDay());
        PlanHandle next = PlanHandle.store(
                api, "fleet=" + fleet, new Today("12:00").nextDay().plan());
        next.edit("{'op': 'carryOver', 'fromPlanId': '" + successor.id() + "', 'shipmentIndex': 28}")
                .expect(200);

        assertThat(details(successor, 10).get("name").asText()).isEqualTo("Ada");
        assertThat(details(next, lastIndexOf(next)).get("name").asText()).isEqualTo("Bo");
        assertThat(plan.setDetails("{'shipmentIndex': 10}").problem()).isEqualTo("not-active");
    }

    @Test
    void anOrderThatTakesAnUndoneOnesIndexDoesNotTakeItsDetails() {
        String add =
                "{'op': 'add', 'shipment': {'label': '%s', 'deliveries': [{'arrivalLocation': {'latitude': 41.9, 'longitude': -87.7}}]}}";
        plan.edit(add.formatted("First")).expect(200);
        int index = lastIndexOf(plan);
        plan.setDetails("{'shipmentLabel': 'First', 'name': 'Ada'}").expect(200);

        plan.restore(1).expect(200);
        plan.edit(add.formatted("Second")).expect(200);

        assertThat(plan.read("/orders/" + index).has("details")).isFalse();
        plan.restore(2).expect(200);
        assertThat(details(plan, index).get("name").asText()).isEqualTo("Ada");
    }

    @Test
    void hasGoodsOverridesTheRule() {
        assertThat(plan.read("/orders/10").at("/goods/at").asText()).isEqualTo("ORIGIN");

        plan.setDetails("{'shipmentIndex': 10, 'hasGoods': false}").expect(200);

        assertThat(plan.read("/orders/10").at("/goods/at").asText()).isEqualTo("NONE");
    }

    @Test
    void onlyTheReferenceReachesEvents() {
        LiveDay day = LiveDay.at("13:45");
        FeedReader feed = new FeedReader(api, "planId=" + day.plan().id());

        day.plan()
                .setDetails("{'shipmentIndex': 10, 'reference': 'SO-1', 'name': 'Ada'}")
                .expect(200);
        day.plan()
                .setDetails("{'shipmentIndex': 10, 'reference': 'SO-1', 'name': 'Ada'}")
                .expect(200);
        day.report(0, "DEPARTED", "13:40:00", "'shipmentIndex': 10, 'recipient': 'Ada'");

        List<JsonNode> events = feed.catchUp();
        assertThat(FeedReader.told(events, "reference"))
                .containsOnlyOnce("order.details_changed SO-1")
                .contains("order.done SO-1");
        assertThat(events.toString()).doesNotContain("Ada");
    }

    @Test
    void filesHoldThemOnlyOnRequestAndAsText() throws IOException {
        plan.setDetails("{'shipmentIndex': 10, 'name': '=cmd|Ada', 'phone': '+49 30'}")
                .expect(200);

        for (String file : List.of(
                plan.path() + "/export?format=csv",
                plan.routePath(0) + "/export?format=csv",
                "/v1/extract/orders?format=csv&fleet=" + fleet)) {
            assertThat(api.get(file).raw().asString())
                    .as(file)
                    .contains("Order 4711")
                    .doesNotContain("Ada");
        }
        assertThat(api.get(plan.path() + "/export?format=csv&include=details").rows())
                .filteredOn(row -> row.get("shipment_index").equals("10"))
                .extracting(row -> row.get("name") + " " + row.get("phone"))
                .containsExactly("'=cmd|Ada '+49 30");
        assertThat(api.get(plan.routePath(0) + "/export?format=csv&include=details")
                        .raw()
                        .asString())
                .contains("'=cmd|Ada");
        assertThat(api.get("/v1/extract/orders?include=details&fleet=" + fleet)
                        .raw()
                        .asString())
                .contains("\"name\":\"=cmd|Ada\"");
    }

    @Test
    void aChangeBringsThePlanIntoTheNextExtract() {
        String extract = "/v1/extract/routes?include=details&fleet=" + fleet;
        String cursor = api.get(extract).header("Routebook-Cursor");

        plan.setDetails("{'shipmentIndex': 10, 'name': 'Ada'}").expect(200);
        Api.Answer second = api.get(extract + "&after=" + cursor);
        api.put(plan.routePath(0) + "/driver", "{\"name\": \"Cy\"}").expect(200);

        assertThat(second.raw().asString()).contains(plan.id());
        assertThat(api.get(extract + "&after=" + second.header("Routebook-Cursor"))
                        .raw()
                        .asString())
                .contains("\"driver_name\":\"Cy\"");
    }

    @Test
    void aDriverReadsEachStopsOwnContact() {
        plan.setDetails(
                        "{'shipmentIndex': 18, 'name': 'Ada', 'email': 'ada@example.com', 'barcodes': ['7'], 'requires': ['PHOTO'], 'pickup': {'name': 'Bo'}}")
                .expect(200);

        JsonNode route = plan.driver(0).read("/v1/driver/route");

        assertThat(route.get("stops")
                        .valueStream()
                        .filter(stop -> stop.has("details"))
                        .map(stop -> stop.get("details"))
                        .map(stop -> stop.get("name").asText() + stop.get("barcodes") + stop.get("requires")))
                .containsExactly("Bo[\"7\"][]", "Ada[\"7\"][\"PHOTO\"]");
        assertThat(route.toString()).doesNotContain("example.com");
    }

    @Test
    void aDriversNameGoesWithTheVanToASuccessor() {
        api.put(plan.routePath(1) + "/driver", "{\"name\": \"Cy\"}").expect(200);

        PlanHandle successor =
                PlanHandle.store(api, "fleet=" + fleet + "&supersedes=" + plan.id(), PlanHandle.exampleDay());

        assertThat(successor.read("/drivers").findValuesAsText("name")).containsExactly("Cy");
        assertThat(api.read(successor.routePath(1) + "/driver").get("name").asText())
                .isEqualTo("Cy");
    }

    @Test
    void theOtherRowsThatFitNoOrderAreNamedToo() {
        Api.Answer answer = api.put(plan.path() + "/details", CLEAN + "Order 9999,,,,,,,\n".repeat(23));

        assertThat(answer.refused(422)).contains("At line 4:", "don't fit: 5, 6, 7,", "24 and 2 more.");
    }

    @Test
    void statisticsGroupByDriver() {
        Stream.of(0, 1)
                .forEach(van -> api.put(plan.routePath(van) + "/driver", "{\"name\": \"Cy\", \"phone\": \"0123\"}")
                        .expect(200));
        api.put(plan.routePath(2) + "/driver", "{\"name\": \"Di\"}").expect(200);
        api.put(plan.routePath(2) + "/driver", "{}").expect(200);

        assertThat(api.read(plan.routePath(0) + "/driver").get("phone").asText())
                .isEqualTo("0123");
        assertThat(plan.read("/drivers").findValuesAsText("name")).containsExactly("Cy", "Cy");
        assertThat(api.read("/v1/stats?groupBy=driver&fleet=" + fleet)
                        .get("groups")
                        .valueStream()
                        .map(group -> group.findValue("driver").asText() + group.findValue("routeCount")))
                .containsExactlyInAnyOrder("Cy2", "2");
    }

    @Test
    void aFileChangesOnlyWhatItHasColumnsForAndNamesThoseThatAreNoDetail() {
        api.put(plan.path() + "/details", CLEAN).expect(200);
        ObjectNode expected = ((ObjectNode) details(plan, 10)).put("phone", "0301");
        expected.withObject("/attributes").put("Customer", "Ada");
        expected.remove("reference");

        JsonNode answer = api.put(
                        plan.path() + "/details", "shipmentLabel;phone;reference;Customer\nOrder 4711;0301;;Ada")
                .expect(200);

        assertThat(details(plan, 10)).isEqualTo(expected);
        assertThat(answer.get("attributes")).map(JsonNode::asText).containsExactly("Customer");
    }

    private static JsonNode details(PlanHandle plan, int index) {
        return plan.read("/orders/" + index).get("details");
    }

    private static int lastIndexOf(PlanHandle plan) {
        return plan.read("/request").at("/model/shipments").size() - 1;
    }
}
