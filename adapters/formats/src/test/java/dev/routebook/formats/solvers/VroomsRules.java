package dev.routebook.formats.solvers;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** What VROOM's manual demands of an input. */
public final class VroomsRules {
    private static final long LARGEST = 0xFFFF_FFFFL;

    private final JsonNode input;
    private final JsonNode matrices;
    private final Set<String> tasks = new HashSet<>();
    private final Set<Integer> amountLengths = new HashSet<>();
    private final Set<String> broken = new LinkedHashSet<>();

    private VroomsRules(JsonNode input) {
        this.input = input;
        this.matrices = input.has("matrix")
                ? JsonNodeFactory.instance
                        .objectNode()
                        .set("car", JsonNodeFactory.instance.objectNode().set("durations", input.get("matrix")))
                : input.path("matrices");
    }

    /** @param isToBeSolved if not, it is for plan mode, which takes breaks that don't fit */
    public static List<String> brokenBy(JsonNode input, boolean isToBeSolved) {
        VroomsRules rules = new VroomsRules(input);
        rules.require(
                !input.path("vehicles").isEmpty()
                        && !(input.path("jobs").isEmpty()
                                && input.path("shipments").isEmpty()),
                "there is a vehicle and a task");
        rules.matrices.forEach(profile -> profile.forEach(matrix -> matrix.forEach(row -> {
            rules.require(row.size() == matrix.size(), "a matrix is square");
            row.forEach(cell -> rules.count(cell, "a matrix's cell"));
        })));
        input.path("jobs").forEach(job -> rules.order(rules.task("job", job), "delivery", "pickup", "amount"));
        input.path("shipments").forEach(shipment -> {
            Stream.of("pickup", "delivery").forEach(kind -> rules.task(kind, shipment.path(kind)));
            rules.order(shipment, "amount");
        });
        Set<String> planned = new HashSet<>();
        input.path("vehicles").forEach(vehicle -> rules.vehicle(vehicle, planned, isToBeSolved));
        rules.require(rules.amountLengths.size() <= 1, "all amounts have one length");
        return List.copyOf(rules.broken);
    }

    private JsonNode task(String kind, JsonNode task) {
        require(
                task.path("id").isIntegralNumber() && tasks.add(kind + " " + task.get("id")),
                "a task has an id of its own");
        require(place(task, "location"), "a task has a location");
        require(!task.has("description") || task.get("description").isTextual(), "a description is text");
        counts(task, "setup", "service");
        Stream.of("setup_per_type", "service_per_type")
                .forEach(name -> task.path(name).forEach(time -> count(time, name)));
        windows(task);
        return task;
    }

    private void order(JsonNode order, String... amounts) {
        Stream.of(amounts).filter(order::has).forEach(name -> amount(order.get(name)));
        order.path("skills").forEach(skill -> count(skill, "a skill"));
        counts(order, "priority");
        require(order.path("priority").asInt() <= 100, "a priority is at most 100");
    }

    private void vehicle(JsonNode vehicle, Set<String> planned, boolean isToBeSolved) {
        require(vehicle.path("id").isIntegralNumber(), "a vehicle has an id");
        boolean hasStart = place(vehicle, "start");
        require(place(vehicle, "end") || hasStart, "a vehicle has a start or an end");
        amount(vehicle.path("capacity"));
        counts(vehicle, "max_tasks", "max_travel_time", "max_distance");
        counts(vehicle.path("costs"), "fixed", "per_hour", "per_km", "per_task_hour");
        require(
                vehicle.path("speed_factor").asDouble(1) > 0
                        && vehicle.path("speed_factor").asDouble(1) <= 5,
                "a speed factor lies in (0, 5]");
        JsonNode own = matrices.path(vehicle.path("profile").asText("car"));
        require(
                !own.has("costs")
                        || (vehicle.at("/costs/per_hour").asInt(3600) == 3600
                                && vehicle.at("/costs/per_km").asInt() == 0),
                "no price for time or distance stands beside a matrix of costs");
        require(
                own.has("durations") || allTasks().allMatch(task -> task.has("location")),
                "a profile without a matrix has coordinates to go by");
        if (vehicle.has("time_window")) {
            window(vehicle.get("time_window"));
        }
        Set<String> breaks = breaks(vehicle, isToBeSolved);
        for (JsonNode step : vehicle.path("steps")) {
            String type = step.path("type").asText();
            String name = type + " " + step.get("id");
            require(
                    type.equals("start")
                            || type.equals("end")
                            || (type.equals("break") ? breaks.remove(name) : tasks.contains(name) && planned.add(name)),
                    "a step names a task or a break, once");
        }
    }

