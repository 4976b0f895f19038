package dev.routebook.formats.json.schema;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.routebook.domain.route.Extra;
import dev.routebook.formats.json.syntax.Cursor;
import dev.routebook.formats.json.syntax.NameTable;
import dev.routebook.formats.json.syntax.ReadBudget;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;
import org.jspecify.annotations.Nullable;

/**
 * The fields of one kind of message, and what becomes of any others. Declare each field, and then say {@link #into}
 * what their values go. As in protobuf, an absent scalar is zero or empty, and an absent time is {@code null}.
 */
public final class Schema {
    enum Others {
        KEEP,
        /** Note them, and refuse a message that has nothing else. */
        NOTE,
        /** Note them, in a message that may be meant to be empty. */
        NOTE_EVEN_ALONE,
        /** Say nothing of them. */
        PASS_OVER,
        REFUSE
    }

    private final Others others;
    private final List<Slot> slots = new ArrayList<>();
    private final Map<String, Slot> byFoldedName = new HashMap<>();
    private final Map<String, Oneof> oneofs = new HashMap<>();
    private final NameTable<Slot> usualNames = new NameTable<>();

    private final List<Slot> limits = new ArrayList<>();
    private int valueCount;

    private Schema(Others others) {
        this.others = others;
    }

    /** A message of a response: nothing in it is lost. */
    public static Schema keeping() {
        return new Schema(Others.KEEP);
    }

    /** A message of a request, which is stored whole apart from the model. */
    public static Schema skipping() {
        return new Schema(Others.NOTE);
    }

    /** A message of a request that means something when empty, and so may hold only a user's own fields. */
    public static Schema annotatable() {
        return new Schema(Others.NOTE_EVEN_ALONE);
    }

    /** A message of which only a few fields matter. */
    public static Schema partial() {
        return new Schema(Others.PASS_OVER);
    }

    /** A value spelled as an object, where another field would change its meaning. */
    public static Schema only() {
        return new Schema(Others.REFUSE);
    }

    public <T> Field<T> field(String name, Function<Cursor, T> reader, T absent) {
        return new Field<>(add(name, reader, null, null), absent);
    }

    /** A field that some release passed over, and so may have stored in any shape. */
    public <T> Field<T> lenient(String name, Function<Cursor, T> reader, T absent) {
        return field(name, in -> requireNonNullElse(in.leniently(reader), absent), absent);
    }

    /** As {@link #lenient}, for one whose absence says something. */
    public <T> OptionalField<T> lenientOptional(String name, Function<Cursor, T> reader, @Nullable T zero) {
        return new OptionalField<>(add(name, in -> in.leniently(reader), null, zero));
    }

    public <T> OptionalField<T> optional(String name, Function<Cursor, T> reader) {
        return new OptionalField<>(add(name, reader, null, null));
    }

    /** A scalar that the proto marks {@code optional}. C# writes that zero beside a {@code Has…} flag if it is unset. */
    public <T> OptionalField<T> optional(String name, Function<Cursor, T> reader, T zero) {
        return new OptionalField<>(add(name, reader, null, zero));
    }

    /** A scalar that is read, but stays among the lasting extras, to be served as it came. */
    public <T> OptionalField<T> carried(String name, Function<Cursor, T> reader, @Nullable T zero) {
        return new OptionalField<>(add(name, reader, Extra.Kind.LASTING, zero));
    }

    /** An object or array that is carried along. Where it bears a client's marks, the JSON that it is read as is kept. */
    public void carriedAsJson(String name, Extra.Kind kind, Function<Cursor, String> toJson) {
        add(name, toJson, kind, null);
    }

    /** Groups fields that are already declared. */
    public void oneof(String name, Map<Integer, OptionalField<?>> byNumber) {
        Map<Integer, Slot> members = new HashMap<>();
        byNumber.forEach((number, field) -> members.put(number, slots.get(field.index())));
        oneofs.put(FieldNames.folded(name), new Oneof(members));
    }

