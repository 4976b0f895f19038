package dev.routebook.acceptance.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.routebook.testing.Api;
import dev.routebook.testing.FeedReader;
import dev.routebook.testing.LinkScope;
import dev.routebook.testing.Photos;
import dev.routebook.testing.PlanHandle;
import dev.routebook.testing.Today;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;

/** A plan under way, which a dispatcher edits while a driver reports through a link, both without pause. */
final class BusyDay implements AutoCloseable {
    private static final int MOST_STEPS = 400;

    private final PlanHandle plan;
    private final String token;
    private final JsonNode recipientsLink;
    private final AtomicInteger edits = new AtomicInteger();
    private final AtomicInteger reports = new AtomicInteger();
    private final List<CompletableFuture<Void>> clients;
    private volatile boolean finishing;

    BusyDay(Api api) {
        plan = PlanHandle.store(api, "", new Today("12:00").plan());
        token = LinkScope.tokenOf(api.post(plan.routePath(0) + "/links", null).expect(201));
        recipientsLink = api.post(plan.path() + "/orders/10/links", null).expect(201);
        plan.setDetails("{'shipmentIndex': 10, 'reference': 'SO-4711', 'name': 'Made Up'}")
                .expect(200);
        plan.attach(0, "door", "shipmentIndex=10&kind=PHOTO", Photos.jpeg(300_000))
                .expect(200);
        clients = List.of(
                repeat(edits, step -> edit(api, step).expect(200)),
                repeat(reports, step -> report(api, step).expect(200)));
    }

    /** Returns once a few edits and reports have been acknowledged. */
    void awaitProgress() {
        await().atMost(Duration.ofMinutes(2))
                .failFast(() -> clients.forEach(client -> client.getNow(null)))
                .until(() -> edits.get() >= 2 && reports.get() >= 2);
    }

    /** That store has each edit and each report together with its event, takes their retries, and takes more. */
    void assertGoesOnIn(Api store, List<JsonNode> events) {
        PlanHandle restored = plan.through(store);
        assertThat(LinkScope.holderOf(store, recipientsLink)
                        .read("/v1/tracking")
                        .get("reference")
                        .asText())
                .isEqualTo("SO-4711");
        assertThat(store.read("/v1/orders?match=part&q=made").get("orders")).hasSize(1);
        assertThat(store.request().get(plan.routePath(0) + "/attachments/door").asByteArray())
                .isEqualTo(Photos.jpeg(300_000));
        List<String> told = FeedReader.told(events);
        int revised = Collections.frequency(told, "plan.revised");
        int reported = Collections.frequency(told, "route.reported");
        assertThat(List.of(revised, reported)).allMatch(count -> count >= 2);

        edit(store, revised - 1).expect(200);
        report(store, reported - 1).expect(200);
        assertThat(restored.read("/revisions?pageSize=1000").get("revisions")).hasSize(1 + revised);
        assertThat(restored.reports(0)).hasSize(reported);

        assertThat(edit(store, revised).expect(200).toString()).contains("MOVED");
        report(store, reported).expect(200);
        assertThat(restored.read().get("revision").asInt()).isEqualTo(2 + revised);
        assertThat(restored.reports(0)).hasSize(reported + 1);
    }

    /** Its routes go with it only if triggers are on. */
    void deleteIn(Api store) {
        store.delete(plan.path() + "?force=true").expect(204);
    }

    @Override
    public void close() {
        finishing = true;
        clients.forEach(CompletableFuture::join);
    }

    private Api.Answer edit(Api store, int step) {
        return plan.through(store.with("Idempotency-Key", "edit-" + step))
                .edit("{'op': 'assign', 'shipmentIndex': 26, 'vehicleLabel': 'Van " + (3 + step % 2)
                        + "', 'deliveryPosition': 0}");
    }

    private Api.Answer report(Api store, int step) {
        return store.with("Authorization", "Bearer " + token)
                .post("/v1/driver/reports", "{\"id\": \"" + step + "\", \"kind\": \"STARTED\"}");
    }

    private CompletableFuture<Void> repeat(AtomicInteger done, IntConsumer step) {
        return CompletableFuture.runAsync(
                () -> {
                    while (!finishing && done.get() < MOST_STEPS) {
                        step.accept(done.get());
                        done.incrementAndGet();
                    }
                },
                work -> new Thread(work).start());
    }
}
