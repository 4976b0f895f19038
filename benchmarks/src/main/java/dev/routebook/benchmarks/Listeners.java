package dev.routebook.benchmarks;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicLong;

/** Those who follow a day's events: a webhook's receiver on loopback, and readers that wait on the feed. */
final class Listeners implements AutoCloseable {
    private final HttpServer receiver =
            HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    private final Set<String> delivered = ConcurrentHashMap.newKeySet();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final List<Reader> readers = new CopyOnWriteArrayList<>();

    private record Reader(String type, AtomicLong count, Future<?> reading) {}

    Listeners() throws IOException {
        receiver.createContext("/", call -> {
            call.getRequestBody().readAllBytes();
            delivered.add(call.getRequestHeaders().getFirst("webhook-id"));
            call.sendResponseHeaders(204, -1);
            call.close();
        });
        receiver.start();
    }

    Map<String, String> webhookSettings() {
        return Map.of(
                "ROUTEBOOK_WEBHOOKS_DAY_URL",
                        "http://127.0.0.1:" + receiver.getAddress().getPort(),
                "ROUTEBOOK_WEBHOOKS_DAY_SECRET", "whsec_" + Base64.getEncoder().encodeToString(new byte[32]));
    }

    /** @param type empty for every event */
    void follow(Stack stack, String type) {
        AtomicLong count = new AtomicLong();
        String query = "/v1/events?wait=30s&pageSize=1000" + (type.isEmpty() ? "" : "&type=" + type);
        readers.add(new Reader(type, count, threads.submit(() -> {
            try (HttpConnection connection = stack.connect()) {
                String after = "";
                while (!threads.isShutdown()) {
                    JsonNode page = Inputs.JSON.readTree(connection.get(query + after));
                    count.addAndGet(page.path("events").size());
                    after = "&after=" + page.path("cursor").asText();
                }
            }
            return count;
        })));
    }

    /** How many events the webhook and all readers together lack, or have too many. */
    long behind(Stack stack) throws Exception {
        long all = stack.sql("select count(*) from event");
        Map<String, Long> due = new HashMap<>(Map.of("", all));
        long behind = Math.abs(all - delivered.size());
        for (Reader reader : readers) {
            if (reader.reading.isDone()) {
                throw new IllegalStateException("A reader stopped after " + reader.reading.get());
            }
            if (!due.containsKey(reader.type)) {
                due.put(reader.type, stack.sql("select count(*) from event where type = '" + reader.type + "'"));
            }
            behind += Math.abs(requireNonNull(due.get(reader.type)) - reader.count.get());
        }
        return behind;
    }

    @Override
    public void close() {
        threads.shutdownNow();
        receiver.stop(0);
    }
}
