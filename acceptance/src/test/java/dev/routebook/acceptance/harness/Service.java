package dev.routebook.acceptance.harness;

import static dev.routebook.acceptance.harness.Scratch.unchecked;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.RestAssured;
import io.restassured.config.HttpClientConfig;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.TimeUnit;

/**
 * The packaged service, as a process of its own.
 *
 * <pre>{@code
 * Service.shared().api().get("/v1/plans").then().statusCode(200);
 *
 * try (Service service = Service.launch().env("ROUTEBOOK_RETENTION", "30d").jvm("-Xmx1g").start()) { ... }
 * }</pre>
 */
public final class Service implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMinutes(3);
    private static Service shared;

    private final Launch launch;
    private final Path log = Scratch.folder().resolve("service.log");
    private volatile Process process;

    Service(Launch launch) {
        this.launch = launch;
        this.process = unchecked(() -> launch.newProcess(log));
    }

    public static Launch launch() {
        return new Launch();
    }

    /** One service with default settings for the whole run. Don't stop it, and expect other tests' data in it. */
    public static synchronized Service shared() {
        if (shared == null) {
            shared = launch().start();
        }
        return shared;
    }

    /** Such as {@code http://127.0.0.1:40123}. It stays the same across restarts. */
    public URI baseUri() {
        return launch.baseUri();
    }

    /** A new request to the API, the pages or {@code /q/openapi}. */
    public RequestSpecification api() {
        return request(baseUri());
    }

    /** A new request to {@code /q/health} or {@code /q/metrics}, which some builds serve on a port of their own. */
    public RequestSpecification management() {
        return request(launch.managementUri());
    }

    /** The external database. */
    public Database database() {
        return launch.externalDatabase();
    }

    /** All that it has printed, across restarts. */
    public String logs() {
        return unchecked(() -> new String(Files.readAllBytes(log), UTF_8));
    }

    public Process process() {
        return process;
    }

    /** Sends SIGTERM and waits for the end. */
    public void stop() {
        process.destroy();
        awaitExit();
    }

    /** Sends SIGKILL and waits for the end. */
    public void kill() {
        process.destroyForcibly();
        awaitExit();
    }

    /** Stops it if it is running, and starts it with the same settings. */
    public void restart() {
        stop();
        process = unchecked(() -> launch.newProcess(log));
        awaitReady();
    }

    public Service awaitReady() {
        if (!becomesReady()) {
            throw new AssertionError("The service exited in place of starting:\n" + logs());
        }
        return this;
    }

    String awaitRefusal() {
        assertThat(becomesReady()).as("The service started:%n%s", logs()).isFalse();
        assertThat(process.exitValue()).as("Exit status after:%n%s", logs()).isNotZero();
        return logs();
    }

    @Override
    public void close() {
        stop();
    }

    private boolean becomesReady() {
        Instant deadline = Instant.now().plus(PATIENCE);
        while (!isReady()) {
            if (unchecked(() -> process.waitFor(100, TimeUnit.MILLISECONDS))) {
                return false;
            }
            if (Instant.now().isAfter(deadline)) {
                kill();
                throw new AssertionError("The service did not become ready:\n" + logs());
            }
        }
        return true;
    }

    private boolean isReady() {
        try (Socket api = new Socket()) {
            api.connect(new InetSocketAddress(baseUri().getHost(), baseUri().getPort()), 1_000);
            HttpURLConnection probe = (HttpURLConnection)
                    launch.managementUri().resolve("/q/health/ready").toURL().openConnection();
            probe.setConnectTimeout(1_000);
            probe.setReadTimeout(5_000);
            try {
                return probe.getResponseCode() == 200;
            } finally {
                probe.disconnect();
            }
        } catch (IOException notYet) {
            return false;
        }
    }

    private void awaitExit() {
        if (!unchecked(() -> process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS))) {
            process.destroyForcibly();
            throw new AssertionError("The service did not stop:\n" + logs());
        }
    }

    private static RequestSpecification request(URI server) {
        HttpClientConfig client =
                HttpClientConfig.httpClientConfig().setParam("http.socket.timeout", (int) PATIENCE.toMillis());
        return RestAssured.given()
                .config(RestAssured.config().httpClient(client))
                .baseUri(server.toString())
                .port(server.getPort());
    }
}
