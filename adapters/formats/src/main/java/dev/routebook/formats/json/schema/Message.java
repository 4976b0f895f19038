package dev.routebook.formats.json.schema;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.routebook.domain.route.Extra;
import dev.routebook.domain.route.Extras;
import dev.routebook.domain.route.Opaque;
import dev.routebook.formats.input.Unreadable;
import dev.routebook.formats.json.syntax.Cursor;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The values of one object's fields. A field that is {@code null} counts as absent. */
public final class Message {
    /** What MongoDB and Mongoose add to the objects that they store. */
    private static final Set<String> DATABASE_FIELDS = Set.of("_id", "__v");

    /** Protobuf names the type of a message that is packed in another. */
    private static final String TYPE_FIELD = "@type";

    private final Cursor in;
    private final Schema schema;
    private final @Nullable Object[] values;
    /** A bit for each field, to notice one given twice. */
    private long seen;

    private @Nullable List<Extra> extras;
    private @Nullable Set<String> unknownNames;
    private @Nullable ClientMarks marks;
    private final int unknownBefore;

    private Message(Cursor in, Schema schema) {
        this.in = in;
        this.schema = schema;
        this.unknownBefore = in.unknownFieldCount();
        this.values = new Object[schema.valueCount()];
    }

    /** Leaves the cursor on the object's end. */
    static Message read(Cursor in, Schema schema) {
        Message message = new Message(in, schema).takeFields();
        if (message.marks != null) {
            message.marks.presence().forEach(message::setPresence);
        }
        message.refuseMisspeltLimits();
        if (!message.hadKnownField()) {
            message.objectToUnknownFields();
        }
        return message;
    }

    @SuppressWarnings("unchecked") // The field's own reader gave the value.
    public <T> T get(Field<T> field) {
        Object value = values[field.index()];
        return value == null ? field.absent() : (T) value;
    }

    @SuppressWarnings("unchecked") // Likewise.
    public <T> @Nullable T get(OptionalField<T> field) {
        return (T) values[field.index()];
    }

    /** Whether the field is there, with the value {@code null}. */
    boolean isNull(OptionalField<?> field) {
        return wasSeen(field.index()) && values[field.index()] == null;
    }

    public Extras extras() {
        return extras == null ? Extras.NONE : new Extras(extras);
    }

    /** Pointers to the unknown fields in a request's message, and in those inside it that haven't taken theirs. */
    public List<String> takeUnknownFields() {
        return in.takeUnknownFields(unknownBefore);
    }

    public boolean hadKnownField() {
        return seen != 0;
    }

    /** Stands on the message's end, so that a refusal or warning is about the message as a whole. */
    public Cursor cursor() {
        return in;
    }

    public Unreadable refuse(String cause) {
        return in.refuse(cause);
    }

    /**
     * For a message of a request that lacks what it is there to say: any unknown field then says it in a shape that
     * would be read as absent. A response's unknown fields are left to the check.
     */
    public void objectToUnknownFields() {
        if (unknownNames != null
                && schema.others() == Schema.Others.NOTE
                && !in.budget().isTrusted()) {
            throw doesNotBelong(Unreadable.quote(unknownNames.iterator().next()));
        }
    }

    private void refuseMisspeltLimits() {
        if (unknownNames == null || in.budget().isTrusted()) {
            return;
        }
        for (String name : unknownNames) {
            schema.limitsResembling(name)
                    .filter(limit -> !wasSeen(limit.index()) || values[limit.index()] == null)
                    .findFirst()
                    .ifPresent(limit -> {
                        throw in.refuse(
                                Unreadable.quote(name) + " isn't one of Google's fields, and \"" + limit.name()
                                        + "\" is absent, so that limit wouldn't apply. Correct the name; or, if the field is your own, give it one that is less alike.");
                    });
        }
    }

    private Message takeFields() {
        in.requireObject();
        while (in.hasName()) {
            Slot slot = in.enterField(schema.usualNames());
            if (slot != null) {
                take(slot);
            } else {
                takeUnusual(in.name());
            }
        }
        return this;
    }

