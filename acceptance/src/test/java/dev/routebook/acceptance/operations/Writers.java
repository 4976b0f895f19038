package dev.routebook.acceptance.operations;

import static org.awaitility.Awaitility.await;

import dev.routebook.acceptance.harness.Service;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Clients that store plans without pause, as a careful client would: each plan has an idempotency key, and is sent
 * again, to the next replica, until it is acknowledged. Any answer but 201 or 503 fails the test.
 */
final class Writers implements AutoCloseable {
    private static final int CLIENTS = 4;
    private static final int MOST_PLANS = 5_000;
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final ExecutorService threads = Executors.newFixedThreadPool(CLIENTS);
    private final List<Future<?>> clients = new ArrayList<>();
    private final List<Service> replicas;
    private final Map<String, String> acknowledged = new ConcurrentHashMap<>();
    private final AtomicInteger plans = new AtomicInteger();
    private final AtomicInteger retries = new AtomicInteger();
    private volatile boolean finishing;

    Writers(Service... replicas) {
        this.replicas = List.of(replicas);
        for (int client = 0; client < CLIENTS; client++) {
            clients.add(threads.submit(() -> {
                while (!finishing && plans.get() < MOST_PLANS) {
                    store(plans.incrementAndGet());
                }
                return null;
            }));
        }
    }

    /** Returns once several more plans have been acknowledged. */
    void awaitProgress() {
        int goal = acknowledged.size() + 3 * CLIENTS;
        await().atMost(PATIENCE)
                .pollInterval(Duration.ofMillis(10))
                .failFast(this::checkClients)
                .until(() -> acknowledged.size() >= goal);
    }

    /** Returns once a fault has made a client try again. */
    void awaitRetryAfter(int earlierRetries) {
        await().atMost(PATIENCE).failFast(this::checkClients).until(() -> retries() > earlierRetries);
    }

    /** Lets each client see its last plan through, and returns every plan's id by its name. */
    Map<String, String> finish() throws ExecutionException, InterruptedException {
        finishing = true;
        for (Future<?> client : clients) {
            client.get();
        }
        return Map.copyOf(acknowledged);
    }

    int retries() {
        return retries.get();
    }

    @Override
    public void close() {
        finishing = true;
        threads.shutdownNow();
    }

    private void checkClients() throws ExecutionException, InterruptedException {
        for (Future<?> client : clients) {
            if (client.isDone()) {
                client.get();
            }
        }
    }

    private void store(int number) throws InterruptedException {
        String name = "plan-" + number;
        Instant deadline = Instant.now().plus(PATIENCE);
        for (int attempt = 0; !send(name, replicas.get((number + attempt) % replicas.size())); attempt++) {
            if (Instant.now().isAfter(deadline)) {
                throw new AssertionError(name + " was never acknowledged");
            }
            retries.incrementAndGet();
            Thread.sleep(100);
        }
    }

    private boolean send(String name, Service replica) throws InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(replica.baseUri().resolve("/v1/plans?name=" + name))
                .timeout(PATIENCE)
                .header("Content-Type", "application/json")
                .header("Idempotency-Key", name)
                .POST(BodyPublishers.ofString(SamplePlan.WITH_REQUEST))
                .build();
        HttpResponse<String> answer;
        try {
            answer = http.send(request, BodyHandlers.ofString());
        } catch (IOException unanswered) {
            return false;
        }
        if (answer.statusCode() == 503) {
            return false;
        }
        if (answer.statusCode() != 201) {
            throw new AssertionError(name + " got " + answer.statusCode() + " " + answer.body() + replica.logs());
        }
        acknowledged.put(
                name, answer.headers().firstValue("Location").orElseThrow().replaceFirst(".*/", ""));
        return true;
    }
}
