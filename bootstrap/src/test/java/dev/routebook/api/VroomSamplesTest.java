package dev.routebook.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.maps.routeoptimization.v1.OptimizeToursRequest;
import com.google.protobuf.util.JsonFormat;
import dev.routebook.testing.Api;
import dev.routebook.testing.PlanHandle;
import dev.routebook.testing.VroomFiles;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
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
            assertThat(Api.texts(plan.stored().get("findings"), "code")).isSubsetOf("NOT_CONVERTED");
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
    void itsOrderCanBeEditedReportedOnSolvedAgainAndExported(String name) throws IOException {
        // Some samples count their seconds into 2027, and a report can't be from the future.
        PlanHandle plan = PlanHandle.store(
                api, "timeOrigin=1968-01-01T00:00:00Z", VroomFiles.sample(name).both());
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
        plan.report(position, "{'kind': 'STARTED', 'time': '" + start + "'}").expect(200);
        JsonFormat.parser()
                .merge(plan.read("/replan?at=" + start).get("request").toString(), OptimizeToursRequest.newBuilder());
        for (String format : List.of("json", "csv", "geojson", "gpx", "zip")) {
            assertThat(api.get(plan.path() + "/export?format=" + format).status())
                    .as(format)
                    .isEqualTo(200);
        }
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

    /** A job with both amounts is two visits at one time, so each route's times are a set. */
    private static List<Set<Long>> starts(JsonNode response) {
        return response.get("routes")
                .valueStream()
                .filter(route -> route.has("visits"))
                .map(route -> route.get("visits")
                        .valueStream()
                        .map(visit ->
                                Instant.parse(visit.get("startTime").asText()).getEpochSecond())
                        .collect(Collectors.toSet()))
                .toList();
    }

    private static List<Set<Long>> vroomsStarts(JsonNode output) {
        return output.get("routes")
                .valueStream()
                .map(route -> route.get("steps")
                        .valueStream()
                        .filter(step -> step.get("type").asText().matches("job|pickup|delivery"))
                        .map(step -> step.get("arrival").asLong()
                                + step.path("waiting_time").asLong())
                        .collect(Collectors.toSet()))
                .toList();
    }

    private static long seconds(JsonNode sums, String field) {
        return Long.parseLong(sums.get(field).asText().replace("s", ""));
    }
}
