package dev.routebook.formats.json.correction;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.routebook.domain.finding.Pointer;
import dev.routebook.domain.learning.Correction;
import dev.routebook.formats.input.Bytes;
import dev.routebook.formats.input.Memory;
import dev.routebook.formats.json.schema.FieldNames;
import dev.routebook.formats.json.syntax.Cursor;
import dev.routebook.formats.json.syntax.JsonText;
import dev.routebook.formats.json.syntax.ReadBudget;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Sets fields of a JSON text, and leaves every other byte as it is. */
final class FieldSetter {

    /**
     * @param name in snake case
     * @param isSnakeCase whether a new field is spelled so whatever its neighbours are
     * @param value gives its JSON, for one that is an object now or isn't
     */
    record Field(String name, boolean isSnakeCase, Function<Boolean, String> value, Correction reason) {}

    private final byte[] json;
    private final Map<String, Field> fields;
    private final Set<String> onTheWay = new HashSet<>();
    private final ByteArrayOutputStream out;
    private final List<CorrectedRequest.Change> changes = new ArrayList<>();
    private int copied;

    private FieldSetter(byte[] json, Map<String, Field> fields) {
        this.json = json;
        this.fields = fields;
        this.out = new ByteArrayOutputStream(json.length + CorrectableRequest.BYTES_PER_FIELD * fields.size());
        for (String owner : fields.keySet()) {
            for (int end = owner.length(); end > 0; end = owner.lastIndexOf('/', end - 1)) {
                onTheWay.add(owner.substring(0, end));
            }
        }
    }

    /** @param fields by the JSON Pointer to their object, with its names {@linkplain FieldNames#folded folded} */
    static CorrectedRequest apply(byte[] json, Map<String, Field> fields, Memory memory) {
        FieldSetter setter = new FieldSetter(json, fields);
        setter.walk(new Cursor(JsonText.of(Bytes.of(json)), ReadBudget.forStored(memory)), "");
        setter.replace(json.length, json.length, "");
        return new CorrectedRequest(setter.out.toByteArray(), setter.changes);
    }

    private void walk(Cursor in, String path) {
        if (!path.isEmpty() && !onTheWay.contains(path)) {
            in.skip();
        } else if (in.isArray()) {
            for (int index = 0; in.nextElement(); index++) {
                walk(in, path + "/" + index);
            }
        } else if (in.isObject()) {
            walkObject(in, path, fields.get(path));
        }
    }

    private void walkObject(Cursor in, String path, @Nullable Field field) {
        String pointer = in.pointer();
        List<String> names = new ArrayList<>();
        boolean isSet = false;
        for (String name = in.nextField(); name != null; name = in.nextField()) {
            names.add(name);
            if (field != null && FieldNames.folded(name).equals(FieldNames.folded(field.name))) {
                String value = field.value.apply(in.isObject());
                boolean isNull = in.isNull();
                int from = in.offset();
                int to = in.skipToEnd();
                replace(from, to, value);
                changes.add(new CorrectedRequest.Change(
                        pointer + Pointer.key(name),
                        isNull ? null : new String(json, from, to - from, UTF_8),
                        value,
                        field.reason));
                isSet = true;
            } else {
                walk(in, path + Pointer.key(FieldNames.folded(name)));
            }
        }
        if (field != null && !isSet) {
            boolean isSnakeCase = field.isSnakeCase
                    || (names.stream().anyMatch(name -> name.contains("_"))
                            && names.stream().allMatch(name -> name.equals(name.toLowerCase(Locale.ROOT))));
            String name = isSnakeCase ? field.name : FieldNames.camelCase(field.name);
            String value = field.value.apply(false);
            replace(in.offset(), in.offset(), (names.isEmpty() ? "\"" : ",\"") + name + "\":" + value);
            changes.add(new CorrectedRequest.Change(pointer + Pointer.key(name), null, value, field.reason));
        }
    }

    private void replace(int from, int to, String text) {
        out.write(json, copied, from - copied);
        out.writeBytes(text.getBytes(UTF_8));
        copied = to;
    }
}
