package dev.routebook.formats.json.schema;

import dev.routebook.domain.route.Extra;
import dev.routebook.formats.json.syntax.Cursor;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A known field of a message, and the key to its value.
 *
 * @param index its place among the message's fields
 * @param reader {@code null} if it lies outside the model, and is carried along as an extra of that {@code kind}
 * @param absent its value where the message leaves it out
 */
public record Field<T extends @Nullable Object>(
        String name, int index, @Nullable Function<Cursor, ? extends T> reader, T absent, Extra.Kind kind) {}
