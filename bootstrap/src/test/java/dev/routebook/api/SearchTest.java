package dev.routebook.api;

import static dev.routebook.domain.fixtures.RouteBuilder.startingAt;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.routebook.domain.route.Loads;
import dev.routebook.domain.route.Route;
import dev.routebook.testing.Api;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class SearchTest {
    private final Api api = Api.underTest();
    private final String tag = Api.unique();

    @Test
    void labelsMatchExactlyWhateverTheirLengthOrCharacters() {
        String long1 = new Random(1)
                .ints(4_000, '!', '~')
                .mapToObj(Character::toString)
                .collect(Collectors.joining());
        List<String> labels = List.of(
                "a",
                "A",
                "a ",
                "a%",
                "a_",
                "é",
                "e\u0301",
                "🚚",
                "a\0b",
                "a\u00010b",
                "a;b=c&d+e",
                "'); drop table route; --",
                "{a,\"b\"}",
                "NULL",
                "\\N",
                "a\tb\r\n\\.\n",
                "\\",
                long1,
                long1 + "x");
        Map<String, String> ids = new HashMap<>();
        labels.forEach(label -> ids.put(
                label,
                store(startingAt("08:00")
                        .vehicle(0, label)
                        .carrying(Loads.of(label, 1))
                        .drive(5)
                        .visit(5)
                        .labelled(label)
                        .drive(5)
                        .end())));

        for (String label : labels) {
            String encoded = Api.encode(label);
            assertThat(routeIds("shipmentLabel=" + encoded)).containsExactly(ids.get(label));
            assertThat(routeIds("vehicleLabel=" + encoded)).containsExactly(ids.get(label));
            assertThat(Api.texts(
                            api.read("/v1/visits?tag=" + tag + "&shipmentLabel=" + encoded)
                                    .get("visits"),
                            "vehicleLabel"))
                    .containsExactly(label);
        }
        JsonNode groups = api.read("/v1/stats?groupBy=vehicle&tag=" + tag).get("groups");
        assertThat(Api.texts(groups, "key")).containsExactlyInAnyOrderElementsOf(labels);
        assertThat(groups)
                .allSatisfy(group -> assertThat(group.at("/metrics/maxLoads")
                                .has(group.get("key").asText()))
                        .isTrue());
    }

    @Test
    void namesAndTagsStayText() {
        String text = "a\0 'b' \"c\", {d} \\ é";
        JsonNode plan = api.post(
                        "/v1/plans?tag=" + tag + "&tag=" + Api.encode(text) + "&name=" + Api.encode(text),
                        "{\"routes\": []}")
                .expect(201);

        JsonNode found = api.read("/v1/plans?tag=" + tag + "&tag=" + Api.encode(text) + "&name=" + Api.encode(text))
                .at("/plans/0");

        assertThat(found.get("id")).isEqualTo(plan.get("id"));
        assertThat(found.get("name").asText()).isEqualTo(text);
        assertThat(found.at("/tags/1").asText()).isEqualTo(text);
    }

    @Test
    void writesBetweenPagesCauseNoRepeatsOrGaps() {
        List<String> ids = new ArrayList<>();
        IntStream.range(0, 6).forEach(i -> ids.add(0, store(shortRoute("2026-03-02T08:00:00Z"))));
        JsonNode first = api.read("/v1/routes?pageSize=3&tag=" + tag);

        store(shortRoute("2026-03-02T08:00:00Z"));
        api.delete("/v1/routes/" + ids.get(2)).expect(204);

        JsonNode second = api.read("/v1/routes?pageSize=3&tag=" + tag + "&pageToken="
                + first.get("nextPageToken").asText());
        assertThat(Api.texts(second.get("routes"), "id")).isEqualTo(ids.subList(3, 6));
        assertThat(second.has("nextPageToken")).isFalse();
    }

    @Test
    void durationsAndTimesAreExactToTheNanosecond() {
        Instant start = Instant.parse("2026-03-02T08:00:00.999999999Z");
        IntStream.range(0, 3)
                .forEach(i -> store(startingAt(start)
                        .drive(Duration.ofSeconds(100_000_000, 1), 1)
                        .end()));

        assertThat(api.read("/v1/stats?tag=" + tag)
                        .at("/groups/0/metrics/travelDuration")
                        .asText())
                .isEqualTo("300000000.000000003s");
        assertThat(api.read("/v1/routes?tag=" + tag)
                        .at("/routes/0/vehicleStartTime")
                        .asText())
                .isEqualTo(start.toString());
    }

    @Test
    void aDayIsTheCallersDayInSummerAndInWinter() {
        store(shortRoute("2026-01-10T22:30:00Z"));
        String summer = store(shortRoute("2026-07-10T22:30:00Z"));

        assertThat(days("CET")).containsExactly("2026-01-10", "2026-07-11");
        assertThat(days("%2B02:00")).containsExactly("2026-01-11", "2026-07-11");
        assertThat(routeIds("from=2026-07-11&to=2026-07-11&timeZone=Europe/Paris"))
                .containsExactly(summer);
        assertThat(routeIds("from=2026-07-11&to=2026-07-11")).isEmpty();
    }

    @Test
    void routesOfAnyYearAreStoredAndFound() {
        List<String> starts = List.of(
                "0001-01-01T12:00:00Z",
                "1582-10-10T12:00:00Z",
                "1969-12-31T23:59:59.000000001Z",
                "9999-12-31T12:00:00Z");
        starts.forEach(start -> store(shortRoute(start)));

        assertThat(Api.texts(
                        api.readAll(
                                "/v1/routes?pageSize=1&orderBy=vehicleStartTime&from=0001-01-01&to=9999-12-31&tag="
                                        + tag,
                                "routes"),
                        "vehicleStartTime"))
                .isEqualTo(starts);
        assertThat(days("Europe/London")).containsExactly("0001-01-01", "1582-10-10", "1970-01-01", "9999-12-31");
        routeIds("used=true").forEach(id -> api.delete("/v1/routes/" + id).expect(204));
    }

    @Test
    void statisticsOfNothingAreOneGroupOfZeros() {
        assertThat(api.read("/v1/stats?tag=" + tag).get("groups"))
                .singleElement()
                .satisfies(group -> assertThat(group.get("routeCount").asInt()).isZero());
        assertThat(days("UTC")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /v1/routes?vehicle=a                       | vehicleLabel
            /v1/routes?used=maybe                      | used must be
            /v1/routes?planId=7                        | planId must be
            /v1/routes?finding=LATE                    | TIME_WINDOW
            /v1/routes?from=yesterday                  | from:
            /v1/routes?to=2026-03-02T08:00:00          | no time zone
            /v1/routes?from=2026-02-30                 | from must be
            /v1/routes?from=2026-03-03&to=2026-03-02   | later than to
            /v1/routes?from=2026-03-09&to=2026-03-02   | later than to
            /v1/routes?orderBy=cost                    | orderBy must be
            /v1/routes?pageSize=0                      | pageSize
            /v1/routes?pageSize=1001                   | pageSize
            /v1/routes?pageToken=abc                   | pageToken
            /v1/routes?vehicleLabel=a&vehicleLabel=b   | vehicleLabel is given 2 times
            /v1/routes?vehicleLabel=%E9                | vehicleLabel
            /v1/stats?groupBy=year                     | groupBy must be
            /v1/stats?timeZone=Mars/Olympus            | timeZone must be
            /v1/visits                                 | shipmentLabel is required
            """)
    void aWrongParameterIsRefusedByName(String path, String named) {
        assertThat(api.get(path).refused(400)).contains(named);
    }

    @Test
    void aTokenOfAnotherListOrOrderIsRefused() {
        store(shortRoute("2026-03-02T08:00:00Z"));
        store(shortRoute("2026-03-02T08:00:00Z"));
        String token = api.read("/v1/routes?pageSize=1").get("nextPageToken").asText();

        assertThat(api.get("/v1/plans?pageToken=" + token).refused(400)).contains("pageToken");
        assertThat(api.get("/v1/routes?orderBy=createTime&pageToken=" + token).refused(400))
                .contains("pageToken");
    }

    private static Route shortRoute(String start) {
        return startingAt(Instant.parse(start)).drive(5).end();
    }

    private String store(Route route) {
        return api.post("/v1/routes?tag=" + tag, route).expect(201).get("id").asText();
    }

    private List<String> routeIds(String query) {
        return Api.texts(api.read("/v1/routes?tag=" + tag + "&" + query).get("routes"), "id");
    }

    private List<String> days(String zone) {
        return Api.texts(
                api.read("/v1/stats?groupBy=day&tag=" + tag + "&timeZone=" + zone)
                        .get("groups"),
                "key");
    }
}
