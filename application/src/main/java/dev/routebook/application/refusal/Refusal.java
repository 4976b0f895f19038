package dev.routebook.application.refusal;

/** A use case won't do what was asked, and has changed nothing. */
public final class Refusal extends RuntimeException {
    public enum Reason {
        /** An argument is wrong. */
        INVALID,
        NOT_FOUND,
        /** It clashes with what is stored. */
        CONFLICT,
        /** The route has changed since the caller read it. */
        STALE
    }

    private final Reason reason;

    private Refusal(Reason reason, String message) {
        super(message, null, false, false);
        this.reason = reason;
    }

    public static Refusal invalid(String message) {
        return new Refusal(Reason.INVALID, message);
    }

    public static Refusal notFound(String message) {
        return new Refusal(Reason.NOT_FOUND, message);
    }

    public static Refusal noSuch(String thing, Object id) {
        return notFound("There is no " + thing + " " + id + ". Check the id; it may have been deleted.");
    }

    public static Refusal conflict(String message) {
        return new Refusal(Reason.CONFLICT, message);
    }

    public static Refusal stale(int revision) {
        return new Refusal(
                Reason.STALE,
                "The route has changed: it is now at revision " + revision
                        + ". Read it again, and repeat the change on that.");
    }

    public Reason reason() {
        return reason;
    }
}
