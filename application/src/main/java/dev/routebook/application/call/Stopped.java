package dev.routebook.application.call;

/** Long work was given up before it had changed anything. */
public final class Stopped extends RuntimeException {
    public enum Reason {
        /** Too many other calls wait for their turn. */
        CROWDED,
        OUT_OF_TIME,
        CLIENT_LEFT
    }

    private final Reason reason;

    public Stopped(Reason reason, String message) {
        super(message, null, false, false);
        this.reason = reason;
    }

    public Reason reason() {
        return reason;
    }
}
