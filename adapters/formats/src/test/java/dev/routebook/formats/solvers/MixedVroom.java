package dev.routebook.formats.solvers;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Seeded, made-up inputs for VROOM in which every feature is sometimes set. Their seconds count from a shift's start. */
public final class MixedVroom {
    private static final int PLACES = 6;
    private static final String BICYCLE = "cycling-regular";

    private final Random random;

    /** 0 for none, 1 for durations alone, 2 with distances, 3 with costs, and 4 for one of the two profiles. */
    private final int matrices;

    public MixedVroom(long seed) {
        this.random = new Random(seed);
        this.matrices = Math.floorMod(seed, 5);
    }

    /** Gives each vehicle {@code steps} for a random share of the tasks that it has the skills for, and for its breaks. */
    public static ObjectNode withRandomSteps(JsonNode unplanned, Random random) {
        ObjectNode input = unplanned.deepCopy();
        List<JsonNode> vehicles = input.get("vehicles").valueStream().toList();
        Stream.concat(input.path("jobs").valueStream(), input.path("shipments").valueStream())
                .forEach(order -> {
                    List<JsonNode> able = vehicles.stream()
                            .filter(vehicle -> vehicle.path("skills")
                                    .valueStream()
                                    .toList()
                                    .containsAll(
                                            order.path("skills").valueStream().toList()))
                            .toList();
                    if (!able.isEmpty() && (order.path("priority").asInt() == 100 || random.nextInt(7) > 0)) {
                        ArrayNode steps =
                                ((ObjectNode) able.get(random.nextInt(able.size()))).withArrayProperty("steps");
                        int first = random.nextInt(steps.size() + 1);
                        steps.insertObject(first)
                                .put("type", order.has("id") ? "job" : "pickup")
                                .set("id", order.at(order.has("id") ? "/id" : "/pickup/id"));
                        if (!order.has("id")) {
                            steps.insertObject(random.nextInt(first + 1, steps.size() + 1))
                                    .put("type", "delivery")
                                    .set("id", order.at("/delivery/id"));
                        }
                    }
                });
        vehicles.forEach(vehicle -> vehicle.path("breaks")
                .forEach(rest -> ((ObjectNode) vehicle)
                        .withArrayProperty("steps")
                        .addObject()
                        .put("type", "break")
                        .set("id", rest.get("id"))));
        return input;
    }

    public ObjectNode input() {
        ObjectNode input = JsonNodeFactory.instance.objectNode().put("batch", "made up");
        IntStream.range(0, 4)
                .forEach(i -> vehicle(input.withArrayProperty("vehicles").addObject(), i));
        IntStream.range(0, 8).forEach(i -> job(input.withArrayProperty("jobs").addObject(), 10 + i));
        IntStream.range(0, 3)
                .forEach(i -> shipment(input.withArrayProperty("shipments").addObject(), 10 + i));
        for (String profile :
                matrices == 0 ? List.<String>of() : matrices == 4 ? List.of("car") : List.of("car", BICYCLE)) {
            ObjectNode own = input.withObjectProperty("matrices").putObject(profile);
            square(own.putArray("durations"), 200, 900);
            ((ArrayNode) own.at("/durations/" + (PLACES - 1))).add(999_999).remove(PLACES);
            if (matrices > 1) {
                square(own.putArray("distances"), 6_000, 9_000);
            }
            if (matrices == 3) {
                square(own.putArray("costs"), 1, 500);
            }
        }
        return input;
    }

    /** Whether its output would have them. */
    public boolean hasDistances() {
        return matrices != 0 || random.nextBoolean();
    }

