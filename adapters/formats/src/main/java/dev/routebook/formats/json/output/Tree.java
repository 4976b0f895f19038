package dev.routebook.formats.json.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A JSON object that is put together before it is written. As in Google's JSON, a {@code Long} is a string. */
final class Tree {

    private final Map<String, Object> fields = new LinkedHashMap<>();

    static Tree of(Map<String, ?> fields) {
        return new Tree().with(fields);
    }

    Tree with(Map<String, ?> more) {
        fields.putAll(more);
        return this;
    }

    /** Leaves out what is absent, zero or empty. */
    Tree put(String name, @Nullable Object value) {
        boolean saysNothing = value == null
                || value.equals("")
                || value.equals(false)
                || value.equals(Duration.ZERO)
                || (value instanceof Number number && number.doubleValue() == 0)
                || (value instanceof Collection<?> list && list.isEmpty())
                || (value instanceof Tree tree && tree.isEmpty());
        return saysNothing ? this : stated(name, value);
    }

    /** For a field whose zero says something. */
    Tree stated(String name, @Nullable Object value) {
        if (value != null) {
            fields.put(name, value);
        }
        return this;
    }

    /** Each element is made only when it is written, so that a long list is never held whole. */
    <T> Tree list(String name, List<T> items, Function<T, ?> element) {
        return items.isEmpty() ? this : stated(name, items.stream().map(element));
    }

    <T> Tree map(String name, Map<String, T> entries, Function<T, Object> value) {
        Tree map = new Tree();
        entries.forEach((key, entry) -> map.stated(key, value.apply(entry)));
        return put(name, map);
    }

    boolean isEmpty() {
        return fields.isEmpty();
    }

    void writeTo(JsonOutput out) throws IOException {
        out.begin('{');
        for (Map.Entry<String, Object> field : fields.entrySet()) {
            out.name(field.getKey());
            write(field.getValue(), out);
        }
        out.end('}');
    }

    private static void write(Object value, JsonOutput out) throws IOException {
        if (value instanceof Tree tree) {
            tree.writeTo(out);
        } else if (value instanceof Collection<?> list) {
            write(list.stream(), out);
        } else if (value instanceof Stream<?> elements) {
            out.begin('[');
            for (Iterator<?> each = elements.iterator(); each.hasNext(); ) {
                write(each.next(), out);
            }
            out.end(']');
        } else if (value instanceof Instant time) {
            out.time(time);
        } else if (value instanceof Duration duration) {
            // The solver takes only whole seconds.
            out.duration(Duration.ofSeconds(duration.plusMillis(500).toSeconds()));
        } else if (value instanceof Long amount) {
            out.amount(amount);
        } else if (value instanceof Number number) {
            out.number(number.doubleValue());
        } else if (value instanceof Boolean) {
            out.raw(value.toString().getBytes(UTF_8));
        } else {
            out.string(value.toString());
        }
    }
}
