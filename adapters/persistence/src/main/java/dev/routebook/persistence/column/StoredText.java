package dev.routebook.persistence.column;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.Base64;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Fits any text into PostgreSQL's, which can't hold U+0000, and into its indexes, which can't hold long entries. */
public final class StoredText {
    private static final String ESCAPE = "\u0001";
    private static final int MAX_KEY_LENGTH = 100;

    private StoredText() {}

    public static String escape(String text) {
        return text.replace(ESCAPE, ESCAPE + "1").replace("\0", ESCAPE + "0");
    }

    public static String unescape(String stored) {
        return stored.replace(ESCAPE + "0", "\0").replace(ESCAPE + "1", ESCAPE);
    }

    public static String[] escapeAll(Collection<String> texts) {
        return texts.stream().map(StoredText::escape).toArray(String[]::new);
    }

    public static List<String> unescapeAll(String @Nullable [] stored) {
        return stored == null
                ? List.of()
                : Arrays.stream(stored).map(StoredText::unescape).toList();
    }

    /** A short text that stands for this one alone. */
    public static String searchKey(String text) {
        if (text.length() <= MAX_KEY_LENGTH) {
            return escape(text);
        }
        try {
            return ESCAPE + "#"
                    + Base64.getEncoder()
                            .encodeToString(MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8)));
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    /** An empty array is stored as null, which keeps its row out of the partial indexes. */
    public static String @Nullable [] nullIfEmpty(String[] values) {
        return values.length == 0 ? null : values;
    }
}
