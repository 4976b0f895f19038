package dev.routebook.formats.json.schema;

import dev.routebook.formats.json.syntax.Cursor;
import java.util.function.Function;

/** Reads the object that a cursor stands on, and builds its part of the model. */
public record MessageReader<T>(Schema schema, Function<Message, T> builder) implements Function<Cursor, T> {
    @Override
    public T apply(Cursor in) {
        return builder.apply(Message.read(in, schema));
    }

    /** Whether the message has such a field, in any spelling. */
    public boolean knows(String name) {
        return schema.find(name) != null;
    }
}
