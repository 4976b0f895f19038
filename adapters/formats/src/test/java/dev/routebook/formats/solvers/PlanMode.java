package dev.routebook.formats.solvers;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Times the {@code steps} of VROOM's input by its manual, each as early as it can be, and writes the output. It shares no
 * code with Routebook, and is held to VROOM's real solutions. Where no matrix says, it stands in for the router too.
 */
public final class PlanMode {
    private final JsonNode input;
    private final boolean withDistances;
    private final Map<String, JsonNode> tasks = new LinkedHashMap<>();
    private final Map<String, JsonNode> amounts = new HashMap<>();

    private PlanMode(JsonNode input, boolean withDistances) {
        this.input = input;
        this.withDistances = withDistances;
        input.path("jobs").forEach(job -> tasks.put("job " + job.get("id"), job));
        input.path("shipments")
                .forEach(pair -> Stream.of("pickup", "delivery").forEach(kind -> {
                    tasks.put(kind + " " + pair.get(kind).get("id"), pair.get(kind));
                    amounts.put(kind + " " + pair.get(kind).get("id"), pair.path("amount"));
                }));
    }

    public static ObjectNode of(JsonNode input, boolean withDistances) {
        PlanMode mode = new PlanMode(input, withDistances);
        ObjectNode output = JsonNodeFactory.instance.objectNode().put("code", 0);
        ArrayNode routes = output.putArray("routes");
        Set<String> planned = new HashSet<>();
        for (JsonNode vehicle : input.get("vehicles")) {
            List<JsonNode> steps = vehicle.path("steps")
                    .valueStream()
                    .filter(step -> step.has("id"))
                    .toList();
            steps.forEach(step -> planned.add(nameOf(step)));
            if (steps.stream().anyMatch(step -> !step.get("type").asText().equals("break"))) {
                routes.add(mode.new Drive(vehicle).along(steps));
            }
        }
        ArrayNode unassigned = output.putArray("unassigned");
        mode.tasks.forEach((name, task) -> {
            if (!planned.contains(name)) {
                unassigned.add(heading(name.split(" ", 2)[0], task));
            }
        });
        output.putObject("summary")
                .put(
                        "cost",
                        routes.valueStream()
                                .mapToLong(route -> route.get("cost").asLong())
                                .sum());
        return output;
    }

    private static String nameOf(JsonNode step) {
        return step.get("type").asText() + " " + step.get("id");
    }

    private static ObjectNode heading(String type, JsonNode task) {
        ObjectNode step = JsonNodeFactory.instance.objectNode().put("type", type);
        Stream.of("id", "description", "location", "location_index")
                .filter(task::has)
                .forEach(name -> step.set(name, task.get(name)));
        return step;
    }

    private final class Drive {
        private final JsonNode vehicle;
        private final JsonNode matrices;
        private final ArrayNode steps = JsonNodeFactory.instance.arrayNode();
        private final long[] load;
        private JsonNode here;
        private long now;
        private long waited;
        private long worked;
        private double driven;
        private long meters;
        private long legCosts;

        Drive(JsonNode vehicle) {
            this.vehicle = vehicle;
            this.matrices = input.has("matrix")
                    ? JsonNodeFactory.instance.objectNode().set("durations", input.get("matrix"))
                    : input.path("matrices").path(vehicle.path("profile").asText("car"));
            this.load = new long[vehicle.path("capacity").size()];
            this.here = terminal("start");
            this.now = vehicle.at("/time_window/0").asLong();
        }

