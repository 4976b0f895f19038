package dev.routebook.formats.input;

/** Is told of the heap that reading is about to take, and may refuse by throwing. */
@FunctionalInterface
public interface Memory {
    Memory UNLIMITED = bytes -> {};

    void reserve(long bytes);
}
