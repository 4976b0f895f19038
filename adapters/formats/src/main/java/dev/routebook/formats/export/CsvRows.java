package dev.routebook.formats.export;

/** The rows that a CSV can have beside its visits. Each one's name, in lower case, is a value of {@code include}. */
public enum CsvRows {
    /** A row for each skipped shipment, with its reasons. */
    SKIPPED,
    /** A row for each used route's start and end, so that the columns add up to its totals. */
    ENDS,
    BREAKS
}