    /** The last is the first's second shift. */
    private void vehicle(ObjectNode van, int index) {
        van.put("id", 1 + index % 3).put("plate", "X-" + index);
        sometimes(2, () -> van.put("description", "Van " + (1 + index % 3)));
        van.put("profile", index == 2 ? BICYCLE : "car");
        place(van, "start", 0);
        if (random.nextInt(4) > 0) {
            place(van, "end", random.nextInt(2));
        }
        van.putArray("capacity").add(random.nextInt(12, 40)).add(30);
        van.putArray("skills").add(1 + index % 2);
        long opens = index == 3 ? 40_000 : 600;
        van.putArray("time_window").add(opens).add(opens + 30_000);
        sometimes(2, () -> van.put("type", "t" + random.nextInt(2)));
        sometimes(3, () -> van.put("speed_factor", 0.7 + random.nextInt(7) / 10.0));
        sometimes(4, () -> van.put("max_tasks", random.nextInt(3, 8)));
        sometimes(4, () -> van.put("max_travel_time", random.nextBoolean() ? 4_000 : 900_000));
        ObjectNode costs = van.putObject("costs").put("fixed", random.nextInt(500));
        sometimes(2, () -> costs.put("per_task_hour", 1_800));
        if (matrices != 3 && matrices != 0) {
            sometimes(2, () -> costs.put("per_hour", 2_000).put("per_km", 30));
            sometimes(4, () -> van.put("max_distance", 40_000));
        }
        for (int id = 1; id <= 2 && random.nextBoolean(); id++) {
            ObjectNode rest =
                    van.withArrayProperty("breaks").addObject().put("id", id).put("service", 600 * random.nextInt(3));
            if (random.nextInt(3) > 0) {
                rest.putArray("time_windows")
                        .add(window(opens + 2_000L * id, 900))
                        .add(window(opens + 9_000L * id, 30_000 - 9_000 * id));
            }
            sometimes(4, () -> rest.putArray("max_load").add(9).add(30));
        }
    }

    private void job(ObjectNode job, int id) {
        task(job, id, "Shop ");
        int kind = random.nextInt(5);
        if (kind < 3) {
            amount(job, kind == 0 ? "amount" : "delivery");
        }
        if (kind == 2 || kind == 3) {
            amount(job, "pickup");
        }
        order(job);
    }

    private void shipment(ObjectNode shipment, int id) {
        task(shipment.putObject("pickup"), id, "From ");
        task(shipment.putObject("delivery"), id, "To ");
        amount(shipment, "amount");
        order(shipment);
    }

    private void order(ObjectNode order) {
        order.putObject("crm").put("customer", random.nextInt(1_000));
        sometimes(3, () -> order.putArray("skills").add(random.nextInt(1, 4)));
        sometimes(3, () -> order.put("priority", random.nextInt(1, 100)));
    }

    private void task(ObjectNode task, int id, String name) {
        task.put("id", id).put("service", 60 * random.nextInt(10));
        place(task, "location", random.nextInt(1, PLACES));
        sometimes(2, () -> task.put("description", name + id));
        sometimes(2, () -> task.put("setup", 300));
        sometimes(4, () -> task.putObject("setup_per_type").put("t0", 100));
        sometimes(4, () -> task.putObject("service_per_type").put("t0", 30).put("t1", 700));
        sometimes(
                3,
                () -> task.putArray("time_windows")
                        .add(window(random.nextInt(5_000), 6_000))
                        .add(window(20_000, 50_000)));
    }

    private void amount(ObjectNode owner, String name) {
        owner.putArray(name).add(random.nextInt(1, 7)).add(random.nextInt(3));
    }

    private void place(ObjectNode owner, String name, int place) {
        owner.putArray(name).add(8 + place % 3 * 0.02).add(50 + Math.floorDiv(place, 3) * 0.02);
        if (matrices > 0) {
            owner.put(name + "_index", place);
        }
    }

    /** It has one place more, which nothing is at and no way leads to. */
    private void square(ArrayNode matrix, int least, int most) {
        for (int from = 0; from <= PLACES; from++) {
            ArrayNode row = matrix.addArray();
            for (int to = 0; to <= PLACES; to++) {
                row.add(from == to ? 0 : random.nextInt(least, most));
            }
        }
    }

    private static ArrayNode window(long opens, long length) {
        return JsonNodeFactory.instance.arrayNode().add(opens).add(opens + length);
    }

    private void sometimes(int oneIn, Runnable set) {
        if (random.nextInt(oneIn) == 0) {
            set.run();
        }
    }
}
