package dev.routebook.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.routebook.testing.Api;
import dev.routebook.testing.PlanHandle;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A user's own names for plans and lone routes. */
@QuarkusTest
class ExternalIdsTest {
    private final Api api = Api.underTest();

    private final String name = "März/" + Api.unique() + ".json";
    private final String named = "externalId=" + Api.encode(name);
    private final JsonNode day = PlanHandle.exampleDay();

    @Test
    void theSameContentIsStoredOnceHoweverManyTryAtOnce() throws Exception {
        List<Api.Answer> answers =
                Api.atOnce(6, i -> api.post("/v1/plans?" + named, i % 2 == 0 ? day : day.toPrettyString()));

        assertThat(answers).map(Api.Answer::status).containsExactlyInAnyOrder(201, 200, 200, 200, 200, 200);
        assertThat(answers)
                .map(it -> it.json().get("id"))
                .containsOnly(api.read("/v1/plans?" + named).at("/plans/0/id"));
        assertThat(answers.get(0).json().get("externalId").asText()).isEqualTo(name);
        assertThat(api.read("/v1/routes?" + named).get("routes"))
                .hasSameSizeAs(answers.get(0).json().get("routes"));
    }

    @Test
    void otherContentIsRefusedUnlessItSupersedes() {
        PlanHandle first = PlanHandle.store(api, named, day);
        Api.Answer clash = api.post("/v1/plans?" + named, day.get("response"));

        assertThat(clash.refused(409)).contains(first.id());
        assertThat(clash.problem()).isEqualTo("external-id-taken");
        assertThat(api.post("/v1/routes?" + named, PlanHandle.van(0, 1)).refused(409))
                .contains(first.id());
        PlanHandle second = PlanHandle.store(api, named + "&supersedes=" + first.id(), day.get("response"));
        api.post("/v1/plans?" + named + "&supersedes=" + first.id(), day.get("response"))
                .expect(200);
        assertThat(first.read().has("externalId")).isFalse();
        assertThat(Api.texts(api.read("/v1/plans?" + named).get("plans"), "id")).containsExactly(second.id());
    }

    @Test
    void itIsOneFleetsOwnForAsLongAsItIsKept() {
        PlanHandle north = PlanHandle.store(api, named + "&fleet=ids-north", day);
        PlanHandle south = PlanHandle.store(api, named + "&fleet=ids-south", day);

        assertThat(south.patch("{'fleet': 'ids-north'}").refused(409)).contains(north.id());
        api.delete(north.path()).expect(204);
        assertThat(south.patch("{'fleet': 'ids-north'}")
                        .expect(200)
                        .get("externalId")
                        .asText())
                .isEqualTo(name);
        PlanHandle.store(api, named + "&fleet=ids-south", day.get("response"));
    }

    @Test
    void aLoneRouteHasOneToo() {
        String id = api.post("/v1/routes?" + named, PlanHandle.van(0, 1))
                .expect(201)
                .get("id")
                .asText();

        assertThat(api.post("/v1/routes?" + named, PlanHandle.van(0, 1))
                        .expect(200)
                        .get("id")
                        .asText())
                .isEqualTo(id);
        assertThat(api.post("/v1/routes?" + named, PlanHandle.van(0, 2)).refused(409))
                .contains(id);
        assertThat(api.read("/v1/routes/" + id + "?revision=1")
                        .get("externalId")
                        .asText())
                .isEqualTo(name);
        assertThat(Api.texts(api.read("/v1/routes?" + named).get("routes"), "id"))
                .containsExactly(id);
    }

    @Test
    void itHasAtMost512Characters() {
        api.post("/v1/routes?externalId=" + "x".repeat(476) + Api.unique(), PlanHandle.van(0, 1))
                .expect(201);

        assertThat(api.post("/v1/plans?externalId=" + "x".repeat(513), day).refused(400))
                .contains("externalId", "512");
    }
}
