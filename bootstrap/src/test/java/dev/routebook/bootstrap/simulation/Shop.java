package dev.routebook.bootstrap.simulation;

import com.fasterxml.jackson.databind.JsonNode;
import dev.routebook.testing.Api;
import dev.routebook.testing.FeedReader;
import dev.routebook.testing.PlanHandle;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Knows a plan's orders from the plan as it was stored, and from events alone. */
final class Shop {

    private static final Set<String> OUTCOMES =
            Set.of("order.done", "order.not_attempted", "order.unconfirmed", "order.cancelled", "order.carried_over");

    private final FeedReader feed;
    private final Map<Integer, String> stages = new TreeMap<>();
    private final Map<Integer, String> vehicles = new HashMap<>();
    private final Map<Integer, String> lastTold = new HashMap<>();
    private final Set<String> overdue = new HashSet<>();
    private final Set<Integer> delayed = new HashSet<>();

    Shop(Api api, PlanHandle plan, List<JsonNode> orders) {
        this.feed = new FeedReader(api, "planId=" + plan.id());
        orders.forEach(this::note);
    }

    /** By shipment index. */
    Map<Integer, String> catchUp() {
        for (JsonNode event : feed.catchUp()) {
            String type = event.get("type").asText().replace("dev.routebook.", "");
            JsonNode data = event.get("data");
            Law.THERE_IS_ONE_ANSWER.require(
                    !type.equals("route.overdue")
                            || overdue.add(data.get("routeId").asText()),
                    () -> "Told twice: " + event);
            if (data.path("removed").asBoolean()) {
                List.of(stages, vehicles, lastTold)
                        .forEach(known -> known.remove(data.get("shipmentIndex").asInt()));
            } else if (type.equals("order.delayed")) {
                Law.THERE_IS_ONE_ANSWER.require(
                        delayed.add(data.get("shipmentIndex").asInt()), () -> "Told twice: " + event);
            } else if (type.startsWith("order.") && data.has("stage")) {
                String before = lastTold.put(data.get("shipmentIndex").asInt(), type);
                Law.THERE_IS_ONE_ANSWER.require(
                        !OUTCOMES.contains(type) || !type.equals(before), () -> "Told twice: " + event);
                note(data);
            }
        }
        Map<Integer, String> all = new TreeMap<>();
        stages.forEach((index, stage) -> all.put(index, summary(stage, vehicles.get(index))));
        return all;
    }

    static String summaryOf(JsonNode order) {
        return summary(order.get("stage").asText(), order.path("vehicleLabel").asText());
    }

    /** No event says that a plan has come to be followed. */
    private static String summary(String stage, String vehicle) {
        return (stage.equals("PLANNED") ? "OPEN" : stage) + (stage.equals("CARRIED_OVER") ? "" : " " + vehicle);
    }

    private void note(JsonNode order) {
        stages.put(order.get("shipmentIndex").asInt(), order.get("stage").asText());
        vehicles.put(
                order.get("shipmentIndex").asInt(), order.path("vehicleLabel").asText());
    }
}
