package dev.routebook.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.maps.routeoptimization.v1.OptimizeToursRequest;
import com.google.protobuf.util.JsonFormat;
import dev.routebook.testing.Api;
import dev.routebook.testing.PlanHandle;
import dev.routebook.testing.VroomFiles;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class VroomTest {
    private final Api api = Api.underTest();
    private final VroomFiles files = VroomFiles.everything();

    @Test
    void aSetupIsSparedOnlyWhereTheVehicleAlreadyIs() {
        JsonNode sameSpot = api.post(
                        "/v1/validate",
                        files.with("/request/jobs/1/setup", "9000").both())
                .expect(200);
        JsonNode afterADrive = api.post(
                        "/v1/validate",
                        files.with("/request/shipments/0/delivery/setup", "9000")
                                .both())
                .expect(200);

        assertThat(sameSpot.get("findings")).isEmpty();
        assertThat(Api.texts(afterADrive.get("findings"), "code")).contains("VISIT_TOO_SHORT");
    }

    @Test
    void everyFeatureAtOnceGivesNoFinding() {
        PlanHandle plan = PlanHandle.store(api, "timeOrigin=2026-06-02T08:00:00Z", files.both());
        JsonNode van = plan.route(0);

        assertThat(plan.stored().get("findings")).isEmpty();
        assertThat(plan.stored().at("/metrics/totalCost").asDouble()).isCloseTo(3453, within(1e-6));
        assertThat(Api.texts(plan.stored().get("routes"), "vehicleLabel")).containsExactly("Van", "2", "3");
        assertThat(Api.texts(van.get("visits"), "shipmentLabel")).containsExactly("Both", "2", "Pallet", "Pallet");
        assertThat(Api.texts(van.get("visits"), "startTime"))
                .map(time -> time.substring(11, 19))
                .containsExactly("08:10:00", "08:14:00", "08:25:40", "08:50:00");
        assertThat(van.at("/breaks/0/startTime").asText()).isEqualTo("2026-06-02T08:16:40Z");
        assertThat(Api.texts(plan.read("/export?format=json").get("skippedShipments"), "label"))
                .containsExactly("Crane job", "5");
    }

    @Test
    void whatIsStoredIsGooglesAndGetsTheSameVerdict() throws IOException {
        PlanHandle plan = PlanHandle.store(api, "", files.both());
        JsonNode request = plan.read("/request");
        JsonNode googles = Api.JSON
                .createObjectNode()
                .setAll(Map.of("request", request, "response", plan.read("/export?format=json")));

        ObjectNode withoutVrooms = request.deepCopy();
        Pattern.compile("\"(vroom\\w+)\":")
                .matcher(request.toString())
                .results()
                .map(found -> found.group(1))
                .forEach(
                        field -> withoutVrooms.findParents(field).forEach(owner -> ((ObjectNode) owner).remove(field)));
        JsonFormat.parser().merge(withoutVrooms.toString(), OptimizeToursRequest.newBuilder());
        JsonNode again = api.post("/v1/plans", googles).expect(201);
        assertThat(again.get("source").asText()).isEqualTo("GOOGLE");
        assertThat(again.get("findings")).isEmpty();
        assertThat(again.get("metrics")).isEqualTo(plan.stored().get("metrics"));
    }

    @Test
    void itsOrderOfStopsAloneGivesItsTravelAndCost() {
        JsonNode timed = api.post("/v1/recompute?schedule=true", files.both()).expect(200);

        assertThat(timed.at("/metrics/aggregatedRouteMetrics/travelDuration").asText())
                .isEqualTo("3420s");
        assertThat(timed.at("/metrics/totalCost").asDouble()).isCloseTo(3453, within(1e-6));
    }

    @Test
    void aSkillThatNoVehicleHasAllowsNone() {
        JsonNode answer = PlanHandle.store(api, "", files.both())
                .suggest("{'shipmentLabel': 'Crane job'}")
                .expect(200);

        assertThat(answer.get("suggestions")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /request/vehicles/0/capacity              | [10, 3]        | CAPACITY
            /request/vehicles/0/skills                | []             | VEHICLE_NOT_ALLOWED
            /request/jobs/2/skills                    | [1]            | VEHICLE_NOT_ALLOWED
            /request/jobs/2/time_windows              | [[0, 999]]     | TIME_WINDOW
            /request/shipments/0/pickup/time_windows  | [[1541, 2000]] | TIME_WINDOW
            /request/vehicles/0/time_window           | [0, 4239]      | TIME_WINDOW
            /request/vehicles/0/breaks/0/time_windows | [[0, 999]]     | BREAK_RULE
            /request/vehicles/0/max_travel_time       | 2519           | DURATION_LIMIT
            /request/vehicles/0/max_distance          | 25199          | DISTANCE_LIMIT
            /request/vehicles/0/costs/fixed           | 1100           | COST_MISMATCH
            /request/jobs/1/amount                    | [1, 0]         | REQUEST_MISMATCH
            /response/routes/0/steps/4/arrival        | 1500           | TRANSITION_SUM
            /response/summary/duration                | 9999           | METRICS_MISMATCH
            """)
    void eachLimitAndFigureIsChecked(String field, String value, String code) {
        JsonNode answer =
                api.post("/v1/validate", files.with(field, value).both()).expect(200);

        assertThat(Api.texts(answer.get("findings"), "code")).contains(code);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /request/jobs/2/id              | 30            | doesn't belong to this input: job 3, in /routes/1, isn't in the input
            /request/jobs/2/location_index  | 1             | job 3, in /routes/1, is at another location
            /request/vehicles/1/id          | 20            | vehicle 2, at /routes/1, isn't in the input
            /response/unassigned            | []            | job 4 is neither on a route nor unassigned
            /request/jobs/1/id              | 1             | has job 1 twice
            /request/jobs/1/time_windows    | [[5, 1]]      | /request/jobs/1/time_windows/0: A time window is [start, end]
            /request/jobs/1/location        | [43.7, 97.4]  | A location is [longitude, latitude]
            /response/routes/1/steps/1/type | "lunch"       | /response/routes/1/steps/1/type
            /response/routes/1/steps/1/arrival | 1780387200000 | Is it in milliseconds?
            /response                       | {"code": 2, "error": "Invalid profile: lorry."} | VROOM's error 2, not a solution: "Invalid profile: lorry."
            """)
    void whatIsWrongIsNamed(String field, String value, String cause) {
        ObjectNode body = field.equals("/response")
                ? files.both().set("response", Api.parse(Api.bytes(value)))
                : files.with(field, value).both();

        assertThat(api.post("/v1/plans", body).refused(400)).contains(cause);
    }

    @Test
    void aHalfOrAMixedPairIsNamed() {
        JsonNode day = PlanHandle.exampleDay();

        assertThat(api.post("/v1/plans", files.input()).refused(400)).contains("VROOM's input, without its output");
        assertThat(api.post("/v1/validate", "{\"code\": 3, \"error\": \"No route.\"}")
                        .refused(400))
                .contains("VROOM's error 3");
        assertThat(api.post("/v1/plans", files.both().set("request", day.get("request")))
                        .refused(400))
                .contains("the request is Google's");
        assertThat(api.post("/v1/plans", files.both().set("response", day.get("response")))
                        .refused(400))
                .contains("the input is VROOM's");
    }

    @Test
    void theTwoMayComeUnderAnyNamesOrAsTwoFiles() {
        JsonNode expected = api.post("/v1/recompute", files.both()).expect(200);
        ObjectNode renamed =
                Api.JSON.createObjectNode().setAll(Map.of("input", files.input(), "output", files.output()));
        byte[] fromForm = api.request()
                .multiPart("a", "solution.json", Api.bytes(files.output()))
                .multiPart("b", "problem.json", Api.bytes(files.input()))
                .post("/v1/recompute")
                .asByteArray();

        assertThat(api.post("/v1/recompute", renamed).expect(200)).isEqualTo(expected);
        assertThat(Api.parse(fromForm)).isEqualTo(expected);
    }

    @Test
    void anOutputAloneIsSoundAndPairsItsPickups() {
        PlanHandle plan = PlanHandle.store(api, "", files.output());

        assertThat(Api.texts(plan.stored().get("findings"), "code")).containsExactly("TIME_ORIGIN");
        assertThat(plan.stored().get("hasRequest").asBoolean()).isFalse();
        assertThat(plan.stored().get("skippedShipmentCount").asInt()).isEqualTo(2);
        assertThat(plan.route(0).at("/visits/3/shipmentIndex").asInt(-1))
                .isEqualTo(plan.route(0).at("/visits/2/shipmentIndex").asInt());
        assertThat(plan.route(0).get("vehicleStartTime").asText()).isEqualTo("1970-01-01T00:00:00Z");
    }
}
