package dev.routebook.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.routebook.formats.solvers.GooglesRules;
import dev.routebook.formats.solvers.PlanMode;
import dev.routebook.formats.solvers.VroomsRules;
import dev.routebook.testing.Api;
import dev.routebook.testing.PlanHandle;
import dev.routebook.testing.VroomFiles;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Solutions that VROOM itself wrote. */
@QuarkusTest
class VroomSamplesTest {
    private static final String SAMPLES = "dev.routebook.testing.VroomFiles#sampleNames";

    private final Api api = Api.underTest();

    @ParameterizedTest
    @MethodSource(SAMPLES)
    void withItsInputOrAloneItSaysWhatVroomSays(String name) {
        VroomFiles files = VroomFiles.sample(name);
        JsonNode summary = files.output().get("summary");
        for (JsonNode body : List.of(files.both(), files.output())) {
            PlanHandle plan = PlanHandle.store(api, "", body);
            JsonNode sums = plan.stored().at("/metrics/aggregatedRouteMetrics");

            assertThat(plan.stored().get("source").asText()).isEqualTo("VROOM");
            assertThat(Api.texts(plan.stored().get("findings"), "code")).isSubsetOf("TIME_ORIGIN");
            assertThat(starts(plan.read("/export?format=json"))).isEqualTo(vroomsStarts(files.output()));
            assertThat(seconds(sums, "travelDuration"))
                    .isEqualTo(summary.get("duration").asLong());
            assertThat(seconds(sums, "waitDuration"))
                    .isEqualTo(summary.get("waiting_time").asLong());
            assertThat(seconds(sums, "visitDuration") + seconds(sums, "breakDuration"))
                    .isEqualTo(summary.get("service").asLong()
                            + summary.path("setup").asLong());
            assertThat(sums.get("travelDistanceMeters").asLong())
                    .isEqualTo(summary.path("distance").asLong());
            assertThat(plan.stored().at("/metrics/totalCost").asDouble())
                    .isCloseTo(
                            summary.get("cost").asDouble(),
                            within(2.0 * files.output().get("routes").size()));
        }
    }

    @ParameterizedTest
    @MethodSource(SAMPLES)
    void itsOrderCanBeEditedReportedOnSolvedAgainAndExported(String name) {
        PlanHandle plan = PlanHandle.store(api, "", VroomFiles.sample(name).both());
        int position = IntStream.range(0, plan.stored().get("routes").size())
                .filter(i -> plan.route(i).has("visits"))
                .findFirst()
                .orElseThrow();
        int shipment = plan.route(position).at("/visits/0/shipmentIndex").asInt();
        double cost = plan.stored().at("/metrics/totalCost").asDouble();

        plan.edit("{'op': 'unassign', 'shipmentIndex': " + shipment + "}").expect(200);
        JsonNode best =
                plan.suggest("{'shipmentIndex': " + shipment + "}").expect(200).at("/suggestions/0/operation");
        JsonNode edited = plan.edit(best.toString()).expect(200);
        assertThat(edited.get("source").asText()).isEqualTo("VROOM");
        assertThat(edited.at("/findingCounts/violations").asInt()).isZero();
        assertThat(edited.at("/metrics/totalCost").asDouble()).isLessThan(cost * 1.05);

        String start = plan.route(position).get("vehicleStartTime").asText();
        // Some samples count their seconds into 2027, and a report can't be from the future.
        if (Instant.parse(start).isBefore(Instant.now())) {
            plan.report(position, "{'kind': 'STARTED', 'time': '" + start + "'}")
                    .expect(200);
        }
        assertThat(GooglesRules.brokenBy(
                        plan.read("/replan?at=" + start).get("request").toString()))
                .isEmpty();
        assertThat(VroomsRules.brokenBy(
                        plan.read("/replan?format=vroom&at=" + start).get("request"), true))
                .isEmpty();
        for (String format : List.of("json", "csv", "geojson", "gpx", "zip", "vroom")) {
            assertThat(api.get(plan.path() + "/export?format=" + format).status())
                    .as(format)
                    .isEqualTo(200);
        }
    }

    @ParameterizedTest
    @MethodSource(SAMPLES)
    void uneditedItIsExportedAsItWasSent(String name) {
        VroomFiles files = VroomFiles.sample(name);
        JsonNode export = PlanHandle.store(api, "", files.both()).read("/export?format=vroom");

        assertThat(export.get("input")).isEqualTo(files.input());
        assertThat(export.get("output")).isEqualTo(files.output());
    }

