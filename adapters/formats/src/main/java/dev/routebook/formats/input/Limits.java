package dev.routebook.formats.input;

/**
 * How large a document may be.
 *
 * @param bodyBytes its size after decompression
 * @param visits in a plan; skipped shipments, breaks and a request's shipments each have the same limit
 */
public record Limits(int bodyBytes, int nesting, int visits, int routes) {
    public static final Limits DEFAULT = new Limits(128 << 20, 64, 500_000, 100_000);
}
