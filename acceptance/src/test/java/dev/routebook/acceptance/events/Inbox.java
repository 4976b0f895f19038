package dev.routebook.acceptance.events;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.standardwebhooks.Webhook;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.cloudevents.CloudEvent;
import io.cloudevents.jackson.JsonFormat;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** A webhook's receiver on loopback. Others' libraries verify and parse whatever it is sent. */
final class Inbox implements AutoCloseable {

    static final String SECRET = "whsec_" + "b2xkb2xk".repeat(4);
    static final String NEXT_SECRET = "whsec_" + "bmV3bmV3".repeat(4);

    @FunctionalInterface
    interface Mischief {
        void answer(HttpExchange call) throws Exception;
    }

    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final HttpServer server;
    private final List<CloudEvent> accepted = new CopyOnWriteArrayList<>();
    private final List<Instant> attempts = new CopyOnWriteArrayList<>();
    private volatile Mischief mischief;

    /** @param mischief how it answers until it recovers, or null */
    Inbox(String secret, Mischief mischief) throws IOException {
        this.mischief = mischief;
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.setExecutor(threads);
        server.createContext("/", call -> {
            try (call) {
                receive(secret, call);
            } catch (Exception failed) {
                throw new IOException(failed);
            }
        });
        server.start();
    }

    String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort() + "/in";
    }

    Map<String, String> settings(String name) {
        return Map.of(
                "ROUTEBOOK_WEBHOOKS_" + name + "_URL",
                url(),
                "ROUTEBOOK_WEBHOOKS_" + name + "_SECRET",
                SECRET + "," + NEXT_SECRET);
    }

    void recover() {
        mischief = null;
    }

    List<Instant> attempts() {
        return attempts;
    }

    /** Without the repeats of a delivery whose answer was lost. */
    List<String> ids() {
        return accepted.stream().map(CloudEvent::getId).distinct().toList();
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }

    private void receive(String secret, HttpExchange call) throws Exception {
        Mischief now = mischief;
        byte[] body = call.getRequestBody().readAllBytes();
        new Webhook(secret)
                .verify(
                        new String(body, UTF_8),
                        java.net.http.HttpHeaders.of(call.getRequestHeaders(), (name, value) -> true));
        CloudEvent event = new JsonFormat().deserialize(body);
        assertThat(call.getRequestHeaders().getFirst("webhook-id")).isEqualTo(event.getId());
        attempts.add(Instant.now());
        if (now == null) {
            accepted.add(event);
            call.sendResponseHeaders(204, -1);
        } else {
            now.answer(call);
        }
    }
}
