package dev.routebook.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.routebook.testing.Api;
import dev.routebook.testing.PlanHandle;
import dev.routebook.testing.VroomFiles;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whole plans at new prices, one and many. */
@QuarkusTest
class RecomputationsTest {
    private final Api api = Api.underTest();

    private static final String PRICES =
            "{\"prices\": [{\"vehicleLabel\": \"Van 1\", \"costPerKilometer\": 0.62}, {\"costPerHour\": 34, \"costPerKilometer\": 2}]}";

    private final String tag = Api.unique();

    @Test
    void repricingEqualsStoringThePlanAfreshWithThosePrices() {
        PlanHandle plan = store(PlanHandle.exampleDay());
        JsonNode dearer = PlanHandle.exampleDay();
        dearer.at("/request/model/vehicles")
                .forEach(van -> ((ObjectNode) van)
                        .put("costPerHour", 34)
                        .put("costPerKilometer", van.get("label").asText().equals("Van 1") ? 0.62 : 2));
        PlanHandle fresh = PlanHandle.store(api, "recompute=true", dearer);

        JsonNode preview =
                api.post(plan.path() + "/recompute?dryRun=true", PRICES).expect(200);
        assertThat(plan.read()).isEqualTo(plan.stored());
        JsonNode done = api.post(plan.path() + "/recompute", PRICES).expect(200);

        assertThat(done.get("revision").asInt()).isEqualTo(2);
        assertThat(done.get("costs")).isEqualTo(preview.get("costs"));
        assertThat(done.at("/totalCost/before")).isEqualTo(plan.stored().at("/metrics/totalCost"));
        assertThat(done.at("/totalCost/after")).isEqualTo(fresh.stored().at("/metrics/totalCost"));
        assertThat(done.get("costs").findValues("change").stream()
                        .mapToDouble(JsonNode::asDouble)
                        .sum())
                .isCloseTo(done.at("/totalCost/change").asDouble(), within(1e-3))
                .isPositive();
        assertThat(plan.read("/response")).isEqualTo(fresh.read("/response"));
        assertThat(plan.read().get("findings")).isEmpty();
        assertThat(plan.read("/request")
                        .at("/model/vehicles/0/costPerKilometer")
                        .asDouble())
                .isEqualTo(0.62);
        assertThat(api.post(plan.path() + "/recompute", PRICES)
                        .expect(200)
                        .get("changed")
                        .asBoolean())
                .isFalse();
        assertThat(api.post(plan.path() + "/recompute", null)
                        .expect(200)
                        .get("revision")
                        .asInt())
                .isEqualTo(2);
        assertThat(plan.restore(1).expect(200).get("metrics"))
                .isEqualTo(plan.stored().get("metrics"));
    }

    @Test
    void aClosedDayKeepsItsTimesAndItsOutcomes() {
        PlanHandle plan = store(PlanHandle.exampleDay());
        plan.report(0, PlanHandle.report("STARTED", "13:20:00", "")).expect(200);
        String stops =
                api.get(plan.path() + "/export?format=csv&include=ends").raw().asString();

        assertThat(api.post(plan.path() + "/recompute", PRICES)
                        .expect(200)
                        .get("changed")
                        .asBoolean())
                .isTrue();

        assertThat(api.get(plan.path() + "/export?format=csv&include=ends")
                        .raw()
                        .asString())
                .isEqualTo(stops);
    }

    @Test
    void aPlanFromVroomGivesItsNewPricesBack() {
        PlanHandle plan = store(VroomFiles.everything().both());

        api.post(plan.path() + "/recompute", "{\"prices\": [{\"fixedCost\": 777}]}")
                .expect(200);

        assertThat(plan.read("/export?format=vroom").at("/input/vehicles").findValuesAsText("fixed"))
                .containsOnly("777");
    }

