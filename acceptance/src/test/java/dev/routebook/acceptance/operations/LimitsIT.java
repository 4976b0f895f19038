package dev.routebook.acceptance.operations;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.routebook.acceptance.harness.Service;
import dev.routebook.domain.fixtures.PlanGenerator;
import dev.routebook.testing.Api;
import dev.routebook.testing.Repository;
import io.restassured.response.Response;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.Socket;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.sql.Connection;
import java.sql.Statement;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;

/** On a heap of 1 GiB, what is too much is refused, and the next call succeeds. */
@Order(1)
class LimitsIT {
    private static final int MIB = 1 << 20;
    private static Service service;
    private static Api api;

    @BeforeAll
    static void start() {
        service = Service.launch()
                .jvm("-Xmx1g")
                // Long enough that a pause of this JVM doesn't cut off the uploads that are meant to arrive.
                .env("QUARKUS_HTTP_READ_TIMEOUT", "15s")
                .env("ROUTEBOOK_QUERY_TIMEOUT_SECONDS", "10")
                .start();
        api = new Api(service::api);
    }

    @AfterAll
    static void stop() {
        service.close();
    }

    @AfterEach
    void theNextCallSucceeds() {
        api.post("/v1/plans", Repository.file("examples/day.json")).expect(201);
        assertThat(service.logs()).doesNotContain("OutOfMemoryError");
    }

    @Test
    void aGigabyteGzipBombIsRefused() throws IOException {
        ByteArrayOutputStream bomb = new ByteArrayOutputStream();
        try (OutputStream gzip = new GZIPOutputStream(bomb)) {
            writeSpaces(gzip, 1024);
        }
        assertThat(api.post("/v1/plans", bomb.toByteArray()).refused(413)).contains("decompression");
    }

    @Test
    void aZipBombIsRefused() throws IOException {
        ByteArrayOutputStream bomb = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bomb)) {
            for (String name : List.of("scenario.json", "solution.json")) {
                zip.putNextEntry(new ZipEntry(name));
                writeSpaces(zip, 100);
            }
        }
        api.post("/v1/plans", bomb.toByteArray()).expect(413);
    }

    @Test
    void aMillionNestedBracketsAreRefused() {
        api.post("/v1/plans", "[".repeat(1_000_000)).expect(400);
        assertThat(api.post("/v1/plans", "{\"routes\": [], \"x\": " + "[".repeat(1_000_000))
                        .refused(400))
                .contains("64 levels");
    }

    @Test
    void tenMillionEmptyRoutesVisitsOrFieldsAreRefused() {
        String many = "{},".repeat(10_000_000) + "{}";

        assertThat(api.post("/v1/plans", "{\"routes\": [" + many + "]}").refused(413))
                .contains("100000 routes");
        assertThat(api.post("/v1/routes", "{\"visits\": [" + many + "]}").refused(413))
                .contains("500000 visits");
        assertThat(api.post("/v1/plans", "{\"routes\": [], \"validationErrors\": [" + many + "]}")
                        .refused(413))
                .contains("memory");
    }

    @Test
    void aPlanOfTheMostRoutesIsStoredAndACrowdThatReadsItIsServedOrToldToRetry() {
        String routes = IntStream.range(0, 100_000)
                .mapToObj(i -> "{\"vehicleIndex\":" + i + "}")
                .collect(Collectors.joining(","));

        // Holding so long an answer to the contract would take ten times as long as the call.
        Response stored = service.api().body("{\"routes\": [" + routes + "]}").post("/v1/plans");

        assertThat(Api.parse(stored.then().statusCode(201).extract().asByteArray())
                        .get("routes"))
                .hasSize(100_000);
        for (String read : List.of("", "/response", "/revisions", "/diff", "/export?format=csv")) {
            assertServedOrToldToRetry(
                    16,
                    HttpRequest.newBuilder(service.baseUri().resolve(stored.header("Location") + read))
                            .build(),
                    200);
        }
    }

    @Test
    void aBodyThatAnnouncesTooMuchIsRefusedBeforeItIsSent() throws IOException {
        assertThat(statusLineAfter("Content-Length: 2000000000\r\nExpect: 100-continue\r\n\r\n"))
                .contains("413");
    }

    @Test
    void aClientThatStopsSendingIsCutOff() throws IOException {
        assertThat(statusLineAfter("Content-Length: 1000\r\n\r\n{")).doesNotContain("201", "500");
    }

    @Test
    void aBurstOfLargePlansIsStoredOrToldToRetry() throws Exception {
        byte[] large = Api.bytes(
                PlanGenerator.seeded(5).routes(400).visitsPerRoute(200).generate());
        HttpRequest post = HttpRequest.newBuilder(service.baseUri().resolve("/v1/plans"))
                .POST(HttpRequest.BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(large)))
                .build();

        assertThat(assertServedOrToldToRetry(12, post, 201)).contains(503);
        await().until(() -> api.post("/v1/validate", large).status() == 200);
    }

    @Test
    void aQueryThatHangsTimesOut() throws Exception {
        try (Connection blocker = service.database().connect();
                Statement statement = blocker.createStatement()) {
            blocker.setAutoCommit(false);
            statement.execute("lock table plan");

            Api.Answer answer = api.get("/v1/plans");

            assertThat(answer.refused(503)).doesNotContainIgnoringCase("select");
            assertThat(answer.header("Retry-After")).isNotNull();
        }
    }

    /** Sends the call many times at once, and returns the statuses. */
    private static List<Integer> assertServedOrToldToRetry(int times, HttpRequest call, int success) {
        HttpClient client =
                HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
        var sent = IntStream.range(0, times)
                .mapToObj(i -> client.sendAsync(call, HttpResponse.BodyHandlers.discarding()))
                .toList();
        List<HttpResponse<Void>> answers = sent.stream()
                .map(answer -> answer.orTimeout(3, TimeUnit.MINUTES).join())
                .toList();
        List<Integer> statuses = answers.stream().map(HttpResponse::statusCode).toList();

        assertThat(statuses).as("%s", call).contains(success).isSubsetOf(success, 503);
        assertThat(answers)
                .filteredOn(answer -> answer.statusCode() == 503)
                .allMatch(answer -> answer.headers().firstValue("Retry-After").isPresent());
        return statuses;
    }

    /** What the service says to a call that it has only the start of; empty if it just hangs up. */
    private static String statusLineAfter(String rest) throws IOException {
        try (Socket socket =
                new Socket(service.baseUri().getHost(), service.baseUri().getPort())) {
            socket.setSoTimeout(60_000);
            socket.getOutputStream().write(("POST /v1/plans HTTP/1.1\r\nHost: 127.0.0.1\r\n" + rest).getBytes(UTF_8));
            return new String(socket.getInputStream().readNBytes("HTTP/1.1 200".length()), UTF_8);
        }
    }

    private static void writeSpaces(OutputStream out, int mebibytes) throws IOException {
        byte[] spaces = " ".repeat(MIB).getBytes(UTF_8);
        for (int i = 0; i < mebibytes; i++) {
            out.write(spaces);
        }
    }
}
