package dev.routebook.formats.json.vroom.write;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.routebook.formats.json.schema.FieldNames;
import dev.routebook.formats.json.schema.Trees;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lays what edits have changed over an object as its user wrote it. */
final class Overlay {
    /** These say one thing together, so a change to one rewrites them all. */
    private static final List<List<String>> GROUPS = List.of(
            List.of("service", "service_per_type"),
            List.of("setup", "setup_per_type"),
            List.of("delivery", "pickup", "amount"));

    private static final Set<String> VROOMS_FIELDS = Stream.of(
                    "id",
                    "job",
                    "type",
                    "description",
                    "location",
                    "location_index",
                    "setup",
                    "setup_per_type",
                    "service",
                    "service_per_type",
                    "time_windows",
                    "delivery",
                    "pickup",
                    "amount",
                    "skills",
                    "priority",
                    "max_load",
                    "vehicle",
                    "cost",
                    "duration",
                    "waiting_time",
                    "distance",
                    "steps",
                    "violations",
                    "geometry",
                    "arrival",
                    "load",
                    "routes",
                    "unassigned",
                    "routebook_collects",
                    "routebook_estimate",
                    "routebook_reported",
                    "routebook_lacks_goods")
            .map(FieldNames::folded)
            .collect(Collectors.toSet());

    private Overlay() {}

    /**
     * @param was what the sent object was read as, written afresh
     * @param now the same as it is now
     */
    static ObjectNode of(JsonNode sent, JsonNode was, ObjectNode now) {
        if (!(sent instanceof ObjectNode own)) {
            return now;
        }
        ObjectNode result = Trees.object().setAll(own);
        Stream.concat(was.properties().stream(), now.properties().stream())
                .map(Map.Entry::getKey)
                .distinct()
                .filter(name -> !was.path(name).equals(now.path(name)))
                .flatMap(name ->
                        GROUPS.stream()
                                .filter(group -> group.contains(name))
                                .findFirst()
                                .orElse(List.of(name))
                                .stream())
                .forEach(name -> Trees.copy(name, now, result));
        return result;
    }

    /** For an object that is written afresh: it gains the fields that are the user's own. */
    static ObjectNode withOwnFields(ObjectNode fresh, JsonNode sent) {
        sent.properties().stream()
                .filter(field -> !VROOMS_FIELDS.contains(FieldNames.folded(field.getKey())))
                .forEach(field -> fresh.putIfAbsent(field.getKey(), field.getValue()));
        return fresh;
    }
}
