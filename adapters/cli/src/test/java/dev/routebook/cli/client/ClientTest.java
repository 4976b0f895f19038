package dev.routebook.cli.client;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import dev.routebook.formats.input.Bytes;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The answers here are a proxy's or an ailing service's, which a sound one can't be made to give. */
class ClientTest {
    private static final String KEY = "writer-7d1e40c2b9a35f68";
    private static final Target PLANS = new Target("/v1/plans");

    private final List<String> calls = new CopyOnWriteArrayList<>();
    private final List<String> notices = new CopyOnWriteArrayList<>();
    private volatile List<HttpHandler> script = List.of();
    private HttpServer server;
    private String url;

    @BeforeEach
    void start() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", call -> {
            calls.add(call.getRequestURI() + " " + call.getRequestHeaders().getFirst("Authorization") + " "
                    + new String(call.getRequestBody().readAllBytes(), UTF_8));
            script.get(calls.size() - 1).handle(call);
        });
        server.start();
        url = "http://127.0.0.1:" + server.getAddress().getPort();
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    @Test
    void aBusyServiceGetsTheSameCallUntilItServes() {
        script = List.of(
                answer(503, "Retry-After", "0"),
                answer(429, "Retry-After", "Mon, 1 Jun 2020 08:00:00 GMT"),
                answer(201, "{}"));

        assertThat(post(client())).isEqualTo(new Answer(201, "{}", true));
        assertThat(calls).hasSize(3).containsOnly("/v1/plans Bearer " + KEY + " plan");
        assertThat(notices).containsExactly("The answer was HTTP 503. Trying again for up to 60 s.");
    }

    @Test
    void aCallThatLostItsAnswerIsRepeated() {
        script = List.of(HttpExchange::close, answer(200, "{}"));

        assertThat(post(client())).isEqualTo(new Answer(200, "{}", true));
    }

    @ParameterizedTest
    @ValueSource(strings = {"3600", "Fri, 1 Jan 2100 08:00:00 GMT"})
    void aWaitBeyondItsPatienceEndsTheRun(String retryAfter) {
        script = List.of(answer(503, "Retry-After", retryAfter), answer(503, "{}"));

        assertThatThrownBy(() -> post(client())).isInstanceOf(Halt.class).hasMessageContaining("within 60 s");
        assertThat(calls).hasSize(2);
    }

    @Test
    void aCallFailsAloneIfTheServiceAnswersOthers() {
        script = List.of(answer(503, "Retry-After", "3600"), answer(200, "{}"));

        assertThat(post(client()).status()).isEqualTo(503);
    }

    @Test
    void workThatRanOutOfTimeIsNotRepeated() {
        script = List.of(answer(503, "{\"type\": \"urn:routebook:problem:out-of-time\", \"detail\": \"Too long.\"}"));

        assertThat(post(client()).reason()).isEqualTo("Too long.");
        assertThat(calls).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(ints = {401, 403})
    void aRefusedKeyEndsTheRunAndIsNotRepeatedInTheMessage(int status) {
        script = List.of(answer(status, "{\"detail\": \"Bearer " + KEY + " is unknown.\"}"));

        assertThatThrownBy(() -> post(client()))
                .isInstanceOf(Halt.class)
                .hasMessageContaining("ROUTEBOOK_KEY")
                .hasMessageNotContaining(KEY);
        assertThat(calls).hasSize(1);
    }

    @Test
    void aRedirectIsNotFollowed() {
        script = List.of(answer(307, "Location", url + "/elsewhere"), answer(201, "{}"));

        assertThatThrownBy(() -> post(client())).hasMessageContaining("redirects to " + url + "/elsewhere");
        assertThat(calls).hasSize(1);
    }

    @Test
    void aServiceThatWasNeverThereIsNotWaitedFor() {
        server.stop(0);

        assertThatThrownBy(() -> post(client())).hasMessageContaining("can't be reached");
        assertThat(notices).isEmpty();
    }

    @Test
    void aServiceThatWasThereIsWaitedFor() {
        script = List.of(answer(201, "{}"));
        Client client = new Client(url, KEY, Duration.ZERO, notices::add);
        assertThat(post(client).isRepeat()).isFalse();
        server.stop(0);

        assertThatThrownBy(() -> post(client)).hasMessageContaining("won't serve within 0 s");
    }

    @Test
    void aSecretInTheWrongPlaceIsRefusedUnquoted() {
        assertThatThrownBy(() -> new Client(url, KEY + "\nmore", Duration.ZERO, notices::add))
                .isInstanceOf(Halt.class)
                .hasMessageNotContaining(KEY);
        assertThatThrownBy(() -> new Client(url.replace("//", "//me:" + KEY + "@"), "", Duration.ZERO, notices::add))
                .isInstanceOf(Halt.class)
                .hasMessageNotContaining(KEY);
    }

    @Test
    void theUrlMayHaveAPathAndAQuerysValuesAreEncoded() {
        script = List.of(answer(200, "{}"));

        new Client(url + "/book/v1/", "", Duration.ZERO, notices::add).get(PLANS.with("tag", "é+&"));

        assertThat(calls).containsExactly("/book/v1/plans?tag=%C3%A9%2B%26 null ");
    }

    private Client client() {
        return new Client(url, KEY + "\r\n", Duration.ofMinutes(1), notices::add);
    }

    private static Answer post(Client client) {
        return client.post(PLANS, Body.of(Bytes.of("plan".getBytes(UTF_8))));
    }

    private static HttpHandler answer(int status, String header, String value) {
        return call -> {
            call.getResponseHeaders().add(header, value);
            answer(status, "<html>").handle(call);
        };
    }

    private static HttpHandler answer(int status, String body) {
        return call -> {
            byte[] bytes = body.getBytes(UTF_8);
            call.sendResponseHeaders(status, bytes.length);
            call.getResponseBody().write(bytes);
            call.close();
        };
    }
}
