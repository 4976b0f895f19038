package dev.routebook.domain.finding;

import org.jspecify.annotations.Nullable;

/**
 * One problem, at one place.
 *
 * @param path a JSON Pointer into the route or plan
 * @param missedBy for a broken limit, how far {@code actual} is from {@code expected}
 */
public record Finding(
        Code code,
        String path,
        String message,
        @Nullable String expected,
        @Nullable String actual,
        @Nullable String missedBy) {
    public Severity severity() {
        return code.severity();
    }

    /** The finding as seen from the document that holds its subject at {@code prefix}. */
    public Finding under(String prefix) {
        return new Finding(code, prefix + path, message, expected, actual, missedBy);
    }
}
