package dev.routebook.formats.json;

import static java.util.Objects.requireNonNull;

import dev.routebook.domain.route.Extra;
import dev.routebook.domain.route.Extras;
import dev.routebook.formats.input.Unreadable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Walks the fields of one object. Each call of {@link #next} leaves the cursor on a value, which must be read. */
final class Message {
    private final Cursor in;
    private final Schema schema;
    private long seen;
    private @Nullable List<Extra> extras;
    private @Nullable Set<String> unknownNames;
    private @Nullable Field field;

    Message(Cursor in, Schema schema) {
        in.requireObject();
        this.in = in;
        this.schema = schema;
    }

    /** Moves to the next field of the model that isn't {@code null}. */
    boolean next() {
        while (in.hasName()) {
            Schema.Slot slot = in.enterField(schema.usualSpellings());
            if (slot == null) {
                slot = unusual(in.name());
                if (slot == null) {
                    continue;
                }
            }
            if ((seen & slot.bit()) != 0) {
                throw givenTwice(slot.name());
            }
            seen |= slot.bit();
            if (in.isNull()) {
                continue;
            }
            field = slot.field();
            if (field != null) {
                return true;
            }
            keep(slot.name(), slot.kind());
        }
        return false;
    }

    Field field() {
        return requireNonNull(field);
    }

    /** For the {@code default} of a switch that handles every field of its schema. */
    IllegalStateException unhandled() {
        return new IllegalStateException("No reader for " + field);
    }

    boolean hadKnownField() {
        return seen != 0;
    }

    Extras extras() {
        return extras == null ? Extras.NONE : new Extras(extras);
    }

    /** Finds a field in any spelling, or else deals with its value. */
    private Schema.@Nullable Slot unusual(String name) {
        if (isOneofMarker(name)) {
            return null;
        }
        Schema.Slot slot = schema.find(name);
        if (slot == null) {
            other(name);
        }
        return slot;
    }

    /** protobuf.js notes that an optional field is set as {@code "_maxLoad": "maxLoad"}, and which of two is set. */
    private boolean isOneofMarker(String name) {
        return in.isString()
                && (name.startsWith("_")
                        ? FieldNames.folded(name).equals(FieldNames.folded(in.text()))
                        : name.equals("indexOrKey") || name.equals("index_or_key"));
    }

    private void other(String name) {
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
