package dev.routebook.formats.json;

import dev.routebook.formats.input.Words;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Recognises known names where they stand, eight bytes at a time, so that most names are never scanned or decoded. */
final class Spellings<T> {
    private static final int BUCKETS = 32;

    /** A name and its closing quote, as words. */
    static final class Spelling<T> {
        final T meaning;
        final int length;
        private final long[] words;
        private final long lastWordMask;
        private @Nullable Spelling<T> next;

        private Spelling(byte[] name, T meaning) {
            this.meaning = meaning;
            length = name.length;
            words = new long[length / Long.BYTES + 1];
            byte[] padded = Arrays.copyOf(name, words.length * Long.BYTES);
            padded[length] = '"';
            Arrays.setAll(words, i -> Words.at(padded, i * Long.BYTES));
            lastWordMask = -1L >>> (Byte.SIZE * (padded.length - length - 1));
        }

        private boolean standsAt(byte[] bytes, int at, int end) {
            int last = words.length - 1;
            if (end - at < words.length * Long.BYTES) {
                return false;
            }
            for (int i = 0; i < last; i++) {
                if (Words.at(bytes, at + i * Long.BYTES) != words[i]) {
                    return false;
                }
            }
            return (Words.at(bytes, at + last * Long.BYTES) & lastWordMask) == words[last];
        }
    }

    @SuppressWarnings("unchecked")
    private final @Nullable Spelling<T>[] byFirstByte = (Spelling<T>[]) new Spelling<?>[BUCKETS];

    /** Names that are added later are tried first. */
    void add(byte[] name, T meaning) {
        Spelling<T> spelling = new Spelling<>(name, meaning);
        int bucket = (int) spelling.words[0] & (BUCKETS - 1);
        spelling.next = byFirstByte[bucket];
        byFirstByte[bucket] = spelling;
    }

    /** The name that starts there. One within the text's last few bytes is missed, and left to the general way. */
    @Nullable
    Spelling<T> at(byte[] bytes, int at, int end) {
        Spelling<T> spelling = at < end ? byFirstByte[bytes[at] & (BUCKETS - 1)] : null;
        while (spelling != null && !spelling.standsAt(bytes, at, end)) {
            spelling = spelling.next;
        }
        return spelling;
    }
}
