package dev.routebook.api;

import static dev.routebook.testing.SmallTown.MATRICES;
import static dev.routebook.testing.SmallTown.ORIGIN;
import static dev.routebook.testing.SmallTown.solved;
import static dev.routebook.testing.SmallTown.steps;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.routebook.testing.Api;
import dev.routebook.testing.PlanHandle;
import dev.routebook.testing.VroomFiles;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** VROOM's files as its versions, its users and their tools write them. */
@QuarkusTest
class VroomUploadsTest {
    private final Api api = Api.underTest();
    private final VroomFiles day = solved("""
            'vehicles':[{'id':1,@depot,'capacity':[9],'time_window':[28800,60000],%s}],
            'jobs':[{'id':1,@1,'service':300,'delivery':[2]},{'id':2,@2,'service':60,'delivery':[1],'pickup':[3]},{'id':3,@3,'delivery':[1]}],
            'shipments':[{'amount':[1],'pickup':{'id':4,@1},'delivery':{'id':5,@2}}],%s""".formatted(steps(1, 2), MATRICES));

    @Test
    void aRouteBelongsToTheShiftOfItsIdThatItFits() {
        VroomFiles files = solved("""
                'vehicles':[{'id':1,@depot,'time_window':[0,9000],%s},{'id':1,@depot,'time_window':[10000,19000]},{'id':1,@depot,'time_window':[20000,29000],%s}],
                'jobs':[{'id':1,@1},{'id':2,@2}],%s""".formatted(steps(1), steps(2), MATRICES));
        PlanHandle plan = PlanHandle.store(api, ORIGIN, files.both());

        assertThat(plan.stored().get("findings")).isEmpty();
        assertThat(plan.route(2).at("/visits/0/shipmentLabel").asText()).isEqualTo("2");
        assertThat(codesOf(files.output())).isEmpty();
    }

    /** Before 1.10 an unassigned task had no type, and before 1.6 a step had its id only as {@code job}. */
    @Test
    void anOlderOutputIsTheSamePlan() {
        ObjectNode both = day.both();
        ((ArrayNode) both.at("/request/shipments")).removeAll();
        ((ArrayNode) both.at("/response/unassigned"))
                .removeIf(task -> task.get("id").asInt() > 3);
        JsonNode expected = PlanHandle.store(api, ORIGIN, both).read("/export?format=json");
        both.at("/response/unassigned").forEach(task -> ((ObjectNode) task).remove("type"));
        both.at("/response/routes/0/steps").forEach(step -> {
            ObjectNode old = (ObjectNode) step;
            Optional.ofNullable(old.remove("id")).ifPresent(id -> old.set("job", id));
            old.remove(List.of("setup", "location_index", "load"));
        });

        JsonNode older = PlanHandle.store(api, ORIGIN, both).read("/export?format=json");
        assertThat(Stream.of("/routes/0/visits", "/skippedShipments", "/metrics/totalCost"))
                .allSatisfy(part -> assertThat(older.at(part)).isEqualTo(expected.at(part)));
    }

    @Test
    void anUnassignedTaskWithNoTypeIsFoundAmongTheShipments() {
        day.output().get("unassigned").forEach(task -> ((ObjectNode) task).remove("type"));
        PlanHandle plan = PlanHandle.store(api, ORIGIN, day.both());

        assertThat(plan.stored().get("findings")).isEmpty();
        assertThat(Api.texts(plan.read("/export?format=json").get("skippedShipments"), "index"))
                .containsExactly("2", "3");
    }

    @Test
    void aViolationThatPlanModeReportsIsOne() {
        day.with("/request/vehicles/0/max_tasks", "1")
                .with("/response/routes/0/violations", "[{\"cause\":\"max_tasks\"}]");

        assertThat(codesOf(day.both())).containsExactly("TASK_LIMIT");
        assertThat(codesOf(day.output())).containsExactly("SOLVER_VIOLATION");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            timeOrigin=2026-03-28&timeZone=Europe/Paris | 2026-03-28T07:00:00Z |
            timeOrigin=2026-03-29&timeZone=Europe/Paris | 2026-03-29T06:00:00Z |
            timeOrigin=2026-10-25&timeZone=Europe/Paris | 2026-10-25T07:00:00Z |
            timeOrigin=2026-03-29T00:00:00Z             | 2026-03-29T08:00:00Z |
            tag=undated                                 | 1970-01-01T08:00:00Z | TIME_ORIGIN
            """)
    void secondsFromADateAreReadOnItsClock(String query, String start, String code) {
        PlanHandle plan = PlanHandle.store(api, query, day.both());

        assertThat(plan.route(0).get("vehicleStartTime").asText()).isEqualTo(start);
        assertThat(Api.texts(plan.stored().get("findings"), "code"))
                .isEqualTo(Stream.ofNullable(code).toList());
        plan.edit("{'op':'unassign','shipmentIndex':1}").expect(200);
        assertThat(plan.read("/export?format=vroom")
                        .at("/output/routes/0/steps/1/arrival")
                        .asInt())
                .isEqualTo(29_400);
    }

    @Test
    void anOriginIsNotAddedToTimesThatAreDates() {
        PlanHandle plan = PlanHandle.store(
                api,
                ORIGIN,
                solved("'vehicles':[{'id':1,@depot,'time_window':[1780000000,1780030000],%s}],'jobs':[{'id':1,@1}]"
                                .formatted(steps(1)))
                        .both());

        assertThat(plan.route(0).get("vehicleStartTime").asText())
                .isEqualTo(Instant.ofEpochSecond(1_780_000_000).toString());
        assertThat(plan.stored().at("/findings/0/message").asText()).contains("timeOrigin");
    }

    @Test
    void anInputIsAttachedToAnOutputThatCameAlone() {
        PlanHandle together = PlanHandle.store(api, ORIGIN, day.both());
        PlanHandle alone = PlanHandle.store(api, ORIGIN, day.output());
        ObjectNode another = day.input().deepCopy();
        ((ObjectNode) another.at("/jobs/0")).put("id", 99);

        assertThat(api.put(alone.path() + "/request", another).refused(400)).contains("job 1");
        assertThat(alone.read().get("hasRequest").asBoolean()).isFalse();
        api.put(alone.path() + "/request", day.input()).expect(200);

        assertThat(Stream.of("/request", "/export?format=json", "/export?format=vroom"))
                .allSatisfy(part -> assertThat(alone.read(part)).isEqualTo(together.read(part)));
        assertThat(alone.read().get("metrics")).isEqualTo(together.stored().get("metrics"));
    }

    @Test
    void whatIsNoPlanIsRefusedWithItsCause() {
        assertThat(api.post("/v1/validate", "{\"error\": \"Quota exceeded\"}").refused(400))
                .contains("error", "\"Quota exceeded\"");
        assertThat(api.post(
                                "/v1/validate",
                                day.with("/request/jobs/0/id", "[1]").both())
                        .refused(400))
                .contains("/jobs/0/id", "auto_unbox");
    }

    private List<String> codesOf(JsonNode body) {
        return Api.texts(api.post("/v1/validate", body).expect(200).get("findings"), "code");
    }
}
