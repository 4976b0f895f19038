package dev.routebook.application.model.details;

import java.io.InputStream;
import java.util.function.Supplier;

/**
 * A picture that has arrived whole, and waits outside the heap.
 *
 * @param bytes reads it from its beginning. The stream needn't be closed
 */
public record Picture(String mediaType, int size, String digest, Supplier<InputStream> bytes) {}
