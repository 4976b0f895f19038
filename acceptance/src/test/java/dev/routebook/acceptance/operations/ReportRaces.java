package dev.routebook.acceptance.operations;

import static org.assertj.core.api.Assertions.assertThat;

import dev.routebook.acceptance.harness.Service;
import dev.routebook.testing.Api;
import dev.routebook.testing.PlanHandle;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** Reports against edits, and against a crash, on two replicas of one service. */
record ReportRaces(Service first, Service second) {

    private static final int RACES = 25;

    /** Of a report and a move of its stop, exactly one succeeds. */
    void neverLeaveAReportWithoutItsStop() throws Exception {
        Api one = new Api(first::api);
        Api other = new Api(second::api);
        for (int race = 0; race < RACES; race++) {
            PlanHandle plan = PlanHandle.store(one, "", PlanHandle.exampleDay());
            // Each replica has the plan open, as it would have on a real day.
            plan.read("/progress");
            plan.through(other).read("/progress");
            long headStartNanos = race * 400_000L;
            boolean byOperation = race % 2 == 0;

            List<Api.Answer> answers = Api.atOnce(2, racer -> {
                if (racer == 0) {
                    LockSupport.parkNanos(headStartNanos);
                    return plan.report(0, "{'kind': 'ARRIVED', 'shipmentIndex': 33}");
                }
                return byOperation
                        ? plan.through(other)
                                .edit("{'op': 'assign', 'shipmentIndex': 33, 'vehicleIndex': 4, 'deliveryPosition': 0}")
                        : plan.through(other).empty(0);
            });

            assertThat(answers).map(Api.Answer::status).containsExactlyInAnyOrder(200, 409);
            assertThat(plan.reports(0).size())
                    .isEqualTo(Collections.frequency(Api.texts(plan.route(0).path("visits"), "shipmentIndex"), "33"));
        }
    }

    /** Kills the first replica while it takes reports. */
    void loseNoAcknowledgedReportToAKill() throws Exception {
        PlanHandle plan = PlanHandle.store(new Api(first::api), "", PlanHandle.exampleDay());
        List<String> acknowledged = new CopyOnWriteArrayList<>();
        CountDownLatch underWay = new CountDownLatch(20);
        CompletableFuture<Void> phone = CompletableFuture.runAsync(() -> {
            for (int id = 0; ; id++) {
                plan.report(0, "{'id': '" + id + "', 'kind': 'ARRIVED', 'shipmentIndex': 33}")
                        .expect(200);
                acknowledged.add("" + id);
                underWay.countDown();
            }
        });
        assertThat(underWay.await(2, TimeUnit.MINUTES)).isTrue();

        first.kill();

        assertThat(phone).failsWithin(Duration.ofMinutes(1));
        assertThat(Api.texts(plan.through(new Api(second::api)).reports(0), "id"))
                .startsWith(acknowledged.toArray(new String[0]))
                .hasSizeLessThanOrEqualTo(acknowledged.size() + 1);
    }
}
