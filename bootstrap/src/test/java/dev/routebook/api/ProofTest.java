package dev.routebook.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.routebook.testing.Api;
import dev.routebook.testing.LiveDay;
import dev.routebook.testing.Photos;
import dev.routebook.testing.PlanHandle;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import io.restassured.response.Response;
import java.io.IOException;
import java.net.Socket;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a driver brings back from a stop. */
@QuarkusTest
class ProofTest {

    private static final String PHOTO = "shipmentIndex=10&kind=PHOTO";
    private static final int LARGEST = 5 << 20;

    private final Api api = Api.underTest();
    private LiveDay day;
    private PlanHandle plan;

    @BeforeEach
    void store() {
        day = LiveDay.at("13:50");
        plan = day.plan();
    }

    @Test
    void anAttemptTellsWhoTookItAndHowFarFromTheStop() {
        day.report(
                0,
                "DEPARTED",
                "13:44:00",
                "'shipmentIndex': 10, 'recipient': 'Ada', 'barcodes': ['007'], 'location': {'latitude': 41.9212, 'longitude': -87.70708, 'accuracyMeters': 8}");
        day.report(0, "DEPARTED", "13:49:00", "'shipmentIndex': 15, 'outcome': 'FAILED', 'reason': 'NOT_HOME'");

        JsonNode attempt = day.order(10).at("/attempts/0");
        assertThat(attempt.get("recipient").asText() + attempt.get("barcodes")).isEqualTo("Ada[\"007\"]");
        // A thousandth of a degree north.
        assertThat(attempt.get("distanceMeters").asDouble()).isBetween(110.0, 112.0);
        assertThat(day.order(15).at("/attempts/0/reason").asText()).isEqualTo("NOT_HOME");
        assertThat(plan.reports(0).at("/0/location/accuracyMeters").asInt()).isEqualTo(8);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
  'reason': 'NOT_HOME'                          | reason
  'outcome': 'FAILED', 'reason': 'BORED'        | NOT_HOME
  'location': {'latitude': 91, 'longitude': 0}  | latitude
  'location': {'latitude': 1}                   | longitude
  """)
    void aWrongFieldIsNamedAndNothingIsStored(String fields, String named) {
        assertThat(day.tryReport(0, "DEPARTED", "13:44:00", "'shipmentIndex': 10, " + fields)
                        .refused(400))
                .contains(named);
        assertThat(plan.reports(0)).isEmpty();
    }

    @Test
    void whatIsRequiredIsMissingUntilItComes() {
        plan.setDetails(
                        "{'shipmentIndex': 10, 'barcodes': ['1', '2'], 'requires': ['PHOTO', 'SIGNATURE', 'NAME', 'BARCODES']}")
                .expect(200);
        plan.attach(0, "early", "shipmentIndex=10&kind=SIGNATURE", Photos.png(100))
                .expect(200);
        assertThat(day.order(10).path("missingProof")).isEmpty();

        day.report(0, "DEPARTED", "13:44:00", "'shipmentIndex': 10, 'recipient': 'Ada', 'barcodes': ['1']");
        assertThat(day.order(10).get("missingProof")).map(JsonNode::asText).containsExactly("PHOTO", "BARCODES");

        plan.driver(0)
                .put("/v1/driver/attachments/late?" + PHOTO, Photos.jpeg(100))
                .expect(200);
        assertThat(day.order(10).get("missingProof")).map(JsonNode::asText).containsExactly("BARCODES");
    }

    @Test
    void aPictureComesBackAsItWasSentWithTheTypeOfItsBytes() {
        Map.of("jpeg", Photos.jpeg(LARGEST), "png", Photos.png(128 << 10), "webp", Photos.webp(999))
                .forEach((type, picture) -> {
                    String url = plan.attach(0, type, PHOTO, picture)
                            .expect(200)
                            .get("url")
                            .asText();

                    Response served = api.request().get(url);
                    assertThat(served.asByteArray()).isEqualTo(picture);
                    assertThat(served.contentType()).isEqualTo("image/" + type);
                    assertThat(served.header("X-Content-Type-Options")).isEqualTo("nosniff");
                });
        assertThat(day.order(10).get("attachments")).hasSize(3);
    }

    @Test
    void retriesStoreItOnce() throws Exception {
        Api driver = plan.driver(0);

        assertThat(Api.atOnce(4, i -> driver.put("/v1/driver/attachments/a?" + PHOTO, Photos.jpeg(300_000))))
                .extracting(Api.Answer::status)
                .containsOnly(200);

        assertThat(driver.put("/v1/driver/attachments/a?" + PHOTO, Photos.jpeg(99))
                        .problem())
                .isEqualTo("key-reused");
        assertThat(api.read(plan.routePath(0) + "/attachments").findValuesAsText("size"))
                .containsExactly("300000");
        assertThat(driver.read("/v1/driver/route")
                        .at("/stops/1/attachments/0/id")
                        .asText())
                .isEqualTo("a");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "<svg xmlns='http://www.w3.org/2000/svg'><script>alert(1)</script></svg>",
                "GIF89a, and so on for a while",
                "%PDF-1.7"
            })
    void whatIsNoPictureIsRefusedWhateverItIsCalled(String file) {
        Response answer = api.request()
                .contentType("image/jpeg")
                .body(file.getBytes(UTF_8))
                .put(plan.routePath(0) + "/attachments/a.jpg?" + PHOTO);

        assertThat(answer.statusCode()).isEqualTo(400);
        assertThat(day.order(10).get("attachments")).isEmpty();
    }

    @Test
    void onePastTheLimitIsRefusedBeforeItIsSent() throws IOException {
        try (Socket socket = new Socket("localhost", RestAssured.port)) {
            socket.setSoTimeout(60_000);
            socket.getOutputStream()
                    .write("PUT %s/attachments/a?%s HTTP/1.1\r\nHost: localhost\r\nContent-Length: %d\r\n\r\n"
                            .formatted(plan.routePath(0), PHOTO, LARGEST + 1)
                            .getBytes(UTF_8));

            assertThat(new String(socket.getInputStream().readNBytes(12), UTF_8))
                    .isEqualTo("HTTP/1.1 413");
        }
    }

    @Test
    void aStopTakesTenAndOnlyFromItsOwnRoute() {
        IntStream.range(0, 10)
                .forEach(i ->
                        plan.attach(0, "p" + i, PHOTO, Photos.jpeg(100 + i)).expect(200));

        assertThat(plan.attach(0, "more", PHOTO, Photos.jpeg(99)).problem()).isEqualTo("too-many-attachments");
        plan.attach(0, "p0", PHOTO, Photos.jpeg(100)).expect(200);
        assertThat(plan.driver(1)
                        .put("/v1/driver/attachments/a?" + PHOTO, Photos.jpeg(99))
                        .problem())
                .isEqualTo("not-on-route");
    }
}
