package dev.routebook.acceptance.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.routebook.acceptance.harness.Service;
import dev.routebook.domain.order.Stage;
import dev.routebook.testing.Api;
import dev.routebook.testing.PlanHandle;
import java.io.IOException;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** A copy that is kept by cursor stays true, whatever is written meanwhile. */
@Execution(ExecutionMode.CONCURRENT)
class WarehouseIT {
    private static final int WRITERS = 3;
    private static final int STEPS = 60;
    private static final long SEED = Long.getLong("warehouse.seed", 1);

    private final List<PlanHandle> plans = new CopyOnWriteArrayList<>();
    private final AtomicInteger steps = new AtomicInteger();
    private final AtomicInteger changes = new AtomicInteger();

    @Test
    void withWritersOnTwoReplicasAndAKill() throws Exception {
        ExecutorService threads = Executors.newFixedThreadPool(WRITERS);
        try (Service first = Service.launch().start();
                Service second = Service.launch().database(first.database()).start();
                Warehouse kept = new Warehouse(first);
                Warehouse fresh = new Warehouse(first)) {
            List<Api> replicas = List.of(new Api(first::api), new Api(second::api));
            List<Future<?>> writers = IntStream.range(0, WRITERS)
                    .<Future<?>>mapToObj(writer ->
                            threads.submit(() -> write(replicas, new Random(SEED * WRITERS + writer))))
                    .toList();
            while (writers.stream().anyMatch(writer -> !writer.isDone())) {
                kept.catchUp(second.process().isAlive() && steps.get() % 2 == 0 ? second : first);
                if (steps.get() > WRITERS * STEPS / 2) {
                    second.kill();
                }
            }
            for (Future<?> writer : writers) {
                writer.get();
            }
            second.kill();
            await().atMost(Duration.ofMinutes(2))
                    .until(() -> first.database()
                            .query("select count(*) from route_progress where look_time < now() + interval '1 minute'")
                            .equals("0"));

            kept.catchUp(first);
            fresh.catchUp(first);

            assertThat(changes).hasValueGreaterThan(STEPS);
            for (String table : Warehouse.TABLES) {
                assertThat(kept.everythingIn(table)).as(table).isNotEmpty().isEqualTo(fresh.everythingIn(table));
            }
            assertAddsUpTo(replicas.get(0).read("/v1/stats").at("/groups/0"), kept);
        } finally {
            threads.shutdownNow();
        }
    }

    @Test
    void anExtractThatFailsMidwayCannotPassForWhole() throws Exception {
        try (Service service = Service.launch().start();
                Warehouse copy = new Warehouse(service)) {
            Api api = new Api(service::api);
            IntStream.range(0, 12).forEach(i -> plans.add(PlanHandle.store(api, "", PlanHandle.exampleDay())));
            service.database()
                    .query("update route set document = substring(document for 40) where id = '"
                            + plans.get(11).routeId(0) + "'");

            assertThatIOException().isThrownBy(() -> copy.catchUp(service)).withMessageNotContaining("urn:routebook");
            assertThat(copy.everythingIn("visits")).isEmpty();
        }
    }

    private static void assertAddsUpTo(JsonNode sums, Warehouse copy) throws SQLException {
        for (Map.Entry<String, String> figure : Map.of(
                        "count(*)",
                        "/routeCount",
                        "sum(visit_count)",
                        "/visitCount",
                        "sum(distance_meters)",
                        "/metrics/travelDistanceMeters",
                        "sum(total_cost)",
                        "/totalCost")
                .entrySet()) {
            assertThat(Double.parseDouble(
                            copy.rows("select " + figure.getKey() + " from routes where used and status = 'ACTIVE'")
                                    .get(0)))
                    .as(figure.getKey())
                    .isCloseTo(sums.at(figure.getValue()).asDouble(), within(1e-4));
        }
        for (Stage stage : Stage.values()) {
            assertThat(copy.rows("select count(*) from orders where stage = '" + stage
                            + "' and plan_id in (select cast(plan_id as text) from routes where status = 'ACTIVE')"))
                    .as("%s", stage)
                    .containsExactly(
                            Long.toString(sums.get("orders").get(stage.name()).asLong()));
        }
    }

    private void write(List<Api> replicas, Random random) {
        for (int step = 0; step < STEPS; step++, steps.incrementAndGet()) {
            try {
                Api.Answer answer = change(replicas.get(random.nextInt(2)), random);
                assertThat(answer.status()).as(() -> answer.raw().asString()).isNotEqualTo(500);
                changes.addAndGet(answer.status() < 300 ? 1 : 0);
            } catch (Exception unanswered) {
                // REST Assured throws these without declaring them.
                assertThat(ExceptionUtils.getThrowableList(unanswered)).anyMatch(cause -> cause instanceof IOException);
            }
        }
    }

    private Api.Answer change(Api api, Random random) {
        int kind = plans.size() < 4 ? 0 : random.nextInt(12);
        PlanHandle plan =
                kind == 0 ? null : plans.get(random.nextInt(plans.size())).through(api);
        return switch (kind) {
            case 0, 1 -> {
                Api.Answer stored = api.post(
                        "/v1/plans" + (plan == null ? "" : "?supersedes=" + plan.id()), PlanHandle.exampleDay());
                if (stored.status() == 201) {
                    plans.add(new PlanHandle(api, stored.json()));
                }
                yield stored;
            }
            case 2 -> plan.edit("{'op': 'cancel', 'shipmentIndex': " + random.nextInt(20) + "}");
            case 3 -> plan.edit("{'op': 'unassign', 'shipmentIndex': " + random.nextInt(20) + "}");
            case 4 ->
                api.post(plan.path() + "/recompute", "{\"prices\": [{\"costPerHour\": " + random.nextInt(99) + "}]}");
            case 5, 6 ->
                plan.report(random.nextInt(4), PlanHandle.report("ON_PLAN", "1" + random.nextInt(4, 7) + ":00:00", ""));
            case 7 -> plan.restore(1);
            case 8 -> plan.patch("{'tags': ['t" + random.nextInt(9) + "']}");
            case 9 -> plan.patch("{'fleet': 'f" + random.nextInt(2) + "'}");
            case 10 -> api.post("/v1/routes", PlanHandle.van(0, random.nextInt(9)));
            default -> api.delete(plan.path() + "?force=true");
        };
    }
}