    private void take(Slot slot) {
        if (wasSeen(slot.index())) {
            takeRepeat(slot);
            return;
        }
        seen |= 1L << slot.index();
        if (in.isNull()) {
            return;
        }
        Function<Cursor, ?> reader = slot.reader();
        Extra.Kind kind = slot.carriedAs();
        if (kind != null) {
            keep(slot.name(), kind, reader == null ? in.opaque() : readAndCopy(slot, reader));
        } else if (reader != null) {
            values[slot.index()] = reader.apply(in);
        } else {
            in.skip();
        }
    }

    private boolean wasSeen(int index) {
        return (seen & (1L << index)) != 0;
    }

    /** A stored document may repeat a field that its release didn't know. */
    private void takeRepeat(Slot slot) {
        if (!in.budget().isTrusted() && (slot.reader() != null || slot.carriedAs() != null)) {
            throw givenTwice(slot.name());
        }
        in.skip();
    }

    /** A value is kept as it came, unless it bears a client's wrappers or flags. */
    private Opaque readAndCopy(Slot slot, Function<Cursor, ?> reader) {
        int from = in.offset();
        boolean isScalar = !in.isObject() && !in.isArray();
        Object value = in.leniently(reader);
        values[slot.index()] = value;
        Opaque asItCame = in.since(from);
        return isScalar || value == null || !ClientMarks.areIn(asItCame) ? asItCame : json(value);
    }

    private void takeUnusual(String name) {
        if (ClientMarks.isNodeMarker(name, in)) {
            return;
        }
        Slot slot = schema.find(name);
        if (slot != null) {
            take(slot);
        } else if (schema.findOneof(name) != null) {
            takeOneof();
        } else {
            marks = marks == null ? new ClientMarks(schema) : marks;
            if (!marks.take(name, in)) {
                takeUnknown(name);
            }
        }
    }

    /** Under a oneof's name, Go nests the field that is set, and protobuf.js repeats that field's name. */
    private void takeOneof() {
        if (!in.isNull() && !in.isString()) {
            in.leniently(unused -> takeFields());
        }
    }

    private void takeUnknown(String name) {
        boolean isDatabases = DATABASE_FIELDS.contains(name);
        if (schema.others() == Schema.Others.KEEP) {
            if (!unknownNames().add(in.wellFormed(name))) {
                throw givenTwice(name);
            }
            if (!in.isNull()) {
                keep(name, isDatabases ? Extra.Kind.LASTING : Extra.Kind.UNKNOWN, in.opaque());
            }
            return;
        }
        if (schema.others() == Schema.Others.REFUSE && !isDatabases) {
            throw doesNotBelong(Unreadable.quote(name));
        }
        if (schema.others() != Schema.Others.PASS_OVER && !isDatabases && !name.equals(TYPE_FIELD) && !in.isNull()) {
            unknownNames().add(name);
            in.noteUnknownField();
        }
        in.skip();
    }

    /** A flag decides only what a zero means, and what leaving the field out means. Any other value is set. */
    private void setPresence(Slot slot, boolean isSet) {
        Object zero = slot.zero();
        if (zero == null) {
            return;
        }
        if (isSet && !wasSeen(slot.index())) {
            values[slot.index()] = zero;
            if (slot.carriedAs() != null) {
                keep(slot.name(), slot.carriedAs(), json(zero));
            }
        } else if (!isSet && zero.equals(values[slot.index()])) {
            values[slot.index()] = null;
            if (extras != null) {
                extras.removeIf(extra -> extra.name().equals(slot.name()));
            }
        }
    }

    private void keep(String name, Extra.Kind kind, Opaque value) {
        if (extras == null) {
            extras = new ArrayList<>(2);
        }
        extras.add(new Extra(name, kind, value));
    }

    private Set<String> unknownNames() {
        if (unknownNames == null) {
            unknownNames = new LinkedHashSet<>();
        }
        return unknownNames;
    }

    private static Opaque json(Object value) {
        return new Opaque(value.toString().getBytes(UTF_8));
    }

    private Unreadable doesNotBelong(String quotedName) {
        return in.refuse(quotedName + " doesn't belong here. The fields are " + schema.fieldNames() + ".");
    }

    private Unreadable givenTwice(String name) {
        return in.refuse("The field " + Unreadable.quote(name) + " is given twice. Keep one.");
    }
}
