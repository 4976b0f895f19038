package dev.routebook.rest.body;

/** A record that a resource takes as its body, and that {@link JsonBodyReader} fills. */
public interface JsonBody {}