        ObjectNode along(List<JsonNode> planned) {
            planned.stream()
                    .filter(step -> step.get("type").asText().equals("job"))
                    .forEach(step -> move(deliveryOf(tasks.get(nameOf(step))), 1));
            stay(heading("start", here), MissingNode.getInstance(), 0, 0);
            for (JsonNode step : planned) {
                String type = step.get("type").asText();
                if (type.equals("break")) {
                    JsonNode rest = vehicle.get("breaks")
                            .valueStream()
                            .filter(it -> it.get("id").equals(step.get("id")))
                            .findFirst()
                            .orElseThrow();
                    stay(heading(type, rest), rest, 0, rest.path("service").asLong());
                } else {
                    serve(type, tasks.get(nameOf(step)), amounts.get(nameOf(step)));
                }
            }
            driveTo(terminal("end"));
            stay(heading("end", here).without(List.of("id", "description")), MissingNode.getInstance(), 0, 0);
            JsonNode prices = vehicle.path("costs");
            double travel = matrices.has("costs")
                    ? legCosts
                    : driven * prices.path("per_hour").asLong(3600) / 3600
                            + meters * prices.path("per_km").asLong() / 1000.0;
            ObjectNode route = JsonNodeFactory.instance
                    .objectNode()
                    .put(
                            "cost",
                            Math.round(prices.path("fixed").asLong()
                                    + travel
                                    + worked * prices.path("per_task_hour").asLong() / 3600.0))
                    .put("duration", Math.round(driven))
                    .put("waiting_time", waited);
            route.set("vehicle", vehicle.get("id"));
            Stream.of("description").filter(vehicle::has).forEach(name -> route.set(name, vehicle.get(name)));
            return route.set("steps", steps);
        }

        private void serve(String type, JsonNode task, JsonNode amount) {
            String place = task.has("location_index") ? "location_index" : "location";
            long setup = task.path(place).equals(here.path(place)) ? 0 : timeFor(task, "setup");
            driveTo(task);
            move(type.equals("job") ? task.path("pickup") : amount, type.equals("delivery") ? -1 : 1);
            move(type.equals("job") ? deliveryOf(task) : MissingNode.getInstance(), -1);
            worked += setup + timeFor(task, "service");
            stay(heading(type, task), task, setup, timeFor(task, "service"));
        }

        private void stay(ObjectNode step, JsonNode task, long setup, long service) {
            long opens = task.path("time_windows")
                    .valueStream()
                    .filter(window -> window.get(1).asLong() >= now)
                    .mapToLong(window -> window.get(0).asLong())
                    .min()
                    .orElse(now);
            long waiting = Math.max(0, opens - now);
            steps.add(step.put("arrival", now)
                    .put("waiting_time", waiting)
                    .put("setup", setup)
                    .put("service", service)
                    .put("duration", Math.round(driven)));
            Arrays.stream(load).forEach(amount -> step.withArrayProperty("load").add(amount));
            if (withDistances) {
                step.put("distance", meters);
            }
            waited += waiting;
            now += waiting + setup + service;
        }

        private void driveTo(JsonNode place) {
            if (!here.isEmpty() && !place.isEmpty()) {
                long road = !here.has("location")
                        ? 0
                        : Math.round(1.3
                                * 111_000
                                * Math.hypot(
                                        0.65
                                                * (here.at("/location/0").asDouble()
                                                        - place.at("/location/0")
                                                                .asDouble()),
                                        here.at("/location/1").asDouble()
                                                - place.at("/location/1").asDouble()));
                double seconds = cell(
                                "durations",
                                place,
                                road / (vehicle.path("profile").asText().contains("cycling") ? 4 : 9))
                        * Math.round(100 / vehicle.path("speed_factor").asDouble(1))
                        / 100.0;
                now += Math.round(driven + seconds) - Math.round(driven);
                driven += seconds;
                meters += cell("distances", place, road);
                legCosts += cell("costs", place, 0);
            }
            here = place.isEmpty() ? here : place;
        }

        private long cell(String matrix, JsonNode place, long otherwise) {
            return matrices.path(matrix)
                    .path(here.path("location_index").asInt())
                    .path(place.path("location_index").asInt())
                    .asLong(otherwise);
        }

        private long timeFor(JsonNode task, String name) {
            return task.path(name + "_per_type")
                    .path(vehicle.path("type").asText())
                    .asLong(task.path(name).asLong());
        }

        private JsonNode deliveryOf(JsonNode job) {
            return job.path(job.has("delivery") || job.has("pickup") ? "delivery" : "amount");
        }

        private void move(JsonNode amount, int sign) {
            IntStream.range(0, amount.size())
                    .forEach(i -> load[i] += sign * amount.get(i).asLong());
        }

        private JsonNode terminal(String which) {
            ObjectNode place = JsonNodeFactory.instance.objectNode();
            Stream.of("", "_index")
                    .filter(form -> vehicle.has(which + form))
                    .forEach(form -> place.set("location" + form, vehicle.get(which + form)));
            return place;
        }
    }
}
