package dev.routebook.formats.json.redaction;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.routebook.domain.plan.VroomOriginal;
import dev.routebook.domain.redaction.Erasure;
import dev.routebook.domain.route.Opaque;
import dev.routebook.formats.input.Memory;
import dev.routebook.formats.json.schema.FieldNames;
import dev.routebook.formats.json.schema.Trees;
import dev.routebook.formats.json.vroom.convert.Conversion;
import dev.routebook.formats.json.vroom.convert.Lineage;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Takes a person out of VROOM's files. Their tasks keep only the figures that VROOM knows, so the files still belong together. */
public final class VroomRedactor {
    private static final Set<String> FIGURES = Set.of(
            "id",
            "job",
            "type",
            "locationindex",
            "setup",
            "service",
            "setuppertype",
            "servicepertype",
            "amount",
            "delivery",
            "pickup",
            "skills",
            "priority",
            "timewindows",
            "arrival",
            "waitingtime",
            "duration",
            "distance",
            "load",
            "violations",
            "routebookcollects",
            "routebookendshere",
            "routebookestimate",
            "routebooklacksgoods",
            "routebookreported");

    private final String standIn;
    private final List<Lineage.Order> orders;

    private VroomRedactor(String standIn, List<Lineage.Order> orders) {
        this.standIn = standIn;
        this.orders = orders;
    }

    /** @param revision the plan's at which the files came */
    public static VroomOriginal apply(VroomOriginal files, Erasure erasure, int revision, Memory memory) {
        List<Lineage.Order> all = Conversion.ofStored(files, memory).lineage().orders();
        VroomRedactor redactor = new VroomRedactor(
                erasure.standIn(),
                IntStream.range(0, all.size())
                        .filter(index -> erasure.forgets(index, revision))
                        .mapToObj(all::get)
                        .toList());
        Opaque input = files.input();
        return new VroomOriginal(
                new Opaque(Splicer.apply(files.output().bytes(), redactor::ofOutput)),
                input == null ? null : new Opaque(Splicer.apply(input.bytes(), redactor::ofInput)),
                files.origin(),
                files.isNumberedByOutput());
    }

    private Splicer.@Nullable Change ofInput(String owner, String field) {
        if (owner.isEmpty() && (field.equals("jobs") || field.equals("shipments"))) {
            return (value, position) -> orders.stream()
                            .anyMatch(order -> order.entry() == position && order.isJob() == field.equals("jobs"))
                    ? Trees.toBytes(forgotten(Trees.parse(value)))
                    : value;
        }
        return field.equals("steps") ? (value, position) -> task(value) : null;
    }

    private Splicer.@Nullable Change ofOutput(String owner, String field) {
        return !owner.isEmpty()
                ? null
                : switch (field) {
                    case "routes" -> (value, position) -> tour(value);
                    case "unassigned" -> (value, position) -> task(value);
                    default -> null;
                };
    }

    /** One line has the whole tour. */
    private byte[] tour(byte[] json) {
        byte[] next =
                Splicer.apply(json, (owner, field) -> field.equals("steps") ? (value, position) -> task(value) : null);
        if (Arrays.equals(next, json)) {
            return json;
        }
        ObjectNode tour = Trees.parse(next);
        tour.remove(Trees.spellingIn(tour, "geometry"));
        return Trees.toBytes(tour);
    }

    private byte[] task(byte[] json) {
        if (json[0] != '{') {
            return json;
        }
        ObjectNode task = Trees.parse(json);
        JsonNode id = Trees.field(task, "id").isMissingNode() ? Trees.field(task, "job") : Trees.field(task, "id");
        String written = id.isNumber() ? id.decimalValue().stripTrailingZeros().toPlainString() : id.asText();
        String type = Trees.field(task, "type").asText();
        boolean isOwn = orders.stream()
                .flatMap(order -> order.ids().entrySet().stream())
                .anyMatch(own -> own.getValue().equals(written)
                        && (type.isEmpty() || own.getKey().spelled().equalsIgnoreCase(type)));
        return isOwn ? Trees.toBytes(forgotten(task)) : json;
    }

    private ObjectNode forgotten(JsonNode task) {
        ObjectNode kept = Trees.object();
        task.forEachEntry((name, value) -> {
            String field = FieldNames.folded(name);
            if (field.equals("location")) {
                ArrayNode rounded = kept.putArray(name);
                value.forEach(degrees -> rounded.add(Erasure.rounded(degrees.asDouble())));
            } else if ((field.equals("pickup") || field.equals("delivery")) && value.isObject()) {
                kept.set(name, forgotten(value));
            } else if (FIGURES.contains(field)) {
                kept.set(name, value);
            }
        });
        return Trees.field(task, "id").isMissingNode()
                        && Trees.field(task, "job").isMissingNode()
                ? kept
                : kept.put("description", standIn);
    }
}
