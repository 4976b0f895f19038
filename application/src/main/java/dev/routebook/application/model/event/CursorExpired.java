package dev.routebook.application.model.event;

/** A cursor can't be followed without missing something. */
public final class CursorExpired extends RuntimeException {

    private static final String START_AGAIN =
            " To start again, get a cursor with after=now, read the plans that you follow afresh, and go on from that cursor. Leave out after to start at the oldest event that is kept.";

    private CursorExpired(String message) {
        super(message, null, false, false);
    }

    public static CursorExpired ofExtract(String cause) {
        return new CursorExpired(cause + " Empty your copy, and start again without after.");
    }

    public static CursorExpired tooOld() {
        return new CursorExpired(
                "Events after this cursor have been deleted, since they were past their time." + START_AGAIN);
    }

    public static CursorExpired foreign() {
        return new CursorExpired(
                "This cursor isn't of this feed, or is newer than the backup that the database was restored from."
                        + START_AGAIN);
    }
}
