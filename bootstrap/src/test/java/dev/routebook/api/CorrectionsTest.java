package dev.routebook.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.routebook.domain.fixtures.Drive;
import dev.routebook.domain.fixtures.SimulatedFleet;
import dev.routebook.domain.fixtures.SolvedPlan;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.request.Shipment;
import dev.routebook.domain.request.VisitRequest;
import dev.routebook.domain.route.Route;
import dev.routebook.formats.input.Memory;
import dev.routebook.formats.json.StoredJson;
import dev.routebook.formats.solvers.GooglesRules;
import dev.routebook.formats.solvers.VroomsRules;
import dev.routebook.testing.Api;
import dev.routebook.testing.Invocation;
import dev.routebook.testing.PlanHandle;
import dev.routebook.testing.SmallTown;
import dev.routebook.testing.TaughtFleet;
import dev.routebook.testing.VroomFiles;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class CorrectionsTest {
    private static TaughtFleet shared;

    private final Api api = Api.underTest();

    @Test
    void twentyDaysLeaveAQuarterOfTheErrorAtMostAndOnlyTheListedFieldsDiffer() {
        TaughtFleet fleet = taught();
        JsonNode request = fleet.nextRequest();
        ((ObjectNode) request).put("ourOwnField", "kept");

        JsonNode answer = fleet.correct(request, "");

        assertThat(errorOf(answer.get("request"), fleet)).isLessThan(errorOf(request, fleet) / 4);
        assertThat(answer.at("/request/model/vehicles"))
                .allSatisfy(van -> assertThat(van.get("travelDurationMultiple").asDouble())
                        .isCloseTo(SimulatedFleet.SLOWER, within(0.08)));
        assertThat(answer.at("/evidence/heldOutFrom").asText())
                .isEqualTo(SimulatedFleet.FIRST_DAY.plusDays(15).toString());
        assertThat(answer.at("/evidence/visits/verdict").asText()).isEqualTo("CORRECTED");
        assertThat(answer.get("changes"))
                .allMatch(change -> change.get("visitCount").asInt() > 0);
        assertOnlyChangesDiffer(request, answer);
        assertThat(GooglesRules.brokenBy(((ObjectNode) answer.get("request"))
                        .without("ourOwnField")
                        .toString()))
                .isEmpty();
        assertThat(fleet.correct(answer.get("request"), "").get("changes")).isEmpty();
    }

    @Test
    void vroomsInputIsCorrectedInItsOwnTerms() {
        TaughtFleet fleet = taught();
        List<Shipment> orders = fleet.truth().day(20).request().shipments();
        ObjectNode input = Api.JSON.createObjectNode();
        input.putArray("vehicles")
                .addObject()
                .put("id", 1)
                .putArray("start")
                .add(8)
                .add(50);
        for (int i = 0; i < orders.size(); i++) {
            VisitRequest stop = orders.get(i).deliveries().get(0);
            input.withArray("jobs")
                    .addObject()
                    .put("id", i)
                    .put("service", (int) stop.duration().toSeconds())
                    .putArray("location")
                    .add(stop.arrival().position().longitude())
                    .add(stop.arrival().position().latitude());
        }

        JsonNode answer = fleet.correct(input, "");

        JsonNode google = fleet.correct(fleet.nextRequest(), "").at("/request/model/shipments");
        assertThat(answer.at("/request/jobs").valueStream().map(job -> job.get("service") + "s"))
                .containsExactlyElementsOf(google.valueStream()
                        .map(order -> order.at("/deliveries/0/duration").asText())
                        .toList());
        assertOnlyChangesDiffer(input, answer);
        assertThat(VroomsRules.brokenBy(answer.get("request"), true)).isEmpty();
    }

    @Test
    void vroomsOwnDaysTeachItsServiceAndItsSpeed() {
        String fleet = Api.unique();
        VroomFiles files =
                SmallTown.solved(SmallTown.MATRICES + ",'vehicles':[{'id':1,@depot," + SmallTown.steps(1, 2, 3)
                        + "}],'jobs':[{'id':1,@1,'service':300,'setup':60},{'id':2,@2},{'id':3,@3,'service':300}]");
        for (int day = 1; day <= 5; day++) {
            PlanHandle plan = PlanHandle.store(
                    api, "fleet=" + fleet + "&timeOrigin=2026-06-0" + day + "T08:00:00Z", files.both());
            Route route = StoredJson.route(Api.bytes(plan.route(0)), Memory.UNLIMITED);
            SolvedPlan solved = new SolvedPlan(
                    Plan.of(List.of(route)), StoredJson.request(Api.bytes(plan.read("/request")), Memory.UNLIMITED));
            api.post(
                            plan.routePath(0) + "/reports",
                            Drive.json(new Drive(route, solved)
                                    .staying(visit -> 100L * visit.shipmentIndex())
                                    .driving(() -> 1.25)
                                    .reports()))
                    .expect(200);
        }

        JsonNode answer =
                api.post("/v1/corrections?fleet=" + fleet, files.input()).expect(200);

        assertThat(answer.get("changes")
                        .valueStream()
                        .map(change -> change.get("path").asText() + " " + change.get("oldValue") + " "
                                + change.get("newValue")))
                .containsExactly(
                        "/vehicles/0/speed_factor null 0.8", "/jobs/1/service null 100", "/jobs/2/service 300 500");
        assertOnlyChangesDiffer(files.input(), answer);
        assertThat(VroomsRules.brokenBy(answer.get("request"), true)).isEmpty();
    }

    @Test
    void withTooFewReportsTheAnswerSaysSoAndChangesNothing() {
        TaughtFleet fleet = taught();

        for (JsonNode answer : List.of(
                fleet.correct(fleet.nextRequest(), "&to=2025-01-08"),
                fleet.correct(fleet.nextRequest(), "&from=2025-01-23T00:00:00Z"),
                api.post("/v1/corrections?fleet=" + Api.unique(), fleet.nextRequest())
                        .expect(200))) {
            assertThat(answer.get("request")).isEqualTo(fleet.nextRequest());
            assertThat(answer.get("changes")).isEmpty();
            assertThat(answer.at("/evidence/visits/verdict").asText()).isEqualTo("TOO_FEW_REPORTS");
            assertThat(answer.at("/evidence/legs/message").asText()).contains("too few reports");
        }
    }

    @Test
    void aMistypedFleetIsToldFromOneThatIsStillLearning() {
        TaughtFleet fleet = taught();

        JsonNode mistyped = api.post("/v1/corrections?fleet=" + Api.unique(), fleet.nextRequest())
                .expect(200);
        JsonNode young = fleet.correct(fleet.nextRequest(), "&to=2025-01-08");

        assertThat(mistyped.at("/evidence/visits/message").asText()).contains("check the fleet's name");
        assertThat(young.at("/evidence/visits/message").asText()).endsWith("only those of 3.");
    }

    @Test
    void theSlowestPlacesComeFirst() {
        TaughtFleet fleet = taught();
        List<Shipment> orders = fleet.truth().day(19).request().shipments();
        long worst = IntStream.range(0, orders.size())
                .mapToLong(i -> fleet.truth().trueSeconds(19, i)
                        - orders.get(i).deliveries().get(0).duration().toSeconds())
                .max()
                .orElseThrow();

        JsonNode answer = api.read("/v1/slow-places?limit=5&fleet=" + fleet.name());

        assertThat(answer.get("places")
                        .valueStream()
                        .map(place -> seconds(place.get("overrun")))
                        .toList())
                .hasSize(5)
                .isSortedAccordingTo(Comparator.reverseOrder());
        JsonNode first = answer.at("/places/0");
        assertThat(seconds(first.get("overrun"))).isCloseTo(worst, within(50L));
        assertThat(first.get("latitude").asDouble())
                .isEqualTo(orders.get(first.get("shipmentIndex").asInt())
                        .deliveries()
                        .get(0)
                        .arrival()
                        .position()
                        .latitude());
        assertThat(answer.get("lastDay").asText()).isEqualTo("2025-01-25");
        assertThat(api.read("/v1/slow-places?to=2025-01-07&fleet=" + fleet.name())
                        .get("places"))
                .isEmpty();
        assertThat(api.get("/v1/slow-places?from=2020-01-01&fleet=" + fleet.name())
                        .refused(400))
                .contains("longer than 366 days");
    }

    @Test
    void whatIsLearnedFollowsRetractionsMovesAndDeletions() {
        TaughtFleet fleet =
                TaughtFleet.after(6, SimulatedFleet.seeded(5).sized(1, 4).planted(300, 0));
        LongSupplier visits = () -> api.read("/v1/slow-places?fleet=" + fleet.name())
                .get("places")
                .valueStream()
                .mapToLong(place -> place.get("visitCount").asLong())
                .sum();
        List<Long> counts = new ArrayList<>(List.of(visits.getAsLong()));

        PlanHandle first = fleet.plans().get(0);
        first.reports(0)
                .valueStream()
                .filter(report -> report.get("kind").asText().equals("ARRIVED"))
                .forEach(report -> api.delete(
                        first.routePath(0) + "/reports/" + report.get("id").asText()));
        counts.add(visits.getAsLong());
        fleet.plans().get(1).patch("{'fleet': '" + Api.unique() + "'}").expect(200);
        counts.add(visits.getAsLong());
        api.delete(fleet.plans().get(2).path() + "?force=true").expect(204);
        counts.add(visits.getAsLong());

        assertThat(counts).doesNotHaveDuplicates().isSortedAccordingTo(Comparator.reverseOrder());
    }

    @Test
    void detailsThatComeWithARequestArePassedOver() {
        TaughtFleet fleet = taught();
        JsonNode alone = fleet.correct(fleet.nextRequest(), "");
        String details = "[{\"shipmentIndex\": 0, \"name\": \"Ada\"}]";

        assertThat(fleet.correct("{\"details\": " + details + ", \"request\": " + fleet.nextRequest() + "}", ""))
                .isEqualTo(alone);
        assertThat(Api.parse(api.request()
                        .multiPart("a", "details.csv", Api.bytes("shipmentIndex,name\n0,Ada\n"))
                        .multiPart("b", "request.json", Api.bytes(fleet.nextRequest()))
                        .post("/v1/corrections?fleet=" + fleet.name())
                        .asByteArray()))
                .isEqualTo(alone);
        ObjectNode holdingThem = ((ObjectNode) fleet.nextRequest()).set("details", Api.parse(Api.bytes(details)));
        assertOnlyChangesDiffer(holdingThem, fleet.correct(holdingThem, ""));
    }

    @Test
    void aBodyWithoutARequestIsRefused() {
        assertThat(api.post("/v1/corrections", PlanHandle.exampleDay().get("response"))
                        .refused(400))
                .contains("There is no request here");
        assertThat(api.post(
                                "/v1/corrections",
                                "{\"model\": {\"shipments\": [{\"deliveries\": [{\"duration\": 300}]}]}}")
                        .refused(400))
                .contains("/model/shipments/0/deliveries/0/duration");
    }

    @Test
    void theCommandWritesTheRequestAndTellsTheRestApart() {
        TaughtFleet fleet = taught();
        Function<List<String>, Invocation> run = options -> Invocation.with(
                Api.bytes(fleet.nextRequest()),
                false,
                Stream.concat(
                                Stream.of(
                                        "correct",
                                        "-",
                                        "--to",
                                        "http://127.0.0.1:" + RestAssured.port,
                                        "--fleet",
                                        fleet.name()),
                                options.stream())
                        .toArray());
        JsonNode answer = fleet.correct(fleet.nextRequest(), "");

        Invocation plain = run.apply(List.of());

        assertThat(plain.status()).isZero();
        assertThat(plain.json()).isEqualTo(answer.get("request"));
        assertThat(plain.errors())
                .contains(
                        answer.at("/evidence/visits/message").asText(),
                        "Changed " + answer.get("changes").size() + " fields.");
        assertThat(run.apply(List.of("--json")).json()).isEqualTo(answer);
        assertThat(run.apply(List.of("--dry-run")).output())
                .hasLineCount(answer.get("changes").size())
                .contains("/model/shipments/0/deliveries/0/duration: ");
        assertThat(run.apply(List.of("--until", "2025-01-07")).json()).isEqualTo(fleet.nextRequest());
        Invocation wrong = run.apply(List.of("--from", "yesterday"));
        assertThat(List.of(wrong.status(), wrong.output())).containsExactly(2, "");
        assertThat(wrong.errors()).hasLineCount(1).contains("yesterday");
    }

    private static TaughtFleet taught() {
        shared = shared != null
                ? shared
                : TaughtFleet.after(20, SimulatedFleet.seeded(1).sized(2, 12).planted());
        return shared;
    }

    private static void assertOnlyChangesDiffer(JsonNode request, JsonNode answer) {
        JsonNode undone = answer.get("request").deepCopy();
        assertThat(answer.get("changes")).isNotEmpty();
        for (JsonNode change : answer.get("changes")) {
            JsonPointer path = JsonPointer.compile(change.get("path").asText());
            ObjectNode owner = (ObjectNode) undone.at(path.head());
            assertThat(owner.remove(path.last().getMatchingProperty()))
                    .isEqualTo(change.get("newValue"))
                    .isNotEqualTo(change.get("oldValue"));
            if (change.has("oldValue")) {
                owner.set(path.last().getMatchingProperty(), change.get("oldValue"));
            }
        }
        assertThat(undone).isEqualTo(Api.parse(Api.bytes(request)));
    }

    private static double errorOf(JsonNode request, TaughtFleet fleet) {
        JsonNode orders = request.at("/model/shipments");
        return IntStream.range(0, orders.size())
                .mapToLong(i -> Math.abs(seconds(orders.get(i).at("/deliveries/0/duration"))
                        - fleet.truth().trueSeconds(20, i)))
                .average()
                .orElseThrow();
    }

    private static long seconds(JsonNode duration) {
        return Long.parseLong(duration.asText().replace("s", ""));
    }
}
