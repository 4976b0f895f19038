package dev.routebook.formats.json.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.routebook.formats.input.Words;
import java.util.HexFormat;
import java.util.stream.IntStream;

/** The inside of JSON strings, in valid UTF-8. */
final class JsonStrings {
    private static final long ONES = 0x0101_0101_0101_0101L;
    private static final String ESCAPES = "\"\\/bfnrt";
    private static final String ESCAPED = "\"\\/\b\f\n\r\t";

    private JsonStrings() {}

    /** The offset of the next quote, backslash or control character, or {@code end}. Looks at eight bytes at a time. */
    static int nextSpecial(byte[] bytes, int from, int end) {
        int at = from;
        for (; at <= end - Long.BYTES; at += Long.BYTES) {
            long word = Words.at(bytes, at);
            long special = below(word ^ (ONES * '"'), 1) | below(word ^ (ONES * '\\'), 1) | below(word, ' ');
            if (special != 0) {
                return at + Long.numberOfTrailingZeros(special) / Byte.SIZE;
            }
        }
        while (at < end && bytes[at] != '"' && bytes[at] != '\\' && (bytes[at] & 0xFF) >= ' ') {
            at++;
        }
        return at;
    }

    /** The length of the escape at that backslash, or 0 if it isn't one. A cut-off escape reaches past the end. */
    static int escapeLength(byte[] bytes, int at, int end) {
        if (at + 1 == end || ESCAPES.indexOf(bytes[at + 1]) >= 0) {
            return 2;
        }
        return bytes[at + 1] == 'u'
                        && IntStream.range(at + 2, Math.min(at + 6, end)).allMatch(i -> HexFormat.isHexDigit(bytes[i]))
                ? 6
                : 0;
    }

    /** Decodes text whose escapes are known to be valid. */
    static String unescape(byte[] bytes, int from, int to) {
        StringBuilder text = new StringBuilder(to - from);
        int at = from;
        while (at < to) {
            int escape = nextSpecial(bytes, at, to);
            text.append(new String(bytes, at, escape - at, UTF_8));
            if (escape == to) {
                break;
            }
            boolean isCode = bytes[escape + 1] == 'u';
            text.append(
                    isCode
                            ? (char) HexFormat.fromHexDigits(new String(bytes, escape + 2, 4, UTF_8))
                            : ESCAPED.charAt(ESCAPES.indexOf(bytes[escape + 1])));
            at = escape + (isCode ? 6 : 2);
        }
        return text.toString();
    }

    /** Sets the high bit of the word's first byte that is less than the limit, and of none before it. */
    private static long below(long word, int limit) {
        return (word - ONES * limit) & ~word & Words.HIGH_BITS;
    }
}
