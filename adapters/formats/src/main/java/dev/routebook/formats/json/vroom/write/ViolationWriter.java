package dev.routebook.formats.json.vroom.write;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.routebook.domain.finding.Amount;
import dev.routebook.domain.finding.Finding;
import dev.routebook.formats.json.schema.Trees;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** Tells a route's findings as VROOM's plan mode would. */
final class ViolationWriter {
    private ViolationWriter() {}

    /** Empty for a finding that VROOM has no cause for. */
    static Optional<ObjectNode> of(Finding finding) {
        Amount amount = requireNonNullElse(finding.amount(), new Amount(0, Amount.Unit.COUNT));
        String cause =
                switch (finding.code()) {
                    case TIME_WINDOW, BREAK_RULE ->
                        switch (amount.unit()) {
                            case SECONDS -> amount.value() > 0 ? "delay" : "lead_time";
                            case LOAD -> "max_load";
                            case COUNT, METERS -> amount.value() < 0 ? "missing_break" : "";
                        };
                    case CAPACITY -> "load";
                    case TASK_LIMIT -> "max_tasks";
                    case VEHICLE_NOT_ALLOWED -> "skills";
                    case SHIPMENT_INCOMPLETE -> "precedence";
                    case DURATION_LIMIT -> "max_travel_time";
                    case DISTANCE_LIMIT -> "max_distance";
                    default -> "";
                };
        ObjectNode violation = Trees.object().put("cause", cause);
        if (cause.equals("delay") || cause.equals("lead_time")) {
            violation.put("duration", Math.round(Math.abs(amount.value())));
        }
        return cause.isEmpty() ? Optional.empty() : Optional.of(violation);
    }

    /** Those of all these steps or routes, each cause once, with its durations added up. */
    static ArrayNode summed(Iterable<? extends JsonNode> owners) {
        Map<String, ObjectNode> byCause = new LinkedHashMap<>();
        for (JsonNode owner : owners) {
            for (JsonNode violation : owner.path("violations")) {
                ObjectNode sum = byCause.computeIfAbsent(
                        violation.path("cause").asText(),
                        cause -> Trees.object().put("cause", cause));
                if (violation.has("duration")) {
                    sum.put(
                            "duration",
                            sum.path("duration").asLong()
                                    + violation.get("duration").asLong());
                }
            }
        }
        return Trees.array().addAll(byCause.values());
    }
}