    @Test
    void manyAreRepricedAPageAtATimeAndRepeatingThatChangesNothing() {
        IntStream.range(0, 3).forEach(i -> store(PlanHandle.exampleDay()));
        PlanHandle bare = store(PlanHandle.exampleDay().get("response"));
        double before = cost();

        JsonNode first =
                api.post("/v1/recomputations?pageSize=2&tag=" + tag, PRICES).expect(200);
        JsonNode second = api.post(
                        "/v1/recomputations?pageSize=2&tag=" + tag + "&pageToken="
                                + first.get("nextPageToken").asText(),
                        PRICES)
                .expect(200);

        assertThat(Api.texts(second.get("passedOver"), "planId")).containsExactly(bare.id());
        assertThat(second.has("nextPageToken")).isFalse();
        assertThat(first.at("/totalCost/change").asDouble()
                        + second.at("/totalCost/change").asDouble())
                .isPositive()
                .isCloseTo(cost() - before, within(1e-3));
        assertThat(api.post("/v1/recomputations?tag=" + tag, PRICES).expect(200).findValuesAsText("changed"))
                .containsExactly("false", "false", "false");
    }

    @Test
    void aSupersededPlanIsLookedAtOnlyIfItIsAskedFor() {
        PlanHandle earlier = store(PlanHandle.exampleDay());
        PlanHandle.store(api, "supersedes=" + earlier.id(), PlanHandle.exampleDay());

        assertThat(api.post("/v1/recomputations?tag=" + tag, PRICES).expect(200).get("passedOver"))
                .isEmpty();
        assertThat(Api.texts(
                        api.post("/v1/recomputations?status=SUPERSEDED&tag=" + tag, PRICES)
                                .expect(200)
                                .get("passedOver"),
                        "planId"))
                .containsExactly(earlier.id());
    }

    @Test
    void noEditThatRacesItIsLost() throws Exception {
        PlanHandle plan = store(PlanHandle.exampleDay());

        List<Api.Answer> answers = Api.atOnce(
                5,
                i -> i == 0
                        ? api.post("/v1/recomputations?tag=" + tag, PRICES)
                        : plan.edit("{'op': 'cancel', 'shipmentIndex': " + i + "}"));

        assertThat(answers).allMatch(answer -> answer.status() == 200);
        JsonNode model = plan.read("/request").get("model");
        assertThat(IntStream.range(1, 5))
                .allMatch(i -> model.at("/shipments/" + i + "/ignore").asBoolean());
        assertThat(model.get("vehicles").findValues("costPerHour"))
                .isNotEmpty()
                .allMatch(price -> price.asDouble() == 34);
        assertThat(api.post(plan.path() + "/recompute", null)
                        .expect(200)
                        .get("changed")
                        .asBoolean())
                .isFalse();
    }

    @Test
    void aRequestIsReadWithItsTagAndPutBackWithNewPrices() {
        PlanHandle plan = store(PlanHandle.exampleDay());
        Api.Answer read = api.get(plan.path() + "/request");
        ((ObjectNode) read.json().at("/model/vehicles/0")).put("fixedCost", 5000);
        Api careful = api.with("If-Match", read.header("ETag"));

        JsonNode preview = careful.put(plan.path() + "/request?recompute=true&dryRun=true", read.json())
                .expect(200);
        JsonNode put = careful.put(plan.path() + "/request?recompute=true", read.json())
                .expect(200);

        assertThat(put.get("revision").asInt()).isEqualTo(2);
        assertThat(put.get("findings")).isEmpty();
        assertThat(put.get("metrics")).isEqualTo(preview.get("metrics"));
        assertThat(plan.read("/response").at("/metrics/totalCost").asDouble()).isGreaterThan(5000);
        careful.put(plan.path() + "/request", read.json()).expect(412);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"costPerHour": -1}                        | /prices/0/costPerHour
            {"costPerHour": "0,62"}                    | /prices/0/costPerHour
            {"loadLimits": {}}                         | loadLimits
            {"vehicleLabel": "Van 1"}                  | /prices/0 has no price
            {"vehicleLabel": "Vna 1", "fixedCost": 1}  | /prices/0 is for a vehicle
            """)
    void aWrongPriceIsNamed(String price, String cause) {
        PlanHandle plan = store(PlanHandle.exampleDay());

        assertThat(api.post(plan.path() + "/recompute", "{\"prices\": [" + price + "]}")
                        .refused(400))
                .contains(cause);
        assertThat(plan.read().get("revision").asInt()).isEqualTo(1);
    }

    private PlanHandle store(JsonNode plan) {
        return PlanHandle.store(api, "tag=" + tag, plan);
    }

    private double cost() {
        return api.read("/v1/stats?tag=" + tag).at("/groups/0/overallCost").asDouble();
    }
}
