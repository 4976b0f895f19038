package dev.routebook.formats.json.vroom.write;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.routebook.domain.request.BreakRule;
import dev.routebook.domain.request.HardWindows;
import dev.routebook.domain.request.LoadLimit;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.Vehicle;
import dev.routebook.domain.route.Spans;
import dev.routebook.formats.json.schema.Trees;
import dev.routebook.formats.json.vroom.convert.MatrixTags;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Writes a request's vehicles afresh, without their skills. */
final class VehicleWriter {
    private final Request request;
    private final Spelling spelling;
    private final Sent sent;

    /** By vehicle. Those of one type must take the same time over each task. */
    private final Map<Integer, String> types = new HashMap<>();

    private final Map<String, Vehicle> firstOfType = new LinkedHashMap<>();

    VehicleWriter(Request request, List<Integer> vehicles, Spelling spelling, Sent sent) {
        this.request = request;
        this.spelling = spelling;
        this.sent = sent;
        for (int index : vehicles) {
            Vehicle vehicle = request.vehicles().get(index);
            Vehicle first = firstOfType.getOrDefault(vehicle.type(), vehicle);
            String type = first.extraVisitDurationForVisitType().equals(vehicle.extraVisitDurationForVisitType())
                    ? vehicle.type()
                    : "vehicle " + index;
            types.put(index, type);
            firstOfType.putIfAbsent(type, vehicle);
        }
    }

    /** A vehicle for each type, the empty one included. */
    Map<String, Vehicle> byType() {
        return firstOfType;
    }

    ObjectNode of(int index) {
        Vehicle vehicle = request.vehicles().get(index);
        String id = sent.ids.vehicle(index);
        ObjectNode json = Trees.object().put("id", Spelling.id(id));
        TaskWriter.describe(json, vehicle.name(), id);
        json.put("profile", MatrixWriter.profileOf(vehicle, request));
        Optional.ofNullable(types.get(index)).filter(type -> !type.isEmpty()).ifPresent(type -> json.put("type", type));
        spelling.place(
                json,
                "start",
                vehicle.start().site().position(),
                vehicle.start().tags());
        spelling.place(
                json, "end", vehicle.end().site().position(), vehicle.end().tags());
        if (!spelling.loadTypes.isEmpty()) {
            json.set(
                    "capacity",
                    spelling.amounts(
                            type -> Optional.ofNullable(vehicle.loadLimits().get(type))
                                    .map(LoadLimit::maxLoad)
                                    .orElse(Spelling.LARGEST)));
        }
        if (!vehicle.start().timeWindows().isEmpty()
                || !vehicle.end().timeWindows().isEmpty()) {
            json.set(
                    "time_window",
                    spelling.window(new HardWindows.Window(
                            request.hardWindows(vehicle.start().timeWindows())
                                    .windows()
                                    .get(0)
                                    .start(),
                            request.hardWindows(vehicle.end().timeWindows())
                                    .last()
                                    .end())));
        }
        breaks(index).forEach(rest -> json.withArrayProperty("breaks").add(rest));
        json.set("costs", costs(vehicle));
        if (vehicle.travelDurationMultiple() != 1) {
            json.put("speed_factor", Math.min(5, 1 / vehicle.travelDurationMultiple()));
        }
        Optional.ofNullable(vehicle.maxTasks()).ifPresent(most -> json.put("max_tasks", Spelling.capped(most)));
        Optional.ofNullable(vehicle.travelDurationLimit().maxDuration())
                .ifPresent(most -> json.put("max_travel_time", Spelling.capped(most.toSeconds())));
        Optional.ofNullable(vehicle.routeDistanceLimit().maxMeters())
                .ifPresent(most -> json.put("max_distance", Spelling.capped(most)));
        return json;
    }

    /** In the order in which they are taken. Those that are left of the ones that were sent are the last, and keep their ids. */
    List<ObjectNode> breaks(int index) {
        List<BreakRule.BreakRequest> asked =
                request.vehicles().get(index).breakRule().breakRequests();
        List<JsonNode> own = sent.breaks(index);
        BigInteger highest = own.stream().map(VehicleWriter::idOf).reduce(BigInteger.ZERO, BigInteger::max);
        List<ObjectNode> all = new ArrayList<>();
        for (int i = 0; i < asked.size(); i++) {
            int position = own.size() - asked.size() + i;
            JsonNode former = position < 0 ? MissingNode.getInstance() : own.get(position);
            BreakRule.BreakRequest rest = asked.get(i);
            ObjectNode json =
                    Trees.object().put("id", position < 0 ? highest.add(BigInteger.valueOf(i + 1L)) : idOf(former));
            TaskWriter.describe(json, Trees.field(former, "description").asText(""), "");
            json.put("service", Spelling.capped(Spans.ceiling(rest.minDuration())))
                    .set(
                            "time_windows",
                            spelling.windows(rest.windows(request.globalStartTime(), request.globalEndTime())));
            if (!rest.maxLoad().isEmpty()) {
                Map<String, Long> most = rest.maxLoad().toMap();
                json.set("max_load", spelling.amounts(type -> most.getOrDefault(type, Spelling.LARGEST)));
            }
            all.add(Overlay.withOwnFields(json, former));
        }
        return all;
    }

    private static BigInteger idOf(JsonNode rest) {
        return new BigDecimal(Trees.field(rest, "id").asText().strip()).toBigInteger();
    }

    /** VROOM refuses a price for time or distance beside a matrix of costs. */
    private ObjectNode costs(Vehicle vehicle) {
        Vehicle.Rates rates = vehicle.rates();
        String profile = MatrixWriter.profileOf(vehicle, request);
        ObjectNode costs = Trees.object().put("fixed", Math.round(rates.fixedCost()));
        // Where one had to be left out, its usual price for time takes over.
        if (Stream.concat(Stream.of(request), Stream.ofNullable(sent.request()))
                .flatMap(one -> one.costMatrices().matrices().stream())
                .noneMatch(matrix -> matrix.vehicleStartTag().equals(MatrixTags.PROFILE + profile))) {
            costs.put("per_hour", Math.round(rates.costPerTraveledHour() + rates.costPerHour()))
                    .put("per_km", Math.round(rates.costPerKilometer()));
        }
        long perTaskHour = Math.round(rates.costPerTaskHour() + rates.costPerHour());
        return perTaskHour == 0 ? costs : costs.put("per_task_hour", perTaskHour);
    }
}
