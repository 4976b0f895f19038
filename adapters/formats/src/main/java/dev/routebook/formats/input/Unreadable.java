package dev.routebook.formats.input;

import org.jspecify.annotations.Nullable;

/** The input isn't a document that Routebook can read. The message names the cause and the place. */
public final class Unreadable extends RuntimeException {
    private static final int MAX_QUOTE = 80;

    private final transient @Nullable Place place;

    public Unreadable(String cause) {
        this(cause, null);
    }

    private Unreadable(String message, @Nullable Place place) {
        super(message, null, false, false);
        this.place = place;
    }

    public static Unreadable at(Place place, String cause) {
        return new Unreadable("At " + place + ": " + cause, place);
    }

    /** A user's text in quotes, cut to a length that suits a message. */
    public static String quote(String text) {
        return quote(text, MAX_QUOTE);
    }

    public static String quote(String text, int maxLength) {
        boolean fits = text.codePointCount(0, text.length()) <= maxLength;
        return "\"" + (fits ? text : text.substring(0, text.offsetByCodePoints(0, maxLength)) + "…") + "\"";
    }

    /** The same refusal, naming the file that it is about. */
    public Unreadable in(String file) {
        return new Unreadable(quote(file) + ": " + getMessage(), place);
    }

    public @Nullable Place place() {
        return place;
    }
}
