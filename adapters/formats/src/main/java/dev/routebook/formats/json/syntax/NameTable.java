package dev.routebook.formats.json.syntax;

import dev.routebook.formats.input.Words;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Recognises known names where they stand, eight bytes at a time, so that most names are never scanned or decoded. */
public final class NameTable<T> {
    private static final int BUCKETS = 32;
    private static final int MIN_WORDS = 2;

    /** A name and its closing quote, as words. Its first two tell nearly all names apart, and so are at hand. */
    static final class Entry<T> {
        final T meaning;
        final int length;
        private final long[] words;
        private final long[] masks;
        private final long first;
        private final long firstMask;
        private final long second;
        private final long secondMask;
        private @Nullable Entry<T> next;

        private Entry(byte[] name, T meaning) {
            this.meaning = meaning;
            length = name.length;
            byte[] quoted = Arrays.copyOf(name, length + 1);
            quoted[length] = '"';
            words = toWords(quoted);
            Arrays.fill(quoted, (byte) -1);
            masks = toWords(quoted);
            first = words[0];
            firstMask = masks[0];
            second = words[1];
            secondMask = masks[1];
        }

        private static long[] toWords(byte[] bytes) {
            long[] words = new long[Math.max(MIN_WORDS, (bytes.length + Long.BYTES - 1) / Long.BYTES)];
            byte[] padded = Arrays.copyOf(bytes, words.length * Long.BYTES);
            Arrays.setAll(words, i -> Words.at(padded, i * Long.BYTES));
            return words;
        }

        private boolean restStandsAt(byte[] bytes, int at, int end) {
            if (end - at < words.length * Long.BYTES) {
                return false;
            }
            for (int i = MIN_WORDS; i < words.length; i++) {
                if ((Words.at(bytes, at + i * Long.BYTES) & masks[i]) != words[i]) {
                    return false;
                }
            }
            return true;
        }
    }

    @SuppressWarnings("unchecked")
    private final @Nullable Entry<T>[] byFirstByte = (Entry<T>[]) new Entry<?>[BUCKETS];

    /** Adds a name that is tried before those already there. */
    public void addFirst(byte[] name, T meaning) {
        Entry<T> entry = new Entry<>(name, meaning);
        entry.next = byFirstByte[bucketOf(entry.first)];
        byFirstByte[bucketOf(entry.first)] = entry;
    }

    public void addLast(byte[] name, T meaning) {
        Entry<T> entry = new Entry<>(name, meaning);
        Entry<T> last = byFirstByte[bucketOf(entry.first)];
        if (last == null) {
            addFirst(name, meaning);
            return;
        }
        while (last.next != null) {
            last = last.next;
        }
        last.next = entry;
    }

    /** The name that starts there. One within the text's last few bytes is missed, and left to the general way. */
    @Nullable
    Entry<T> at(byte[] bytes, int at, int end) {
        if (end - at < MIN_WORDS * Long.BYTES) {
            return null;
        }
        long first = Words.at(bytes, at);
        long second = Words.at(bytes, at + Long.BYTES);
        for (Entry<T> known = byFirstByte[bucketOf(first)]; known != null; known = known.next) {
            if ((first & known.firstMask) == known.first
                    && (second & known.secondMask) == known.second
                    && (known.length < MIN_WORDS * Long.BYTES || known.restStandsAt(bytes, at, end))) {
                return known;
            }
        }
        return null;
    }

    private static int bucketOf(long firstWord) {
        return (int) firstWord & (BUCKETS - 1);
    }
}
