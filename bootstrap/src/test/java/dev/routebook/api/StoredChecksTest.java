package dev.routebook.api;

import static dev.routebook.domain.fixtures.Edit.with;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.routebook.domain.fixtures.PlanGenerator;
import dev.routebook.domain.fixtures.RequestJson;
import dev.routebook.domain.fixtures.SolvedPlan;
import dev.routebook.domain.route.Visit;
import dev.routebook.testing.Api;
import dev.routebook.testing.Envelope;
import dev.routebook.testing.PlanHandle;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What is stored after any run of changes is what checking the whole plan afresh gives. */
@QuarkusTest
class StoredChecksTest {
    private static final int ROUTES = 4;
    private static final int STEPS = 15;

    private final Api api = Api.underTest();

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void theStoredFindingsAndTotalsAreThoseOfAFreshCheck(long seed) {
        Random random = new Random(seed);
        SolvedPlan solved =
                PlanGenerator.seeded(seed).routes(ROUTES).visitsPerRoute(4).generate();
        PlanHandle plan = PlanHandle.store(api, "", solved);
        List<JsonNode> revisions = new ArrayList<>(List.of(plan.read()));
        Set<String> found = new HashSet<>();

        for (int step = 0; step < STEPS; step++) {
            int position = random.nextInt(ROUTES);
            Api.Answer answer =
                    switch (step == 0 ? 0 : random.nextInt(7)) {
                        case 0 -> api.put(plan.path() + "/request", withRulesAcrossRoutes(solved, random));
                        case 1 -> plan.empty(position);
                        case 2 ->
                            plan.put(
                                    position,
                                    with(solved.plan().routes().get(random.nextInt(ROUTES)), "vehicleIndex", position));
                        case 3 -> plan.restore(1 + random.nextInt(revisions.size()));
                        case 4 -> api.post(plan.routePath(position) + "/recompute", null);
                        default -> delay(plan, position, random);
                    };
            assertThat(answer.status()).as(answer.raw().asString()).isIn(200, 422);

            JsonNode stored = plan.read();
            JsonNode fresh = PlanHandle.store(
                            api,
                            "status=DRAFT",
                            Envelope.of(
                                    plan.read("/request").toString(),
                                    plan.read("/response").toString()))
                    .stored();
            assertThat(verdict(stored)).as("Step %d", step).isEqualTo(verdict(fresh));
            found.addAll(Api.texts(stored.get("findings"), "code"));
            if (stored.get("revision").asInt() > revisions.size()) {
                revisions.add(stored);
            }
        }

        assertThat(found).contains("PRECEDENCE", "TOO_MANY_VEHICLES");
        assertThat(IntStream.rangeClosed(1, revisions.size()).mapToObj(revision -> plan.read("?revision=" + revision)))
                .hasSizeGreaterThan(5)
                .containsExactlyElementsOf(revisions);
    }

    private Api.Answer delay(PlanHandle plan, int position, Random random) {
        JsonNode first = plan.route(position).at("/visits/0/startTime");
        String report = first.isMissingNode()
                ? "{}"
                : "{\"visitIndex\": 0, \"startTime\": \""
                        + Instant.parse(first.asText()).plusSeconds(random.nextInt(7200)) + "\"}";
        return api.post(plan.routePath(position) + "/reschedule", report);
    }

    private static JsonNode withRulesAcrossRoutes(SolvedPlan solved, Random random) {
        JsonNode request = Api.parse(Api.bytes(RequestJson.of(solved.request())));
        ObjectNode model = request.withObject("/model")
                .put("maxActiveVehicles", ROUTES - 1)
                .put("globalDurationCostPerHour", random.nextInt(10));
        List<Visit> firsts = solved.plan().routes().stream()
                .map(route -> route.visits().get(0))
                .toList();
        for (int i = 0; i < ROUTES; i++) {
            Visit next = firsts.get((i + 1) % ROUTES);
            model.withArray("precedenceRules")
                    .addObject()
                    .put("firstIndex", firsts.get(i).shipmentIndex())
                    .put("firstIsDelivery", !firsts.get(i).isPickup())
                    .put("secondIndex", next.shipmentIndex())
                    .put("secondIsDelivery", !next.isPickup());
        }
        return request;
    }

    private static JsonNode verdict(JsonNode plan) {
        ObjectNode verdict = plan.<ObjectNode>deepCopy()
                .retain("metrics", "skippedShipmentCount", "findingCounts", "findings", "routes");
        verdict.get("routes").forEach(route -> ((ObjectNode) route).remove(List.of("id", "planId", "revision")));
        return verdict;
    }
}
