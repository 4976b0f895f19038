package dev.routebook.formats.json.redaction;

import dev.routebook.formats.input.Bytes;
import dev.routebook.formats.input.Memory;
import dev.routebook.formats.json.schema.FieldNames;
import dev.routebook.formats.json.syntax.Cursor;
import dev.routebook.formats.json.syntax.JsonText;
import dev.routebook.formats.json.syntax.ReadBudget;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Changes the values of some fields, wherever they stand in a stored JSON text, and leaves every other byte as it is. */
final class Splicer {
    /** Changes a value, or each of its elements if it is an array. */
    interface Change {
        byte[] of(byte[] value, int position);
    }

    /** Is given names as {@link FieldNames#folded} has them. */
    interface Rule {
        /** {@code null} to look further inside the field. */
        @Nullable
        Change of(String owner, String field);
    }

    private final byte[] json;
    private final Rule rule;
    private final ByteArrayOutputStream result = new ByteArrayOutputStream();
    private int done;

    private Splicer(byte[] json, Rule rule) {
        this.json = json;
        this.rule = rule;
    }

    /** The very same array if nothing changes. */
    static byte[] apply(byte[] json, Rule rule) {
        Splicer splicer = new Splicer(json, rule);
        splicer.walk(open(json), "");
        if (splicer.done == 0) {
            return json;
        }
        splicer.result.write(json, splicer.done, json.length - splicer.done);
        return splicer.result.toByteArray();
    }

    static Cursor open(byte[] json) {
        return new Cursor(JsonText.of(Bytes.of(json)), ReadBudget.forStored(Memory.UNLIMITED));
    }

    private void walk(Cursor in, String owner) {
        if (in.isArray()) {
            while (in.nextElement()) {
                walk(in, owner);
            }
        } else if (in.isObject()) {
            for (String name = in.nextField(); name != null; name = in.nextField()) {
                String field = FieldNames.folded(name);
                Change change = rule.of(owner, field);
                if (change == null) {
                    walk(in, field);
                } else if (in.isArray()) {
                    for (int position = 0; in.nextElement(); position++) {
                        splice(in, change, position);
                    }
                } else {
                    splice(in, change, 0);
                }
            }
        }
    }

    private void splice(Cursor in, Change change, int position) {
        int from = in.offset();
        int to = in.skipToEnd();
        byte[] value = Arrays.copyOfRange(json, from, to);
        byte[] changed = change.of(value, position);
        if (!Arrays.equals(value, changed)) {
            result.write(json, done, from - done);
            result.writeBytes(changed);
            done = to;
        }
    }
}