    private Set<String> breaks(JsonNode vehicle, boolean mustFit) {
        Set<String> ids = new HashSet<>();
        long free = vehicle.at("/time_window/0").asLong();
        for (JsonNode rest : vehicle.path("breaks")) {
            require(
                    rest.path("id").isIntegralNumber() && ids.add("break " + rest.get("id")),
                    "a break has an id of its own");
            counts(rest, "service");
            windows(rest);
            if (rest.has("max_load")) {
                amount(rest.get("max_load"));
            }
            long ready = free;
            free = rest.path("service").asLong()
                    + (!rest.has("time_windows")
                            ? ready
                            : rest.get("time_windows")
                                    .valueStream()
                                    .filter(window -> window.get(1).asLong() >= ready)
                                    .mapToLong(window ->
                                            Math.max(ready, window.get(0).asLong()))
                                    .min()
                                    .orElse(LARGEST + 1));
        }
        require(
                !mustFit || free <= vehicle.at("/time_window/1").asLong(LARGEST),
                "a vehicle's breaks fit its shift, in their order");
        return ids;
    }

    private boolean place(JsonNode owner, String name) {
        JsonNode position = owner.path(name);
        JsonNode index = owner.path(name + "_index");
        require(
                position.isMissingNode()
                        || (position.size() == 2
                                && Math.abs(position.get(0).asDouble()) <= 180
                                && Math.abs(position.get(1).asDouble()) <= 90),
                "a location is [longitude, latitude]");
        require(
                position.isMissingNode() || index.isMissingNode() == matrices.isEmpty(),
                "with matrices, and only then, a place has an index");
        matrices.forEach(profile ->
                profile.forEach(matrix -> require(index.asInt() < matrix.size(), "an index lies within every matrix")));
        return !position.isMissingNode() || !index.isMissingNode();
    }

    private void windows(JsonNode owner) {
        require(!owner.has("time_windows") || !owner.get("time_windows").isEmpty(), "a list of windows isn't empty");
        long previous = -1;
        for (JsonNode window : owner.path("time_windows")) {
            window(window);
            require(previous < window.path(0).asLong(), "windows are in order, and apart");
            previous = window.path(1).asLong();
        }
    }

    private void window(JsonNode window) {
        window.forEach(time -> count(time, "a time"));
        require(window.size() == 2 && window.get(0).asLong() <= window.get(1).asLong(), "a window is [start, end]");
    }

    private void amount(JsonNode amount) {
        amountLengths.add(amount.size());
        amount.forEach(part -> count(part, "an amount"));
    }

    private void counts(JsonNode owner, String... names) {
        Stream.of(names).filter(owner::has).forEach(name -> count(owner.get(name), name));
    }

    private void count(JsonNode value, String name) {
        require(
                value.isIntegralNumber() && value.asLong() >= 0 && value.asLong() <= LARGEST,
                name + " is a whole number of 32 bits");
    }

    private Stream<JsonNode> allTasks() {
        return Stream.concat(
                input.path("jobs").valueStream(),
                input.path("shipments")
                        .valueStream()
                        .flatMap(pair -> Stream.of(pair.path("pickup"), pair.path("delivery"))));
    }

    private void require(boolean holds, String rule) {
        if (!holds) {
            broken.add(rule);
        }
    }
}
