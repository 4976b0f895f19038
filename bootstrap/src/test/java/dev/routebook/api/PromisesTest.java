package dev.routebook.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.routebook.testing.Api;
import dev.routebook.testing.FeedReader;
import dev.routebook.testing.LiveDay;
import dev.routebook.testing.PlanHandle;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Slots that recipients have been told. */
@QuarkusTest
class PromisesTest {

    private final Api api = Api.underTest();

    @Test
    void eachOrderToComeGetsOneRoundSlotAndKeepsIt() {
        LiveDay day = LiveDay.at("12:00");
        PlanHandle plan = day.plan();

        JsonNode promises = promise(plan, "3600s").expect(200).get("promises");

        assertThat(promises).hasSize(plan.read("/orders").at("/counts/PLANNED").asInt());
        for (int index : List.of(33, 15, 18, 9)) {
            JsonNode shown = plan.recipient(index).read("/v1/tracking");
            Instant start = Instant.parse(shown.at("/slot/startTime").asText());
            Instant end = Instant.parse(shown.at("/slot/endTime").asText());
            assertThat(Instant.parse(shown.get("expectedTime").asText())).isBetween(start, end);
            assertThat(Duration.between(start, end)).isBetween(Duration.ofMinutes(58), Duration.ofHours(1));
            assertThat(start.getEpochSecond() % 60).isZero();
        }
        assertThat(Instant.parse(day.order(18).at("/slot/startTime").asText())).isAfterOrEqualTo(day.time("18:00:00"));
        assertThat(promise(plan, "600s").expect(200).get("promises")).isEmpty();
        assertThat(plan.read().get("revision").asInt()).isOne();
        assertThat(promise(plan, "5s").refused(400)).contains("width");
    }

    @Test
    void anEditListsThoseThatItBreaksAndASuggestionCountsThem() {
        LiveDay day = LiveDay.at("12:00");
        PlanHandle plan = day.plan();
        promise(plan, "600s").expect(200);

        JsonNode suggestions = plan.suggest("{'shipmentIndex': 26}").expect(200).get("suggestions");

        assertThat(suggestions)
                .anyMatch(suggestion -> suggestion.get("brokenPromiseCount").asInt() > 1);
        for (JsonNode suggestion : suggestions) {
            JsonNode tried = api.post(
                            plan.path() + "/edits?dryRun=true",
                            "{\"operations\": [" + suggestion.get("operation") + "]}")
                    .expect(200);
            assertThat(tried.get("brokenPromises"))
                    .hasSize(suggestion.get("brokenPromiseCount").asInt());
        }
        JsonNode broken = day.edit("{'op': 'unassign', 'shipmentIndex': 10}").get("brokenPromises");
        List<String> outside = plan.route(0)
                .get("visits")
                .valueStream()
                .filter(visit -> !visit.path("isPickup").asBoolean())
                .filter(visit -> !holds(
                        day.order(visit.get("shipmentIndex").asInt()).get("slot"),
                        visit.get("startTime").asText()))
                .map(visit -> visit.get("shipmentIndex").asText())
                .toList();
        assertThat(broken.findValuesAsText("shipmentIndex"))
                .containsAll(outside)
                .contains("10")
                .hasSize(outside.size() + 1)
                .hasSizeGreaterThan(1);
        assertThat(day.edit("{'op': 'cancel', 'shipmentIndex': 14}")
                        .get("brokenPromises")
                        .findValuesAsText("shipmentIndex"))
                .doesNotContain("14")
                .doesNotContainAnyElementsOf(broken.findValuesAsText("shipmentIndex"));
    }

    @Test
    void aDelayIsToldOnce() {
        LiveDay day = LiveDay.at("13:45");
        day.report(0, "DEPARTED", "13:44:00", "'shipmentIndex': 10");
        day.plan()
                .setDetails(
                        slot(day, 15, "13:40:00", "14:00:00"),
                        slot(day, 8, "14:00:00", "14:15:00"),
                        slot(day, 9, "14:00:00", "23:00:00"))
                .expect(200);
        FeedReader feed = day.feed("dev.routebook.order.delayed");

        day.report(0, "EXPECTED", "13:44:30", "'shipmentIndex': 15, 'expectedTime': '2026-06-02T14:20:00Z'");
        day.report(0, "EXPECTED", "13:44:40", "'shipmentIndex': 15, 'expectedTime': '2026-06-02T14:30:00Z'");

        assertThat(FeedReader.told(feed.catchUp(), "shipmentIndex"))
                .containsExactlyInAnyOrder("order.delayed 15", "order.delayed 8");
    }

    private static boolean holds(JsonNode slot, String time) {
        return slot.get("startTime").asText().compareTo(time) <= 0
                && slot.get("endTime").asText().compareTo(time) >= 0;
    }

    private static String slot(LiveDay day, int index, String start, String end) {
        return "{'shipmentIndex': %d, 'slot': {'startTime': '%s', 'endTime': '%s'}}"
                .formatted(index, day.time(start), day.time(end));
    }

    private Api.Answer promise(PlanHandle plan, String width) {
        return api.post(plan.path() + "/promises", "{\"width\": \"" + width + "\"}");
    }
}
