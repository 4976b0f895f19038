package dev.routebook.formats.json.schema;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.routebook.domain.route.Extra;
import dev.routebook.formats.json.FieldNames;
import dev.routebook.formats.json.syntax.Cursor;
import dev.routebook.formats.json.syntax.NameTable;
import dev.routebook.formats.json.syntax.ReadBudget;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The fields of one kind of message, and what becomes of any others. Declare each field, and then say {@link #into}
 * what their values go. As in protobuf, an absent scalar is zero or empty, and an absent time is {@code null}.
 */
public final class Schema {
    enum Others {
        KEEP,
        SKIP,
        REFUSE
    }

    /**
     * A known field.
     *
     * @param index its place among the message's fields
     * @param reader {@code null} if it lies outside the model, and is carried along as an extra of that {@code kind}
     */
    record Slot(String name, int index, @Nullable Function<Cursor, ?> reader, Extra.Kind kind) {}

    private final Others others;
    private final Map<String, Slot> byFoldedName = new LinkedHashMap<>();
    private final NameTable<Slot> usualNames = new NameTable<>();

    private Schema(Others others) {
        this.others = others;
    }

    /** A message of a response: nothing in it is lost. */
    public static Schema keeping() {
        Schema schema = new Schema(Others.KEEP);
        schema.lasting("@type");
        return schema;
    }

    /** A message of a request, which is stored whole apart from the model. */
    public static Schema skipping() {
        return new Schema(Others.SKIP);
    }

    /** A value spelled as an object, where another field would change its meaning. */
    public static Schema only() {
        return new Schema(Others.REFUSE);
    }

    public <T> Field<T> field(String name, Function<Cursor, T> reader, T absent) {
        return new Field<>(add(name, reader, Extra.Kind.LASTING), absent);
    }

    public <T> OptionalField<T> optional(String name, Function<Cursor, T> reader) {
        return new OptionalField<>(add(name, reader, Extra.Kind.LASTING));
    }

    public Field<String> text(String name) {
        return field(name, Cursor::string, "");
    }

    public Field<Boolean> flag(String name) {
        return field(name, Scalars::bool, false);
    }

    public Field<Integer> int32(String name) {
        return field(name, Scalars::int32, 0);
    }

    public Field<Long> int64(String name) {
        return field(name, Scalars::int64, 0L);
    }

    public Field<Double> real(String name) {
        return field(name, Scalars::real, 0.0);
    }

    public OptionalField<Instant> time(String name) {
        return optional(name, Times::time);
    }

    public OptionalField<Duration> duration(String name) {
        return optional(name, Times::duration);
    }

    /** @param values in the order of Google's numbers */
    public <E extends Enum<E>> Field<E> choice(String name, E[] values) {
        return field(name, in -> Scalars.choice(in, values), values[0]);
    }

    public Field<Set<String>> strings(String name) {
        return field(name, in -> new LinkedHashSet<>(in.list(null, Cursor::string)), Set.of());
    }

    public <T> Field<List<T>> list(String name, Function<Cursor, T> element) {
        return list(name, null, element);
    }

    /** @param counted the limit that its elements count against */
    public <T> Field<List<T>> list(String name, ReadBudget.@Nullable Counted counted, Function<Cursor, T> element) {
        return field(name, in -> in.list(counted, element), List.of());
    }

    public <T> Field<Map<String, T>> map(String name, Function<Cursor, T> value) {
        return field(name, in -> in.map(value), Map.of());
    }

    /** Fields of Google's that are carried along, and stay true after a change. */
    public void lasting(String... names) {
        carry(Extra.Kind.LASTING, names);
    }

    /** Fields of Google's that are carried along until a change would leave them stale. */
    public void perishable(String... names) {
        carry(Extra.Kind.PERISHABLE, names);
    }

    public <T> MessageReader<T> into(Function<Message, T> builder) {
        return new MessageReader<>(this, builder);
    }

    Others others() {
        return others;
    }

    int size() {
        return byFoldedName.size();
    }

    @Nullable
    Slot find(String name) {
        return byFoldedName.get(FieldNames.folded(name));
    }

    /** The fields in camelCase and snake_case. */
    NameTable<Slot> usualNames() {
        return usualNames;
    }

    String fieldNames() {
        return byFoldedName.values().stream().map(Slot::name).collect(Collectors.joining(", "));
    }

    private void carry(Extra.Kind kind, String... names) {
        for (String name : names) {
            add(name, null, kind);
        }
    }

    private int add(String name, @Nullable Function<Cursor, ?> reader, Extra.Kind kind) {
        Slot slot = new Slot(name, size(), reader, kind);
        usualNames.addFirst(name.getBytes(UTF_8), slot);
        usualNames.addLast(
                name.replaceAll("[A-Z]", "_$0").toLowerCase(Locale.ROOT).getBytes(UTF_8), slot);
        byFoldedName.put(FieldNames.folded(name), slot);
        return slot.index();
    }
}
