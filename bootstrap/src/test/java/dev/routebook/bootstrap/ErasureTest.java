package dev.routebook.bootstrap;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.routebook.domain.fixtures.SimulatedFleet;
import dev.routebook.testing.Api;
import dev.routebook.testing.FeedReader;
import dev.routebook.testing.Photos;
import dev.routebook.testing.PlanHandle;
import dev.routebook.testing.TaughtFleet;
import dev.routebook.testing.Today;
import dev.routebook.testing.VroomFiles;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Forgetting, held against every table. */
@QuarkusTest
class ErasureTest {

    private static final String NAME = "Zebulon";
    private static final String LATITUDE = "41.920217";

    private final Api api = Api.underTest();
    private final String fleet = "erasure-" + Api.unique();
    private final List<String> log = new CopyOnWriteArrayList<>();
    private final Handler listener = new Handler() {
        @Override
        public void publish(LogRecord line) {
            log.add(new SimpleFormatter().format(line));
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
    };

    @Inject
    DataSource database;

    @BeforeEach
    void listen() {
        Logger.getLogger("").addHandler(listener);
    }

    @AfterEach
    void stopListening() {
        Logger.getLogger("").removeHandler(listener);
    }

    @Test
    void aNameThatStoodEverywhereIsNowhereAndTheNumbersStay() throws SQLException {
        Today today = new Today("14:00");
        String planted = today.moved(plantedDay());
        FeedReader feed = new FeedReader(api, "fleet=" + fleet);
        PlanHandle first = store("", planted);
        first.setDetails("""
   {'shipmentIndex': 10, 'reference': '@', 'name': '@', 'address': '@ St', 'phone': '@', 'email': '@', 'instructions': '@',
    'barcodes': ['@'], 'pickup': {'name': '@'}, 'attributes': {'@': '@'}}""".replace("@", NAME), "{'shipmentIndex': 15, 'name': 'Ada'}")
                .expect(200);
        Api recipient = first.recipient(10);
        first.edit("{'op': 'assign', 'shipmentIndex': 10, 'vehicleLabel': 'Van 5'}")
                .expect(200);
        replan(first, "[{'vehicleIndex': 1, 'visits': [{'shipmentIndex': 15}, {'shipmentIndex': 10}]}]");
        first.restore(1).expect(200);

        PlanHandle second = store("supersedes=" + first.id(), planted);
        second.report(0, today.moved(PlanHandle.report("DEPARTED", "13:44:00", """
   'id': '@', 'shipmentIndex': 10, 'outcome': 'FAILED', 'reason': 'REFUSED', 'note': '@', 'recipient': '@', 'barcodes': ['@'],
   'location': {'latitude': %s, 'longitude': -87.7}""".replace("@", NAME)
                        .formatted(LATITUDE))))
                .expect(200);
        byte[] photo = Photos.jpeg(200);
        System.arraycopy(NAME.getBytes(UTF_8), 0, photo, 100, NAME.length());
        second.attach(0, NAME, "shipmentIndex=10&kind=PHOTO", photo).expect(200);
        second.edit("{'op': 'patch', 'shipmentIndex': 10, 'shipment': {'label': '" + NAME + " and Sons', 'agent': '"
                        + NAME + "'}}")
                .expect(200);
        second.edit("{'op': 'assign', 'shipmentIndex': 8, 'vehicleLabel': 'Van 1', 'deliveryPosition': 4}")
                .expect(200);

        PlanHandle third = store("", today.nextDay().plan());
        third.edit(
                        "{'op': 'carryOver', 'fromPlanId': '" + second.id() + "', 'shipmentIndex': 10, 'ref': 'left'}",
                        "{'op': 'assign', 'shipmentRef': 'left', 'vehicleLabel': 'Van 5'}")
                .expect(200);
        List<PlanHandle> plans = List.of(first, second, third);
        List<JsonNode> numbers = numbersOf(plans);
        Tables tables = new Tables(database);
        assertThat(tables.holding(NAME))
                .contains(
                        "plan_document.request",
                        "route.document",
                        "earlier_route.document",
                        "amendment.shipment",
                        "journal.label",
                        "order_text.details",
                        "event.json",
                        "attachment_part.bytes",
                        "report.note");
        assertThat(allThatIsServed(plans)).contains(NAME, LATITUDE);
        String cursor = api.get("/v1/extract/orders?fleet=" + fleet).header("Routebook-Cursor");

        JsonNode erasure = api.post(second.path() + "/orders/10/erase", null).expect(200);

        assertThat(erasure.findValuesAsText("planId")).containsExactlyInAnyOrder(first.id(), second.id(), third.id());
        assertThat(tables.holding(NAME, LATITUDE)).isEmpty();
        assertThat(allThatIsServed(plans) + log)
                .doesNotContainIgnoringCase(NAME)
                .doesNotContain(LATITUDE)
                .contains("Ada");
        assertThat(numbersOf(plans)).isEqualTo(numbers);
        List<JsonNode> events = feed.catchUp();
        assertThat(events.toString()).doesNotContain(NAME);
        assertThat(FeedReader.told(events)).filteredOn("order.erased"::equals).hasSize(3);
        assertThat(api.get("/v1/extract/orders?fleet=" + fleet + "&after=" + cursor)
                        .raw()
                        .asString())
                .contains(first.id(), second.id(), third.id());
        assertThat(api.read("/v1/orders?match=part&q=zebul&fleet=" + fleet).get("orders"))
                .isEmpty();
        recipient.get("/v1/tracking").expect(401);
        assertThat(second.read("/orders/10").at("/erased/actor").asText()).isNotEmpty();
        assertThat(second.read("/request")
                        .at("/model/shipments/10/deliveries/0/arrivalLocation")
                        .toString())
                .isEqualTo("{\"latitude\":41.92,\"longitude\":-87.71}");
        assertThat(second.read("/response?revision=1")
                        .at("/routes/0/transitions")
                        .valueStream()
                        .limit(4)
                        .map(leg -> leg.has("routePolyline")))
                .containsExactly(true, false, false, true);

        // Neither an undo nor a phone that was offline brings it back.
        third.restore(1).expect(200);
        third.restore(2).expect(200);
        second.report(
                        0,
                        today.moved(PlanHandle.report(
                                "DEPARTED",
                                "13:45:00",
                                "'shipmentIndex': 10, 'recipient': '" + NAME + "', 'note': '" + NAME + "'")))
                .expect(200);
        assertThat(second.attach(0, "late", "shipmentIndex=10&kind=PHOTO", photo)
                        .problem())
                .isEqualTo("erased");
        second.setDetails("{'shipmentIndex': 10, 'name': '" + NAME + "'}").expect(422);
        assertThat(tables.holding(NAME, LATITUDE)).isEmpty();
    }

    @Test
    void vroomsOwnFilesForgetTooAndCanStillBeSolvedAgain() throws SQLException {
        String name = "Quillfeather";
        VroomFiles files = VroomFiles.everything().with("/request/jobs/0/customer", "\"" + name + "\"");
        PlanHandle plan = store("", files.both().toString().replace("\"Both\"", "\"" + name + "\""));
        List<JsonNode> numbers = numbersOf(List.of(plan));
        assertThat(plan.read("/export?format=vroom").toString()).contains(name);

        api.post(plan.path() + "/orders/0/erase", null).expect(200);

        assertThat(new Tables(database).holding(name)).isEmpty();
        assertThat(numbersOf(List.of(plan))).isEqualTo(numbers);
        PlanHandle again = store("", plan.read("/export?format=vroom"));
        assertThat(again.read().get("metrics")).isEqualTo(plan.read().get("metrics"));
        assertThat(plan.read("/replan?format=vroom").findValue("jobs"))
                .hasSameSizeAs(again.read("/replan?format=vroom").findValue("jobs"));
    }

    @Test
    void anAddedOrderThatWasUndoneIsForgottenAndItsIndexsNextOrderIsNot() throws SQLException {
        String add =
                "{'op': 'add', 'shipment': {'label': '%s', 'deliveries': [{'arrivalLocation': {'latitude': 41.9123, 'longitude': -87.7}}]}}";
        PlanHandle plan = store("", PlanHandle.exampleDay());
        int index = plan.read("/request").at("/model/shipments").size();
        String assign = "{'op': 'assign', 'vehicleLabel': 'Van 5', 'shipmentIndex': " + index + "}";
        plan.edit(add.formatted("Thistlewood"), assign).expect(200);
        plan.restore(1).expect(200);
        plan.edit(add.formatted("Another"), assign).expect(200);

        api.post(plan.path() + "/orders/" + index + "/erase?revision=2", null).expect(200);

        assertThat(new Tables(database).holding("Thistlewood")).isEmpty();
        assertThat(plan.read("/orders/" + index).get("shipmentLabel").asText()).isEqualTo("Another");
        assertThat(plan.read("/request").at("/model/shipments/" + index).toString())
                .contains("41.9123");
    }

    private static String plantedDay() {
        String day = PlanHandle.exampleDay()
                .toString()
                .replace("Order 4711", NAME + " Ltd")
                .replace("41.9202,", LATITUDE + ",");
        JsonNode both = Api.parse(Api.bytes(day));
        ObjectNode shipment = both.withObject("/request/model/shipments/10").put("customer", NAME);
        shipment.withObject("/deliveries/0")
                .put("label", NAME + " at home")
                .put("doorbell", NAME)
                .putArray("tags")
                .add(NAME);
        both.withObject("/response/routes/0/visits/1")
                .put("visitLabel", NAME + " at home")
                .put("signedBy", NAME);
        return both.toString();
    }

    private PlanHandle store(String query, Object plan) {
        return PlanHandle.store(
                        api.with("If-Match", "*").with("Idempotency-Key", Api.unique()),
                        "fleet=" + fleet + "&" + query,
                        plan)
                .through(api);
    }

    private void replan(PlanHandle plan, String routes) {
        String label = plan.read("/replan").at("/request/label").asText();
        api.post(
                        plan.path() + "/replan",
                        ("{'requestLabel': '" + label + "', 'routes': " + routes + "}").replace('\'', '"'))
                .expect(200);
    }

    /** The costs, totals and times of every revision, and the counts of now. */
    private List<JsonNode> numbersOf(List<PlanHandle> plans) {
        List<JsonNode> numbers = new ArrayList<>();
        for (PlanHandle plan : plans) {
            for (int revision = plan.read().get("revision").asInt(); revision > 0; revision--) {
                JsonNode read = plan.read("?revision=" + revision);
                Stream.of("metrics", "cost", "visitCount", "findingCounts")
                        .forEach(field -> numbers.addAll(read.findValues(field)));
                numbers.addAll(plan.read("/response?revision=" + revision).findValues("startTime"));
            }
            numbers.add(plan.read("/orders").get("counts"));
        }
        return numbers;
    }

    private String allThatIsServed(List<PlanHandle> plans) {
        List<String> paths = new ArrayList<>();
        Stream.of("plans", "routes", "visits", "orders", "reports")
                .forEach(table -> paths.add("/v1/extract/" + table + "?include=details&fleet=" + fleet));
        for (PlanHandle plan : plans) {
            Stream.of("/orders?pageSize=1000", "/revisions", "/progress", "/diff?from=1")
                    .forEach(rest -> paths.add(plan.path() + rest));
            Stream.of("/reports", "/attachments", "/revisions", "/progress")
                    .forEach(rest -> paths.add(plan.routePath(0) + rest));
            for (int revision = plan.read().get("revision").asInt(); revision > 0; revision--) {
                for (String rest : List.of(
                        "?",
                        "/request?",
                        "/response?",
                        "/export?format=json&",
                        "/export?format=csv&include=skipped,details&",
                        "/export?format=geojson&",
                        "/export?format=gpx&")) {
                    paths.add(plan.path() + rest + "revision=" + revision);
                }
            }
        }
        return paths.stream()
                .map(path ->
                        api.request().get(path).then().statusCode(200).extract().asString())
                .collect(Collectors.joining());
    }

    @Test
    void whatWasLearnedAtTheirDoorForgetsThemToo() throws SQLException {
        TaughtFleet taught =
                TaughtFleet.after(5, SimulatedFleet.seeded(77).sized(1, 1).planted());
        String places = "/v1/slow-places?fleet=" + taught.name();
        String latitude = api.read(places).at("/places/0/latitude").asText();
        Tables tables = new Tables(database);
        assertThat(tables.holding(latitude)).contains("measured_visit.latitude");

        taught.plans()
                .forEach(plan -> api.post(plan.path() + "/orders/0/erase", null).expect(200));

        assertThat(tables.holding(latitude)).noneMatch(column -> column.startsWith("measured_"));
        assertThat(api.read(places).get("places")).isEmpty();
    }
}
