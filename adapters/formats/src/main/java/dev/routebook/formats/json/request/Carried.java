package dev.routebook.formats.json.request;

import static java.util.Objects.requireNonNullElse;

import dev.routebook.formats.input.Bytes;
import dev.routebook.formats.input.Memory;
import dev.routebook.formats.input.Place;
import dev.routebook.formats.json.schema.MessageReader;
import dev.routebook.formats.json.schema.OptionalField;
import dev.routebook.formats.json.schema.Scalars;
import dev.routebook.formats.json.schema.Schema;
import dev.routebook.formats.json.schema.Times;
import dev.routebook.formats.json.syntax.Cursor;
import dev.routebook.formats.json.syntax.JsonText;
import dev.routebook.formats.json.syntax.ReadBudget;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Those of Google's fields in one part of a request that no rule reads, whichever client spelled them. A request that
 * is written anew from the model keeps them.
 *
 * @param fields by their canonical names: scalars, further parts, and lists of parts
 */
public record Carried(Map<String, Object> fields) {

    public static final Carried NONE = new Carried(Map.of());

    private static final MessageReader<Carried> REQUEST = request();

    public static Carried ofRequest(byte[] json, Memory memory) {
        JsonText text = new JsonText(Bytes.of(json), (offset, field) -> new Place(1, offset + 1, field));
        return REQUEST.apply(new Cursor(text, ReadBudget.forStored(memory)));
    }

    public Carried part(String name) {
        return fields.get(name) instanceof Carried part ? part : NONE;
    }

    public List<Carried> parts(String name) {
        return fields.get(name) instanceof List<?> parts
                ? parts.stream().map(Carried.class::cast).toList()
                : List.of();
    }

    /** Its own scalars, less those that say nothing. */
    public Map<String, Object> scalars() {
        Map<String, Object> scalars = new LinkedHashMap<>(fields);
        scalars.values()
                .removeIf(it -> it instanceof Carried || it instanceof List || it.equals("") || it.equals(false));
        return scalars;
    }

    private static MessageReader<Carried> request() {
        Part model = new Part().parts("objectives", new Part().choice("type").real("weight"));
        return new Part()
                .text("parent")
                .duration("timeout")
                .choice("searchMode")
                .whole("maxValidationErrors")
                .flags(
                        "considerRoadTraffic",
                        "populatePolylines",
                        "populateTransitionPolylines",
                        "allowLargeDeadlineDespiteInterruptionRisk")
                .part("model", model)
                .reader();
    }

    /** Declares one message. A stored request may hold these fields in any shape, and a wrong one counts as unset. */
    private static final class Part {

        private final Schema schema = Schema.partial();
        private final Map<String, OptionalField<?>> fields = new LinkedHashMap<>();

        Part text(String name) {
            return add(name, Scalars::text, null);
        }

        Part flags(String... names) {
            Stream.of(names).forEach(name -> add(name, Scalars::bool, null));
            return this;
        }

        Part duration(String name) {
            return add(name, Times::duration, null);
        }

        Part real(String name) {
            return add(name, Scalars::real, 0.0);
        }

        Part whole(String name) {
            return add(name, Scalars::int32, 0);
        }

        Part choice(String name) {
            return add(
                    name,
                    in -> {
                        String value = Scalars.enumText(in);
                        return value.matches("\\d{1,9}") ? Integer.valueOf(value) : value;
                    },
                    null);
        }

        Part part(String name, Part part) {
            return add(name, part.reader(), null);
        }

        Part parts(String name, Part part) {
            MessageReader<Carried> element = part.reader();
            return add(name, in -> in.list(null, element), null);
        }

        MessageReader<Carried> reader() {
            return schema.into(read -> {
                Map<String, Object> values = new LinkedHashMap<>();
                fields.forEach(
                        (name, field) -> Optional.ofNullable(read.get(field)).ifPresent(it -> values.put(name, it)));
                return values.isEmpty() ? NONE : new Carried(values);
            });
        }

        private Part add(String name, Function<Cursor, ?> reader, @Nullable Object zero) {
            Function<Cursor, Object> lenient = in -> requireNonNullElse(in.<Object>leniently(reader::apply), "");
            fields.put(name, zero == null ? schema.optional(name, lenient) : schema.optional(name, lenient, zero));
            return this;
        }
    }
}
