package dev.routebook.domain.details;

/** A row of details doesn't name just one order that can take them. */
public final class UnknownOrder extends RuntimeException {
    private final int line;
    private final String field;

    UnknownOrder(int line, String field, String cause) {
        super(
                "At line " + line + (field.isEmpty() ? "" : ", field " + field) + ": " + cause + " Nothing was set.",
                null,
                false,
                false);
        this.line = line;
        this.field = field;
    }

    public int line() {
        return line;
    }

    public String field() {
        return field;
    }
}
