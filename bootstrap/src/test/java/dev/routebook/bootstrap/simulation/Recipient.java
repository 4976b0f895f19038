package dev.routebook.bootstrap.simulation;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.routebook.testing.Api;
import java.time.Instant;
import java.util.List;

/** Follows one order by its link, and now and then asks to be forgotten. */
final class Recipient {

    private static final int FOLLOWED = 4;

    private final SimulatedDay day;
    private final int index;
    private final Api link;
    private boolean hasStayed = true;
    private JsonNode slot = MissingNode.getInstance();

    private Recipient(SimulatedDay day, int index) {
        this.day = day;
        this.index = index;
        this.link = day.plan.recipient(index);
    }

    /** Gives every order its details and its slot. Draws nothing from the week's randomness. */
    static List<Recipient> of(SimulatedDay day) {
        List<Integer> indices =
                day.names.stream().map(Parcel.Name::index).sorted().toList();
        day.plan
                .setDetails(indices.stream()
                        .map(index ->
                                "{'shipmentIndex': %1$d, 'reference': '%2$s', 'name': 'Made-up customer %1$d', 'requires': ['NAME']}"
                                        .formatted(index, referenceOf(day, index)))
                        .toArray(String[]::new))
                .expect(200);
        day.api.post(day.plan.path() + "/promises", "{\"width\": \"1800s\"}").expect(200);
        return indices.stream()
                .filter(index -> index % Math.max(1, indices.size() / FOLLOWED) == 0)
                .map(index -> new Recipient(day, index))
                .toList();
    }

    /** The link says what the office is told. */
    void check(Answers said) {
        Law law = Law.THERE_IS_ONE_ANSWER;
        JsonNode order = said.orders().get(index);
        JsonNode shown = link.read("/v1/tracking");
        String stage = order.get("stage").asText();
        law.requireEqual(shown.path("reference").asText(), referenceOf(day, index), () -> "The reference in " + shown);
        if (stage.equals("CARRIED_OVER")) {
            hasStayed = false;
            law.require(!shown.get("stage").asText().equals(stage), () -> "The link has stayed behind: " + shown);
            return;
        }
        law.requireEqual(shown.get("stage").asText(), stage, () -> "What its link says of " + order);
        law.require(
                slot.isMissingNode() || slot.equals(order.path("slot")),
                () -> "It was promised " + slot + ": " + order);
        slot = order.path("slot");
        if (stage.equals("OPEN")) {
            List<JsonNode> stops = said.stopsOf(order);
            JsonNode last = stops.get(stops.size() - 1);
            if (last.get("state").asText().equals("ARRIVED")) {
                // The stop began with the arrival, or begins when its window opens.
                law.require(
                        shown.path("stopsBefore").asInt(-1) == 0
                                && !Instant.parse(shown.get("expectedTime").asText())
                                        .isBefore(Instant.parse(
                                                last.get("arrivalTime").asText())),
                        () -> "Its link says " + shown + " of " + last);
            } else {
                law.requireEqual(
                        shown.path("expectedTime"), last.path("expectedTime"), () -> "When its link expects " + order);
            }
        }
        Law.NOTHING_IS_INVENTED.requireEqual(
                shown.has("proof"), stage.equals("DONE"), () -> "Whether there is proof in " + shown);
        if (stage.equals("DONE")) {
            Law.NOTHING_IS_INVENTED.requireEqual(
                    shown.get("proof").has("recipient"),
                    order.path("missingProof").isEmpty(),
                    () -> "Whether a name is shown for " + order);
        }
    }

    boolean hasStayed() {
        return hasStayed;
    }

    /** Once nothing more happens to its plan. */
    void beForgotten() {
        Law law = Law.ORDERS_ARE_ACCOUNTED_FOR;
        List<JsonNode> before = numbers();
        day.api.post(day.plan.path() + "/orders/" + index + "/erase", null).expect(200);
        JsonNode order = day.plan.read("/orders/" + index);
        law.requireEqual(numbers(), before, () -> "What is counted after the erasure of " + order);
        law.require(
                !order.toString().contains("Made-up")
                        && link.get("/v1/tracking").status() == 401,
                () -> "It is remembered: " + order);
    }

    private List<JsonNode> numbers() {
        return List.of(
                day.plan.read().get("metrics"),
                day.plan.read("/orders").get("counts"),
                day.api.read("/v1/stats?tag=" + day.tag));
    }

    private static String referenceOf(SimulatedDay day, int index) {
        return day.tag + "/" + index;
    }
}
