package dev.routebook.acceptance.operations;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.routebook.acceptance.harness.Service;
import dev.routebook.domain.fixtures.PlanGenerator;
import dev.routebook.domain.plan.Plan;
import dev.routebook.testing.Api;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.Socket;
import java.time.Duration;
import java.util.Map;
import java.util.Scanner;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** On a service of their own, since its meters count every call. */
class RefusalsIT {
    private static Service service;

    private final Plan plan =
            PlanGenerator.seeded(4).routes(2).visitsPerRoute(3).generate().plan();

    @BeforeAll
    static void start() {
        service = Service.launch().env("ROUTEBOOK_LIMITS_UPLOAD_TIME", "2s").start();
    }

    @AfterAll
    static void stop() {
        service.close();
    }

    @Test
    void aBodyThatTricklesInGetsA408AndIsNotStored() throws IOException {
        try (Socket client =
                new Socket(service.baseUri().getHost(), service.baseUri().getPort())) {
            OutputStream upload = client.getOutputStream();
            InputStream answer = client.getInputStream();
            upload.write(
                    "POST /v1/plans?name=slow HTTP/1.1\r\nHost: 127.0.0.1\r\nContent-Length: 9000\r\n\r\n{\"routes\": []}"
                            .getBytes(UTF_8));

            await().atMost(Duration.ofMinutes(1)).until(() -> {
                upload.write(' ');
                return answer.available() > 0;
            });

            client.setSoTimeout(60_000);
            assertThat(new Scanner(answer, UTF_8).useDelimiter("}").next())
                    .startsWith("HTTP/1.1 408")
                    .contains("urn:routebook:problem:slow-upload", "didn't arrive whole in time");
        }
        assertThat(new Api(service::api).read("/v1/plans?name=slow").get("plans"))
                .isEmpty();
    }

    @Test
    void metricsCountWhatWasStoredFoundAndRefusedUnderBoundedLabels() {
        Map<String, Double> expected = Map.of(
                "routebook_routes_stored_total", 2.0,
                "routebook_visits_stored_total", 6.0,
                "routebook_findings_total{code=\"DUPLICATE_VEHICLE\",severity=\"ERROR\"}", 1.0,
                "routebook_refusals_total{reason=\"contradictory\"}", 1.0,
                "routebook_refusals_total{reason=\"unreadable\"}", 1.0,
                "routebook_use_case_seconds_count{use_case=\"store_plan\"}", 3.0);
        Api api = new Api(service::api);
        Api keyed = api.with("Idempotency-Key", Api.unique());
        Map<String, Double> before = metrics();

        String path = keyed.post("/v1/plans", plan).header("Location");
        keyed.post("/v1/plans", plan).expect(201);
        api.post("/v1/plans", "{\"routes\": [{}, {}]}").expect(422);
        api.post("/v1/plans", "{").expect(400);
        api.read(path);
        api.get(path + "/request").expect(404);

        Map<String, Double> after = metrics();
        expected.forEach((series, increase) ->
                assertThat(after.get(series) - before.get(series)).as(series).isEqualTo(increase));
        assertThat(after.keySet()).noneMatch(series -> series.matches(".*\\p{XDigit}{8}-\\p{XDigit}{4}-.*"));
    }

    private static Map<String, Double> metrics() {
        return service.management()
                .accept("text/plain")
                .get("/q/metrics")
                .asString()
                .lines()
                .filter(line -> line.startsWith("routebook_") || line.startsWith("http_server_requests"))
                .collect(Collectors.toMap(
                        line -> line.substring(0, line.lastIndexOf(' ')).replace(",}", "}"),
                        line -> Double.valueOf(line.substring(line.lastIndexOf(' ')))));
    }
}
