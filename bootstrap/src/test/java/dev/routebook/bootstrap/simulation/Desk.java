package dev.routebook.bootstrap.simulation;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.routebook.testing.Api;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/** A dispatcher, who composes changes at random on the plan as it was when they last looked. */
final class Desk {

    /** @param kind names it in the tally */
    record Change(String kind, String path, JsonNode body) {}

    private final SimulatedDay day;
    private final SimulatedDay yesterday;
    private final Random random;
    private List<JsonNode> orders;
    private JsonNode model;
    private int revision;
    private JsonNode askedOfSolver;

    /** @param yesterday {@code null} on the first day */
    Desk(SimulatedDay day, SimulatedDay yesterday, Random random) {
        this.day = day;
        this.yesterday = yesterday;
        this.random = random;
    }

    Optional<Change> next() {
        if (orders == null || random.nextInt(3) > 0) {
            revision = day.plan.read().get("revision").asInt();
            orders = day.orders();
            model = day.model();
        }
        if (askedOfSolver != null) {
            Change answer = new Change("replan", "/replan", Solver.answer(askedOfSolver, random));
            askedOfSolver = null;
            return Optional.of(answer);
        }
        return switch (random.nextInt(18)) {
            case 0, 1, 2, 3, 4 ->
                anyOf(orders, "PLANNED", "OPEN", "UNASSIGNED", "NOT_ATTEMPTED", "UNCONFIRMED")
                        .map(order -> edit(anywhere(about("assign", order))));
            case 5, 6 ->
                Optional.of(edit(
                        operation("add").put("ref", "new").set("shipment", newShipment()),
                        anywhere(operation("assign").put("shipmentRef", "new"))));
            case 7 ->
                anyOf(orders, "PLANNED", "OPEN", "UNASSIGNED", "NOT_ATTEMPTED")
                        .map(order -> edit(about("cancel", order)));
            case 8 -> anyOf(orders, "PLANNED", "OPEN").map(order -> edit(about("unassign", order)));
            case 9 ->
                anyOf(orders, "PLANNED", "OPEN", "FAILED")
                        .map(order -> edit(about("patch", order)
                                .set(
                                        "shipment",
                                        Api.JSON.createObjectNode().put("penaltyCost", 100 + random.nextInt(400)))));
            case 10, 11 ->
                anyOf(orders, "FAILED")
                        .map(order ->
                                edit(random.nextBoolean() ? about("retry", order) : anywhere(about("retry", order))));
            case 12 -> Optional.of(edit(withGoods(operation("withdraw").put("vehicleIndex", anyVehicle()))));
            case 13 -> Optional.of(edit(anotherVehicle()));
            case 14 ->
                Optional.of(new Change(
                        "restore",
                        "/restore",
                        Api.JSON.createObjectNode().put("revision", Math.max(1, revision - 1 - random.nextInt(2)))));
            case 15 -> {
                askedOfSolver = day.plan.read("/replan").get("request");
                yield Optional.empty();
            }
            default ->
                Optional.ofNullable(yesterday)
                        .flatMap(earlier ->
                                anyOf(earlier.orders(), "FAILED", "NOT_ATTEMPTED", "UNCONFIRMED", "UNASSIGNED"))
                        .map(this::carryingOver);
        };
    }

    private Change carryingOver(JsonNode order) {
        ObjectNode carry =
                about("carryOver", order).put("fromPlanId", yesterday.plan.id()).put("ref", "left");
        return random.nextBoolean()
                ? edit(carry)
                : edit(carry, withGoods(operation("assign").put("shipmentRef", "left")));
    }

    /** Brings one back if it has been withdrawn, and otherwise adds its like. */
    private ObjectNode anotherVehicle() {
        int index = anyVehicle();
        ObjectNode vehicle = model.get("vehicles").get(index).deepCopy();
        return vehicle.path("ignore").asBoolean()
                ? operation("updateVehicle").put("vehicleIndex", index).set("vehicle", vehicle.without("ignore"))
                : operation("addVehicle")
                        .set("vehicle", vehicle.put("label", "Added van " + random.nextInt(1_000_000)));
    }

    private ObjectNode newShipment() {
        List<JsonNode> original = model.get("shipments")
                .valueStream()
                .filter(it -> !it.toString().contains("routebook"))
                .toList();
        ObjectNode shipment = original.get(random.nextInt(original.size())).deepCopy();
        shipment.findParents("timeWindows").forEach(visit -> ((ObjectNode) visit).remove("timeWindows"));
        return shipment.put("label", "Added " + random.nextInt(1_000_000)).without("ignore");
    }

    private ObjectNode anywhere(ObjectNode operation) {
        return withGoods(random.nextBoolean() ? operation : operation.put("vehicleIndex", anyVehicle()));
    }

    private ObjectNode withGoods(ObjectNode operation) {
        return random.nextInt(3) == 0
                ? operation
                : operation.put("goods", random.nextBoolean() ? "FETCH" : "HANDED_OVER");
    }

    private int anyVehicle() {
        return random.nextInt(model.get("vehicles").size());
    }

    private Optional<JsonNode> anyOf(List<JsonNode> all, String... stages) {
        List<JsonNode> some = all.stream()
                .filter(order -> List.of(stages).contains(order.get("stage").asText()))
                .toList();
        return some.isEmpty() ? Optional.empty() : Optional.of(some.get(random.nextInt(some.size())));
    }

    private Change edit(ObjectNode... operations) {
        ObjectNode body = Api.JSON.createObjectNode().put("baseRevision", revision);
        body.putArray("operations").addAll(List.of(operations));
        return new Change(operations[0].get("op").asText(), "/edits", body);
    }

    private static ObjectNode about(String op, JsonNode order) {
        return operation(op).put("shipmentIndex", order.get("shipmentIndex").asInt());
    }

    private static ObjectNode operation(String op) {
        return Api.JSON.createObjectNode().put("op", op);
    }
}
