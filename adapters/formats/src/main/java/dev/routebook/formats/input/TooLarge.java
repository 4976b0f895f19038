package dev.routebook.formats.input;

/** The input is over a limit. */
public final class TooLarge extends RuntimeException {
    public TooLarge(String message) {
        super(message, null, false, false);
    }
}
