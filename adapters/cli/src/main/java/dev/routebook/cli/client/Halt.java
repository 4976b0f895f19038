package dev.routebook.cli.client;

/** No further call would fare better, so the whole run ends. The message is one line. */
public final class Halt extends RuntimeException {
    Halt(String message) {
        super(message, null, false, false);
    }
}
