package dev.routebook.formats.json.schema;

import dev.routebook.domain.route.Extra;
import dev.routebook.domain.route.Extras;
import dev.routebook.formats.input.Unreadable;
import dev.routebook.formats.json.FieldNames;
import dev.routebook.formats.json.syntax.Cursor;
import dev.routebook.formats.json.syntax.ReadBudget;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The values of one object's fields. A field that is {@code null} counts as absent. */
public final class Message {
    private final Cursor in;
    private final Schema schema;
    private final @Nullable Object[] values;
    /** A bit for each field, to notice one given twice. */
    private long seen;

    private @Nullable List<Extra> extras;
    private @Nullable Set<String> unknownNames;

    private Message(Cursor in, Schema schema) {
        this.in = in;
        this.schema = schema;
        this.values = new Object[schema.size()];
    }

    /** Leaves the cursor on the object's end. */
    static Message read(Cursor in, Schema schema) {
        in.requireObject();
        Message message = new Message(in, schema);
        while (in.hasName()) {
            Schema.Slot field = in.enterField(schema.usualNames());
            if (field != null) {
                message.take(field);
            } else {
                message.takeUnusual(in.name());
            }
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

    public Extras extras() {
        return extras == null ? Extras.NONE : new Extras(extras);
    }

    public boolean hadKnownField() {
        return seen != 0;
    }

    public ReadBudget budget() {
        return in.budget();
    }

    /** Refuses the message as a whole. */
    public Unreadable refuse(String cause) {
        return in.refuse(cause);
    }

    private void take(Schema.Slot field) {
        long bit = 1L << field.index();
        if ((seen & bit) != 0) {
            throw givenTwice(field.name());
        }
        seen |= bit;
        if (in.isNull()) {
            return;
        }
        if (field.reader() != null) {
            values[field.index()] = field.reader().apply(in);
        } else {
            keep(field.name(), field.kind());
        }
    }

    private void takeUnusual(String name) {
        if (isOneofMarker(name)) {
            return;
        }
        Schema.Slot field = schema.find(name);
        if (field != null) {
            take(field);
        } else {
            takeUnknown(name);
        }
    }

    /** protobuf.js notes that an optional field is set as {@code "_maxLoad": "maxLoad"}, and which of two is set. */
    private boolean isOneofMarker(String name) {
        return in.isString()
                && (name.startsWith("_")
                        ? FieldNames.folded(name).equals(FieldNames.folded(in.text()))
                        : name.equals("indexOrKey") || name.equals("index_or_key"));
    }

    private void takeUnknown(String name) {
        switch (schema.others()) {
            case SKIP -> in.skip();
            case REFUSE ->
                throw in.refuse(
                        Unreadable.quote(name) + " doesn't belong here. The fields are " + schema.fieldNames() + ".");
            case KEEP -> {
                if (unknownNames == null) {
                    unknownNames = new HashSet<>();
                }
                if (!unknownNames.add(in.wellFormed(name))) {
                    throw givenTwice(name);
                }
                if (!in.isNull()) {
                    keep(name, Extra.Kind.UNKNOWN);
                }
            }
        }
    }

    private void keep(String name, Extra.Kind kind) {
        if (extras == null) {
            extras = new ArrayList<>();
        }
        extras.add(new Extra(name, kind, in.opaque()));
    }

    private Unreadable givenTwice(String name) {
        return in.refuse("The field " + Unreadable.quote(name) + " is given twice. Keep one.");
    }
}
