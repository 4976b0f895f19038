package dev.routebook.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.routebook.domain.fixtures.MixedRequests;
import dev.routebook.formats.solvers.GooglesRules;
import dev.routebook.formats.solvers.MixedVroom;
import dev.routebook.formats.solvers.PlanMode;
import dev.routebook.formats.solvers.VroomsRules;
import dev.routebook.testing.Api;
import dev.routebook.testing.PlanHandle;
import dev.routebook.testing.VroomFiles;
import io.quarkus.test.junit.QuarkusTest;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Seeded plans that mix every feature go through edits, reports and replans. After each step, every request that is written
 * is one that its solver takes, and an export that is read again is the same plan.
 */
@QuarkusTest
class SolversRoundTripTest {
    private static final int STEPS = 7;

    private final Api api = Api.underTest();
    private final List<String> story = new ArrayList<>();

    /** The plans' first shifts began this long ago. */
    private final Instant origin = Instant.now().truncatedTo(ChronoUnit.SECONDS).minus(Duration.ofMinutes(100));

    private Random random;
    private PlanHandle plan;
    private int added;

    /** More are tried with {@code -DroundTrip.from} and {@code -DroundTrip.seeds}. */
    static LongStream seeds() {
        return LongStream.range(Long.getLong("roundTrip.from", 0), Long.getLong("roundTrip.seeds", 15));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aPlanFromVroom(long seed) throws IOException {
        random = new Random(seed);
        MixedVroom mixed = new MixedVroom(seed);
        ObjectNode input = mixed.input();
        boolean hasDistances = mixed.hasDistances();
        ObjectNode output = PlanMode.of(MixedVroom.withRandomSteps(input, random), hasDistances);
        if (seed % 3 == 0) {
            plan = store(output);
            api.put(plan.path() + "/request", input).expect(200);
        } else {
            plan = store(new VroomFiles(input, output).both());
        }

        assertThat(codesOf(plan.read()))
                .doesNotContain(
                        "COST_MISMATCH",
                        "VISIT_TOO_SHORT",
                        "TRAVEL_TOO_SHORT",
                        "REQUEST_MISMATCH",
                        "VEHICLE_NOT_ALLOWED");
        assertThat(plan.read("/export?format=vroom"))
                .isEqualTo(Api.parse(
                        Api.bytes(Api.JSON.createObjectNode().setAll(Map.of("input", input, "output", output)))));
        for (int step = 0; step < STEPS; step++) {
            if (random.nextInt(6) == 0) {
                solveAgain(hasDistances);
            } else {
                change("amount_0");
            }
            assertGooglesAreValid();
            assertVroomsAreValid(hasDistances);
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aPlanFromGoogle(long seed) throws IOException {
        random = new Random(seed);
        Duration shift = Duration.between(Instant.parse("2027-05-04T08:00:00Z"), origin);
        String request = Pattern.compile("2027-05-04T[\\d:]+Z")
                .matcher(new MixedRequests(seed).request())
                .replaceAll(time -> Instant.parse(time.group()).plus(shift).toString());
        plan = PlanHandle.store(
                api, "schedule=true", "{\"request\":" + request + ",\"response\":{\"routes\":[{\"vehicleIndex\":1}]}}");
        IntStream.range(0, MixedRequests.SHIPMENTS)
                .forEach(index -> plan.edit("{'op':'assign','shipmentIndex':" + index + "}"));

        for (int step = 0; step < STEPS; step++) {
            change("kg");
            assertGooglesAreValid();
        }
    }

    /** One that is refused changes nothing, and another is tried. */
    private void change(String loadType) {
        for (int tries = 0; tries < 20; tries++) {
            Api.Answer answer = random.nextInt(4) == 0 ? report() : edit(loadType);
            assertThat(answer.status())
                    .as(() -> story + answer.raw().asString())
                    .isLessThan(500);
            if (answer.status() == 200) {
                return;
            }
            story.remove(story.size() - 1);
        }
        throw new AssertionError("Nothing could be changed after " + story);
    }

    private Api.Answer edit(String loadType) {
        JsonNode model = plan.read("/request").get("model");
        String order =
                "'shipmentIndex':" + random.nextInt(model.get("shipments").size());
        String van = "'vehicleIndex':" + random.nextInt(model.get("vehicles").size());
        String goods = List.of("", ",'goods':'FETCH'", ",'goods':'HANDED_OVER'").get(random.nextInt(3));
        String place = "{'latitude':50.0" + random.nextInt(1, 4) + "1,'longitude':8.0" + random.nextInt(1, 5) + "1}";
        String load = "{'" + loadType + "':{'amount':" + random.nextInt(1, 9) + "}}";
        String operations =
                switch (random.nextInt(10)) {
                    case 0 -> "{'op':'assign'," + order + "," + van + goods + "}";
                    case 1 -> "{'op':'assign'," + order + "," + van + ",'deliveryPosition':" + random.nextInt(3) + "}";
                    case 2 -> "{'op':'unassign'," + order + "}";
                    case 3 -> "{'op':'cancel'," + order + "}";
                    case 4 -> "{'op':'withdraw'," + van + goods + "}";
                    case 5 -> "{'op':'patch'," + order + ",'shipment':{'loadDemands':" + load + "}}";
                    case 6 ->
                        "{'op':'patch'," + order + ",'shipment':{'allowedVehicleIndices':[" + random.nextInt(3) + "]}}";
                    case 7 ->
                        "{'op':'addVehicle','vehicle':{'label':'Spare " + added++ + "','startLocation':" + place
                                + ",'costPerTraveledHour':900,'loadLimits':{'" + loadType + "':{'maxLoad':20}}}},"
                                + "{'op':'assign'," + order + ",'vehicleIndex':"
                                + model.get("vehicles").size() + goods + "}";
                    default ->
                        "{'op':'add','ref':'new','shipment':{'label':'Late " + added++ + "','loadDemands':" + load
                                + ",'" + (random.nextBoolean() ? "pickups" : "deliveries")
                                + "':[{'duration':'120s','arrivalLocation':" + place + "}]}},"
                                + "{'op':'assign','shipmentRef':'new'}";
                };
        story.add(operations);
        return plan.edit(operations);
    }

    /** A van that is due sets out, and gets some way. */
    private Api.Answer report() {
        JsonNode routes = plan.read().get("routes");
        String path = "/v1/routes/"
                + routes.get(random.nextInt(routes.size())).get("id").asText();
        JsonNode route = api.read(path).get("route");
        Instant time = origin.plusSeconds(random.nextInt(900));
        List<String> reports = new ArrayList<>(List.of("{'kind':'STARTED','time':'" + time + "'}"));
        for (JsonNode visit :
                route.path("visits").valueStream().limit(random.nextInt(4)).toList()) {
            time = time.plusSeconds(random.nextInt(600, 1_500));
            reports.add("{'kind':'DEPARTED','time':'" + time + "','shipmentIndex':"
                    + visit.path("shipmentIndex").asInt() + ",'isPickup':"
                    + visit.path("isPickup").asBoolean() + (random.nextInt(4) == 0 ? ",'outcome':'FAILED'}" : "}"));
        }
        story.add("vehicle " + route.path("vehicleIndex").asInt() + " " + reports);
        return api.post(path + "/reports", reports.toString().replace('\'', '"'));
    }

    private void solveAgain(boolean hasDistances) {
        story.add("replan");
        JsonNode answer = PlanMode.of(
                MixedVroom.withRandomSteps(plan.read("/replan?format=vroom").get("request"), random), hasDistances);
        Api.Answer merged = api.post(plan.path() + "/replan", answer);
        assertThat(merged.status()).as(() -> story + merged.raw().asString()).isEqualTo(200);
        assertThat(merged.json().path("notAsSolved")).as("%s", story).isEmpty();
    }

    private void assertGooglesAreValid() throws IOException {
        assertThat(GooglesRules.brokenBy(plan.read("/replan").get("request").toString()))
                .as("the replan after %s", story)
                .isEmpty();
        byte[] zip = api.get(plan.path() + "/export?format=zip").raw().asByteArray();
        ObjectNode scenario = scenarioOf(zip);
        scenario.set(
                "injectedFirstSolutionRoutes", plan.read("/export?format=json").get("routes"));
        assertThat(GooglesRules.brokenBy(scenario.toString()))
                .as("the zip and the injection after %s", story)
                .isEmpty();
        assertIsTheSamePlan(store(zip), "zip");
    }

    private void assertVroomsAreValid(boolean hasDistances) {
        JsonNode replan = plan.read("/replan?format=vroom");
        JsonNode export = plan.read("/export?format=vroom");
        boolean isOver = replan.get("warnings").toString().contains("nothing for VROOM to solve");
        assertThat(isOver ? List.of() : VroomsRules.brokenBy(replan.get("request"), true))
                .as("the replan after %s", story)
                .isEmpty();
        assertThat(VroomsRules.brokenBy(export.get("input"), false))
                .as("the export after %s", story)
                .isEmpty();
        assertIsTheSamePlan(store(export), "export");
        if (!export.get("output").toString().contains("routebook_")
                && export.at("/input/vehicles").findValue("steps") != null
                && export.at("/input/matrices/cycling-regular").has("distances")) {
            assertThat(PlanMode.of(export.get("input"), hasDistances)
                            .at("/summary/cost")
                            .asDouble())
                    .as("plan mode after %s", story)
                    .isCloseTo(export.at("/output/summary/cost").asDouble(), within(15.0));
        }
    }

    /** No export holds the stops that weren't made, or a finding about one. */
    private void assertIsTheSamePlan(PlanHandle again, String form) {
        JsonNode stored = plan.read();
        assertThat(timetableOf(again))
                .as("the %s's times after %s", form, story)
                .isEqualTo(timetableOf(plan));
        assertThat(codesOf(again.stored()))
                .as(
                        "the %s's findings after %s: %s against %s",
                        form,
                        story,
                        Api.texts(again.stored().get("findings"), "message"),
                        Api.texts(stored.get("findings"), "message"))
                .isEqualTo(codesOf(stored));
        if (stored.at("/metrics/totalCost").isNumber()) {
            assertThat(again.stored().at("/metrics/totalCost").asDouble())
                    .as("the %s's cost after %s", form, story)
                    .isCloseTo(stored.at("/metrics/totalCost").asDouble(), within(1e-3));
        }
    }

    private static List<String> timetableOf(PlanHandle plan) {
        return plan.api()
                .get(plan.path() + "/export?format=csv&include=ends,breaks&timeZone=UTC")
                .raw()
                .asString()
                .lines()
                .skip(1)
                .map(line -> line.split(",", -1))
                .filter(row -> !row[7].isEmpty())
                .map(row -> String.join(" ", row[6], row[7], row[8], row[10], row[11], row[13], row[14]))
                .sorted()
                .toList();
    }

    private static List<String> codesOf(JsonNode plan) {
        return plan.get("findings")
                .valueStream()
                .filter(finding -> !finding.path("actual").asText().equals("NOT_DRIVEN"))
                .map(finding -> finding.get("code").asText())
                .sorted()
                .toList();
    }

    private PlanHandle store(Object body) {
        Api.Answer stored = api.post("/v1/plans?timeOrigin=" + origin, body);
        assertThat(stored.status()).as(() -> story + stored.raw().asString()).isEqualTo(201);
        return new PlanHandle(api, stored.json());
    }

    private static ObjectNode scenarioOf(byte[] zip) throws IOException {
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(zip))) {
            assertThat(in.getNextEntry().getName()).isEqualTo("scenario.json");
            return (ObjectNode) Api.parse(in.readAllBytes());
        }
    }
}
