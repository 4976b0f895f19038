package dev.routebook.formats.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.routebook.domain.route.Extra;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The fields of one kind of message, and what becomes of any others. */
final class Schema {
    enum Others {
        KEEP,
        SKIP,
        REFUSE
    }

    /**
     * A known field.
     *
     * @param field {@code null} if it lies outside the model, and is carried along as an extra of that {@code kind}
     * @param bit tells it from the message's other fields, to notice one given twice
     */
    record Slot(String name, @Nullable Field field, Extra.Kind kind, long bit) {}

    private final Others others;
    private final List<Slot> slots = new ArrayList<>();
    private final Map<String, Slot> byFoldedName = new HashMap<>();
    private final Spellings<Slot> usualSpellings = new Spellings<>();

    private Schema(Others others, Field... fields) {
        this.others = others;
        for (Field field : fields) {
            add(field.jsonName(), field, Extra.Kind.LASTING);
        }
    }

    /** A message of a response: nothing in it is lost. */
    static Schema keeping(Field... fields) {
        return new Schema(Others.KEEP, fields).lasting("@type");
    }

    /** A message of a request, which is stored whole apart from the model. */
    static Schema skipping(Field... fields) {
        return new Schema(Others.SKIP, fields);
    }

    /** A value spelled as an object, where another field would change its meaning. */
    static Schema only(Field... fields) {
        return new Schema(Others.REFUSE, fields);
    }

    Schema lasting(String... names) {
        Arrays.stream(names).forEach(name -> add(name, null, Extra.Kind.LASTING));
        return this;
    }

    Schema perishable(String... names) {
        Arrays.stream(names).forEach(name -> add(name, null, Extra.Kind.PERISHABLE));
        return this;
    }

    Others others() {
        return others;
    }

    @Nullable
    Slot find(String name) {
        return byFoldedName.get(FieldNames.folded(name));
    }

    /** The fields in camelCase and snake_case. */
    Spellings<Slot> usualSpellings() {
        return usualSpellings;
    }

    String fieldNames() {
        return slots.stream().map(Slot::name).collect(Collectors.joining(", "));
    }

    private void add(String name, @Nullable Field field, Extra.Kind kind) {
        Slot slot = new Slot(name, field, kind, 1L << slots.size());
        slots.add(slot);
        usualSpellings.addFirst(name.getBytes(UTF_8), slot);
        usualSpellings.addLast(
                name.replaceAll("[A-Z]", "_$0").toLowerCase(Locale.ROOT).getBytes(UTF_8), slot);
        byFoldedName.put(FieldNames.folded(name), slot);
    }
}
