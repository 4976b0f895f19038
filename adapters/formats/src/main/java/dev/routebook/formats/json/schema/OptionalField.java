package dev.routebook.formats.json.schema;

/** The key to a field that has no value if the {@link Message} leaves it out. */
@SuppressWarnings("UnusedTypeParameter") // It types the value that the key fetches.
public record OptionalField<T>(int index) {}