    @ParameterizedTest
    @MethodSource(SAMPLES)
    void timedAgainInTheSameOrderItHasVroomsTimesLoadsAndCosts(String name) {
        VroomFiles files = VroomFiles.sample(name);
        PlanHandle plan = PlanHandle.store(api, "", files.both());
        plan.stored().get("routes").forEach(route -> {
            List<String> visits = api.read("/v1/routes/" + route.get("id").asText())
                    .at("/route/visits")
                    .valueStream()
                    .map(visit -> "{'shipmentIndex': %d, 'isPickup': %s}"
                            .formatted(
                                    visit.path("shipmentIndex").asInt(),
                                    visit.path("isPickup").asBoolean()))
                    .toList();
            if (!visits.isEmpty()) {
                plan.edit("{'op': 'reorder', 'vehicleIndex': "
                                + route.path("vehicleIndex").asInt() + ", 'visits': " + visits + "}")
                        .expect(200);
            }
        });
        JsonNode export = plan.read("/export?format=vroom");

        assertThat(starts(plan.read("/export?format=json"))).isEqualTo(vroomsStarts(files.output()));
        assertThat(tasksOf(export.get("output"))).isEqualTo(tasksOf(files.output()));
        assertThat(export.at("/output/summary/cost").asDouble())
                .isCloseTo(
                        files.output().at("/summary/cost").asDouble(),
                        within(1.0 * files.output().get("routes").size()));
    }

    /** {@link PlanMode} stands in for VROOM in other tests, and has no router. */
    @ParameterizedTest
    @MethodSource(SAMPLES)
    void theTestsOwnPlanModeAgreesWithVroom(String name) {
        VroomFiles files = VroomFiles.sample(name);
        assumeTrue(files.input().has("matrices") || files.input().has("matrix"), "It has no matrices");
        ObjectNode input = files.input().deepCopy();
        for (JsonNode route : files.output().get("routes")) {
            ObjectNode vehicle = (ObjectNode) input.get("vehicles")
                    .valueStream()
                    .filter(it -> it.get("id").equals(route.get("vehicle")))
                    .findFirst()
                    .orElseThrow();
            vehicle.putArray("time_window")
                    .add(route.at("/steps/0/arrival").asLong())
                    .add(Integer.MAX_VALUE);
            vehicle.set("steps", route.get("steps"));
        }
        JsonNode output = PlanMode.of(input, false);

        assertThat(VroomsRules.brokenBy(files.input(), true)).isEmpty();
        assertThat(tasksOf(output)).isEqualTo(tasksOf(files.output()));
        assertThat(output.at("/summary/cost").asDouble())
                .isCloseTo(
                        files.output().at("/summary/cost").asDouble(),
                        within(1.0 * output.get("routes").size()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            jobs             | /request/vehicles/0/capacity | [1, 1]   | CAPACITY
            shipments-breaks | /request/jobs/0/time_windows | [[1803888000, 1803888001]] | TIME_WINDOW
            skills-open-ends | /request/jobs/0/skills       | [99]     | VEHICLE_NOT_ALLOWED
            """)
    void aTighterInputIsFound(String name, String field, String value, String code) {
        JsonNode answer = api.post(
                        "/v1/validate",
                        VroomFiles.sample(name).with(field, value).both())
                .expect(200);

        assertThat(answer.get("valid").asBoolean()).isTrue();
        assertThat(Api.texts(answer.get("findings"), "code")).contains(code);
    }

    private static List<List<Long>> starts(JsonNode response) {
        return response.get("routes")
                .valueStream()
                .filter(route -> route.has("visits"))
                .map(route -> route.get("visits")
                        .valueStream()
                        .map(visit ->
                                Instant.parse(visit.get("startTime").asText()).getEpochSecond())
                        .toList())
                .toList();
    }

    private static List<List<Long>> vroomsStarts(JsonNode output) {
        return output.get("routes")
                .valueStream()
                .map(route -> route.get("steps")
                        .valueStream()
                        .filter(step -> step.get("type").asText().matches("job|pickup|delivery"))
                        .map(step -> step.get("arrival").asLong()
                                + step.path("waiting_time").asLong())
                        .toList())
                .toList();
    }

    private static long seconds(JsonNode sums, String field) {
        return Long.parseLong(sums.get(field).asText().replace("s", ""));
    }

    private static List<String> tasksOf(JsonNode output) {
        return output.get("routes")
                .valueStream()
                .flatMap(route -> route.get("steps").valueStream())
                .filter(step -> step.get("type").asText().matches("job|pickup|delivery"))
                .map(step -> "%s %s at %d for %d with %s"
                        .formatted(
                                step.get("type"),
                                step.get("id"),
                                step.get("arrival").asLong()
                                        + step.path("waiting_time").asLong(),
                                step.path("setup").asLong()
                                        + step.path("service").asLong(),
                                step.path("load").valueStream().toList()))
                .toList();
    }
}
