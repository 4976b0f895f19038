package dev.routebook.bootstrap.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.routebook.application.upkeep.ThinOldPlans;
import dev.routebook.testing.Api;
import dev.routebook.testing.Photos;
import dev.routebook.testing.PlanHandle;
import io.quarkus.test.junit.QuarkusTest;
import io.quarkus.test.junit.TestProfile;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What goes from a plan before the plan does. */
@QuarkusTest
@TestProfile(SetClock.Profile.class)
class ThinningTest {

    private final Api api = Api.underTest();

    @Inject
    SetClock clock;

    @Inject
    ThinOldPlans thinning;

    @Test
    void geometryGoesFromEveryRevisionAndTheRestStays() {
        JsonNode day = PlanHandle.exampleDay();
        day.withObject("/response/routes/0/transitions/1").put("routeToken", "opaque");
        PlanHandle plan = PlanHandle.store(api, "", day);
        plan.edit("{'op': 'unassign', 'shipmentIndex': 9}").expect(200);
        List<JsonNode> revisions = List.of(plan.read("/response?revision=1"), plan.read("/response"));

        sweepAfter(29);
        assertThat(plan.read("/response").toString()).contains("routePolyline", "opaque");
        sweepAfter(2);

        revisions.forEach(response -> response.findParents("routePolyline")
                .forEach(leg -> ((ObjectNode) leg).remove(List.of("routePolyline", "routeToken"))));
        assertThat(List.of(plan.read("/response?revision=1"), plan.read("/response")))
                .isEqualTo(revisions);
        assertThat(plan.read().get("revision").asInt()).isEqualTo(2);
        plan.restore(1).expect(200);
        assertThat(plan.route(0).toString()).doesNotContain("routePolyline");
    }

    @Test
    void positionsThatOnlyThePolylinesGaveGoWithThem() {
        PlanHandle plan = PlanHandle.store(api, "", PlanHandle.exampleDay().get("response"));
        String map = plan.path() + "/export?format=geojson";
        String visits = plan.path() + "/export?format=csv";
        assertThat(api.get(map).raw().asString()).contains("-87.7");
        assertThat(api.get(visits).raw().asString()).contains("-87.7");

        sweepAfter(31);

        assertThat(api.get(map).raw().asString() + api.get(visits).raw().asString())
                .doesNotContain("-87.")
                .contains("Order 4711");
        assertThat(api.read("/v1/routes?bbox=-88,41,-87,42&planId=" + plan.id()).get("routes"))
                .isEmpty();
    }

    @Test
    void aPictureGoesAndThatThereWasOneStays() {
        PlanHandle plan = PlanHandle.store(api, "", PlanHandle.exampleDay());
        String url = plan.attach(0, "a", "shipmentIndex=10&kind=PHOTO", Photos.jpeg(100))
                .expect(200)
                .get("url")
                .asText();

        sweepAfter(9);
        assertThat(api.request().get(url).asByteArray()).isEqualTo(Photos.jpeg(100));
        sweepAfter(2);

        api.get(url).expect(404);
        assertThat(plan.read("/orders/10").get("attachments")).singleElement().matches(picture -> !picture.has("url"));
    }

    private void sweepAfter(int days) {
        clock.set(clock.instant().plus(Duration.ofDays(days)));
        thinning.sweep(() -> false, (id, failure) -> {
            throw failure;
        });
    }
}
