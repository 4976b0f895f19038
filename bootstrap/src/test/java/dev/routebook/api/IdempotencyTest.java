package dev.routebook.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.routebook.domain.fixtures.PlanGenerator;
import dev.routebook.domain.plan.Plan;
import dev.routebook.testing.Api;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class IdempotencyTest {
    private final String tag = Api.unique();
    private final Api api = Api.underTest();
    private final Api keyed = api.with("Idempotency-Key", Api.unique());
    private final Plan plan =
            PlanGenerator.seeded(1).routes(3).visitsPerRoute(5).generate().plan();

    @Test
    void eightPostsAtOnceWithOneKeyStoreOnePlan() throws Exception {
        List<Api.Answer> answers = Api.atOnce(8, i -> keyed.post("/v1/plans?tag=" + tag, plan));

        assertThat(answers)
                .map(answer -> answer.expect(201))
                .containsOnly(answers.get(0).json());
        assertThat(api.read("/v1/plans?tag=" + tag).get("plans")).hasSize(1);
    }

    @Test
    void aRetriedRouteGivesTheFirstAnswerEvenAfterAnEdit() {
        Api.Answer first = keyed.post("/v1/routes", plan.routes().get(0));
        api.with("If-Match", "*")
                .put(first.header("Location"), plan.routes().get(1))
                .expect(200);

        assertThat(keyed.post("/v1/routes", plan.routes().get(0)).expect(201)).isEqualTo(first.json());
    }

    @Test
    void theSameKeyWithAnotherBodyOrOtherTagsIsAConflict() {
        keyed.post("/v1/plans?tag=" + tag, plan).expect(201);

        keyed.post("/v1/plans?tag=" + tag, plan.withRoutes(plan.routes().subList(0, 1)))
                .expect(409);
        keyed.post("/v1/plans?tag=other&tag=" + tag, plan).expect(409);
        keyed.post("/v1/routes?tag=" + tag, plan.routes().get(0)).expect(409);
        assertThat(api.read("/v1/routes?tag=" + tag).get("routes")).hasSize(3);
    }

    @Test
    void aRetryMayOrderAndSpellItsJsonDifferently() {
        JsonNode first = keyed.post("/v1/plans", """
        {"request": {"label": "é", "model": {"vehicles": [{"fixedCost": 5, "mine": {"a": 1, "b": [2, 3]}}]}},
         "response": {"routes": [{"note": {"x": 1, "y": 2}, "dock": 4, "routeCosts": {"p": 0, "q": 0}}]}}""").expect(201);
        String retry = """
        {"response":{"routes":[{"routeCosts":{"q":0,"p":0},"dock":4,"note":{"y":2,"x":1}}]},
         "request":{"model":{"vehicles":[{"mine":{"b":[2,3],"a":1},"fixedCost":5.0}]},"label":"\\u00e9"}}""";

        assertThat(keyed.post("/v1/plans", retry).expect(201)).isEqualTo(first);
        assertThat(Stream.of(
                        retry.replace("[2,3]", "[3,2]"),
                        retry.replace("\"y\":2,\"x\":1", "\"y\":1,\"x\":2"),
                        retry.replace("\"a\":1", "\"a\":\"1\"")))
                .allSatisfy(other -> keyed.post("/v1/plans", other).expect(409));
    }

    @Test
    void soMayThatOfALoneRoute() {
        JsonNode first = keyed.post("/v1/routes", "{\"vehicleIndex\": 1, \"a\": 1, \"b\": 2}")
                .expect(201);

        assertThat(keyed.post("/v1/routes", "{\"b\": 2, \"a\": 1, \"vehicleIndex\": 1}")
                        .expect(201))
                .isEqualTo(first);
    }

    @Test
    void aRefusedPostDoesNotUseUpItsKey() {
        keyed.post("/v1/plans", plan.withRoute(1, plan.routes().get(0))).expect(422);

        keyed.post("/v1/plans", plan).expect(201);
    }

    @Test
    void aLateRetryDoesNotBringBackADeletedPlan() {
        api.delete(keyed.post("/v1/plans", plan).header("Location")).expect(204);

        assertThat(keyed.post("/v1/plans", plan).refused(409)).contains("deleted");
    }

    @Test
    void anOverlongKeyIsRefused() {
        assertThat(api.with("Idempotency-Key", "k".repeat(257))
                        .post("/v1/plans", plan)
                        .refused(400))
                .contains("Idempotency-Key");
    }
}