    /** Says which of the declared fields are limits, which a slip in the name would lift without a word. */
    public void limits(String... names) {
        Stream.of(names).forEach(name -> limits.add(requireNonNull(find(name))));
    }

    /** Gives a declared field more names. */
    void alias(String name, String... aliases) {
        for (String alias : aliases) {
            byFoldedName.put(FieldNames.folded(alias), requireNonNull(find(name)));
        }
    }

    public Field<String> text(String name) {
        return field(name, Scalars::text, "");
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

    public <E extends Enum<E>> OptionalField<E> optionalChoice(String name, E[] values) {
        return optional(name, in -> Scalars.choice(in, values));
    }

    public Field<Set<String>> strings(String name) {
        return field(name, in -> new LinkedHashSet<>(in.list(null, Scalars::text)), Set.of());
    }

    public <T> Field<List<T>> list(String name, Function<Cursor, T> element) {
        return list(name, null, element);
    }

    /** @param counted the limit that its elements count against */
    public <T> Field<List<T>> list(String name, ReadBudget.@Nullable Counted counted, Function<Cursor, T> element) {
        return field(name, in -> in.list(counted, element), List.of());
    }

    /** Windows or alternatives, of which there may be only so many. */
    public <T> Field<List<T>> choices(String name, Function<Cursor, T> element) {
        return field(name, in -> in.choices(element), List.of());
    }

    public <T> Field<Map<String, T>> map(String name, Function<Cursor, T> value) {
        return field(name, in -> in.map(value), Map.of());
    }

    /** Fields of Google's that are carried along, and stay true after a change. */
    public void lasting(String... names) {
        Stream.of(names).forEach(name -> add(name, null, Extra.Kind.LASTING, null));
    }

    /** Fields of Google's that are carried along until a change would leave them stale. */
    public void perishable(String... names) {
        Stream.of(names).forEach(name -> add(name, null, Extra.Kind.PERISHABLE, null));
    }

    /** Fields of Google's request that no rule reads. */
    public void unread(String... names) {
        Stream.of(names).forEach(name -> add(name, null, null, null));
    }

    public <T> MessageReader<T> into(Function<Message, T> builder) {
        if (others == Others.KEEP) {
            lasting("@type");
        }
        return new MessageReader<>(this, builder);
    }

    Others others() {
        return others;
    }

    /** Fields that are only carried along need no room for a value, unless they come before one that is read. */
    int valueCount() {
        return valueCount;
    }

    @Nullable
    Slot find(String name) {
        return byFoldedName.get(FieldNames.folded(name));
    }

    /** The limits that an unknown name is only a slip away from. A longer name allows for more. */
    Stream<Slot> limitsResembling(String name) {
        String folded = FieldNames.folded(name);
        return limits.stream()
                .filter(limit -> new DamerauLevenshteinDistance(1 + limit.name().length() / 10)
                                .apply(folded, FieldNames.folded(limit.name()))
                        >= 0);
    }

    @Nullable
    Oneof findOneof(String name) {
        return oneofs.get(FieldNames.folded(name));
    }

    /** The fields in camelCase and snake_case. */
    NameTable<Slot> usualNames() {
        return usualNames;
    }

    String fieldNames() {
        return slots.stream().map(Slot::name).collect(Collectors.joining(", "));
    }

    private int add(
            String name, @Nullable Function<Cursor, ?> reader, Extra.@Nullable Kind carriedAs, @Nullable Object zero) {
        if (slots.size() == Long.SIZE) {
            throw new IllegalStateException("A message has no bit left for " + name);
        }
        Slot slot = new Slot(name, slots.size(), reader, carriedAs, zero);
        slots.add(slot);
        valueCount = reader == null ? valueCount : slots.size();
        usualNames.addFirst(name.getBytes(UTF_8), slot);
        usualNames.addLast(
                name.replaceAll("[A-Z]", "_$0").toLowerCase(Locale.ROOT).getBytes(UTF_8), slot);
        byFoldedName.put(FieldNames.folded(name), slot);
        return slot.index();
    }
}
