package dev.routebook.formats.json.schema;

/** The key to a field's value in a {@link Message}, and the value that it has if the message leaves it out. */
public record Field<T>(int index, T absent) {}
