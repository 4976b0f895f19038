package dev.routebook.formats.json.schema;

import dev.routebook.domain.route.Extra;
import dev.routebook.formats.json.syntax.Cursor;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A known field of a message.
 *
 * @param index its place among the message's fields
 * @param reader {@code null} if its value is of no use to the model
 * @param carriedAs {@code null} unless it is kept among the message's extras
 * @param zero for an optional scalar, what clients that can't leave it out write when it isn't set
 */
record Slot(
        String name,
        int index,
        @Nullable Function<Cursor, ?> reader,
        Extra.@Nullable Kind carriedAs,
        @Nullable Object zero) {}
