package dev.routebook.formats.json.vroom.write;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.plan.TimeOrigin;
import dev.routebook.domain.plan.VroomOriginal;
import dev.routebook.domain.replan.RemainingRequest;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.timeline.WholeSeconds;
import dev.routebook.domain.travel.SolverLegs;
import dev.routebook.formats.input.Memory;
import dev.routebook.formats.json.schema.Trees;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives VROOM's users VROOM back. An {@code original} is {@code null} for a plan whose files weren't kept. */
public final class VroomWriter {
    private static final int BYTES_PER_TASK = 4_000;

    private VroomWriter() {}

    /**
     * One object with the {@code input} and the {@code output}, and any {@code warnings}. Unless both are just as they
     * were sent, each vehicle of the input has its route as {@code steps}.
     *
     * @param stored without placeholders
     */
    public static byte[] export(
            Plan stored, @Nullable Request request, @Nullable VroomOriginal original, Memory memory) {
        reserve(stored.routes(), request, memory);
        Set<String> warnings = new LinkedHashSet<>();
        Sent sent = new Sent(original, request, memory);
        Plan plan = WholeSeconds.of(stored, request);
        TimeOrigin origin = originFor(plan, sent.origin, warnings);
        InputWriter input = request == null
                ? null
                : new InputWriter(
                        MatrixWriter.fitted(request, new SolverLegs.Solved(plan.routes(), request), memory, warnings),
                        plan.routes(),
                        sent,
                        origin,
                        warnings);
        OutputWriter output = new OutputWriter(plan, request, input, sent, origin);
        boolean isAsSent = original != null
                && output.isAsSent()
                && (input == null || input.json().equals(sent.input));
        ObjectNode both = Trees.object();
        if (input != null) {
            if (!isAsSent) {
                input.vehicles.forEach((index, vehicle) -> listSteps(vehicle, output.tours.get(index)));
            }
            both.set("input", input.json());
        }
        both.set("output", isAsSent ? sent.output : output.json());
        if (!isAsSent) {
            warnings.forEach(warning -> both.withArrayProperty("warnings").add(warning));
        }
        return Trees.toBytes(both);
    }

    /** VROOM's output has no label but repeats each vehicle's description, so that ends with the request's. */
    public static byte[] replanInput(
            RemainingRequest remainder, @Nullable VroomOriginal original, Memory memory, Set<String> warnings) {
        reserve(List.of(), remainder.request(), memory);
        Sent sent = new Sent(original, remainder.solved().request(), memory);
        InputWriter input = new InputWriter(
                MatrixWriter.fitted(remainder.withDeadlinesJustWidened(), remainder.solved(), memory, warnings),
                List.of(),
                sent,
                sent.origin,
                warnings);
        input.vehicles.forEach((index, vehicle) -> {
            ObjectNode own = Trees.object()
                    .put("id", Spelling.id(sent.ids.shift(index)))
                    .put(
                            "description",
                            (input.request.vehicles().get(index).name() + " " + input.request.label()).strip());
            Stream.of("id", "description", "steps").forEach(name -> Trees.copy(name, own, vehicle));
            leaveRoomForBreaks(vehicle, input.fleet.of(index));
        });
        return Trees.toBytes(input.json());
    }

    private static void reserve(List<Route> routes, @Nullable Request request, Memory memory) {
        memory.reserve(BYTES_PER_TASK
                * (routes.stream()
                                .mapToLong(route -> route.transitions().size())
                                .sum()
                        + (request == null
                                ? 0L
                                : request.shipments().size()
                                        + request.vehicles().size())));
    }

    private static TimeOrigin originFor(Plan plan, TimeOrigin own, Set<String> warnings) {
        if (plan.routes().stream()
                .filter(Route::isUsed)
                .allMatch(route -> own.secondsAt(StepWriter.startOf(route)) >= 0)) {
            return own;
        }
        warnings.add("A route starts before the plan's timeOrigin, so all times here count from 1970.");
        return TimeOrigin.EPOCH;
    }

    /** Plan mode refuses a break that the vehicle doesn't have. */
    private static void listSteps(ObjectNode vehicle, @Nullable JsonNode tour) {
        vehicle.remove(Trees.spellingIn(vehicle, "steps"));
        Set<String> breaks = Trees.field(vehicle, "breaks")
                .valueStream()
                .map(rest -> Trees.field(rest, "id").asText())
                .collect(Collectors.toSet());
        for (JsonNode step : tour == null ? Trees.array() : Trees.field(tour, "steps")) {
            String type = Trees.field(step, "type").asText();
            JsonNode id = Trees.field(step, step.has("job") ? "job" : "id");
            if (!type.equals("break") || breaks.contains(id.asText())) {
                ObjectNode listed =
                        vehicle.withArrayProperty("steps").addObject().put("type", type);
                Optional.of(id).filter(JsonNode::isValueNode).ifPresent(value -> listed.set("id", value));
            }
        }
    }

    /** VROOM refuses the whole input if one vehicle's breaks can't be taken, in their order, within its shift. */
    private static void leaveRoomForBreaks(ObjectNode vehicle, ObjectNode afresh) {
        if (afresh.has("breaks") && afresh.get("time_window") instanceof ArrayNode shift) {
            long free = shift.get(0).asLong();
            for (JsonNode rest : afresh.get("breaks")) {
                long ready = free;
                ArrayNode windows = (ArrayNode) rest.get("time_windows");
                if (windows.valueStream().allMatch(window -> window.get(1).asLong() < ready)) {
                    windows.removeAll().addArray().add(ready).add(ready);
                }
                free = rest.get("service").asLong()
                        + windows.valueStream()
                                .filter(window -> window.get(1).asLong() >= ready)
                                .mapToLong(
                                        window -> Math.max(ready, window.get(0).asLong()))
                                .min()
                                .orElseThrow();
            }
            shift.set(1, Math.max(shift.get(1).asLong(), free));
            Stream.of("breaks", "time_window").forEach(name -> Trees.copy(name, afresh, vehicle));
        }
    }
}
