package dev.routebook.formats.json.syntax;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.routebook.formats.input.Bytes;
import dev.routebook.formats.input.Unreadable;

/**
 * Stands on one token of a JSON text (RFC 8259), and copies nothing until it is asked to. {@code docs/performance.md}
 * says what that saves over Jackson's parser.
 *
 * <p>As a {@link CharSequence} it is the bytes of the current scalar, for reading digits in place.
 */
public abstract class Lexer implements CharSequence {
    final byte[] bytes;
    final int end;

    /** The current token's first byte, which tells its kind. */
    byte token;

    int tokenStart;
    int tokenEnd;
    boolean hasEscapes;
    /** The offset just past the last white space. */
    int lastSpaceEnd;

    private int contentStart;
    private int contentEnd;

    Lexer(Bytes text, int start) {
        bytes = text.array();
        end = text.end();
        tokenEnd = start;
    }

    abstract Unreadable refuse(int offset, String cause);

    @Override
    public final int length() {
        return contentEnd - contentStart;
    }

    @Override
    public final char charAt(int index) {
        return (char) (bytes[contentStart + index] & 0xFF);
    }

    @Override
    public final CharSequence subSequence(int from, int to) {
        return new String(bytes, contentStart + from, to - from, ISO_8859_1);
    }

    /** The current scalar, decoded. */
    @Override
    public final String toString() {
        return hasEscapes
                ? JsonStrings.unescape(bytes, contentStart, contentEnd)
                : new String(bytes, contentStart, length(), UTF_8);
    }

    /** The offset of the first byte from there on that isn't white space, or the text's end. */
    final int skipSpace(int from) {
        int at = from;
        while (at < end && (bytes[at] == ' ' || bytes[at] == '\n' || bytes[at] == '\r' || bytes[at] == '\t')) {
            lastSpaceEnd = ++at;
        }
        return at;
    }

    /** As {@link #skipSpace}, where the document can't end. */
    final int nextByte(int from) {
        if (from < end && bytes[from] > ' ') {
            return from;
        }
        int at = skipSpace(from);
        if (at == end) {
            throw cutOff();
        }
        return at;
    }

    /** Takes the scalar, or the opening bracket, that starts there. */
    final void takeValue(int at) {
        token = bytes[at];
        tokenStart = at;
        if (token == '"') {
            contentStart = at + 1;
            contentEnd = closingQuote(at);
            tokenEnd = contentEnd + 1;
            return;
        }
        tokenEnd = switch (token) {
            case '{', '[' -> at + 1;
            case 't' -> wordEnd(at, "true");
            case 'f' -> wordEnd(at, "false");
            case 'n' -> wordEnd(at, "null");
            default -> numberEnd(at);
        };
        hasEscapes = false;
        contentStart = at;
        contentEnd = tokenEnd;
    }

    /** Checks the string that opens there, and sets {@link #hasEscapes}. */
    final int closingQuote(int openingQuote) {
        int at = JsonStrings.nextSpecial(bytes, openingQuote + 1, end);
        hasEscapes = at == end || bytes[at] != '"';
        return hasEscapes ? closingQuoteAfter(at) : at;
    }

    final Unreadable unexpected(int at, String expected) {
        if (at >= end) {
            return cutOff();
        }
        String rest = new String(bytes, at, Math.min(40, end - at), UTF_8);
        return refuse(
                at,
                "This isn't valid JSON: expected " + expected + ", but found "
                        + Unreadable.quote(rest.replaceFirst("(?s)^([\\w.+-]+|.).*", "$1")) + ".");
    }

    private int closingQuoteAfter(int special) {
        int at = special;
        while (at < end && bytes[at] != '"') {
            if (bytes[at] != '\\') {
                throw refuse(
                        at,
                        "This isn't valid JSON: text can't hold a line break or a control character. Is a quote missing?");
            }
            int length = JsonStrings.escapeLength(bytes, at, end);
            if (length == 0) {
                throw refuse(
                        at, "This isn't valid JSON: a backslash in text must be doubled, unless it starts an escape.");
            }
            at = JsonStrings.nextSpecial(bytes, Math.min(end, at + length), end);
        }
        if (at == end) {
            throw cutOff();
        }
        return at;
    }

    private int wordEnd(int at, String word) {
        for (int i = 0; i < word.length(); i++) {
            if (!isAt(at + i, word.charAt(i))) {
                throw at + i == end ? cutOff() : unexpected(at, "a value");
            }
        }
        return at + word.length();
    }

    private int numberEnd(int start) {
        int at = isAt(start, '-') ? start + 1 : start;
        at = isAt(at, '0') ? at + 1 : digitsEnd(at, start);
        if (isAt(at, '.')) {
            at = digitsEnd(at + 1, start);
        }
        if (isAt(at, 'e') || isAt(at, 'E')) {
            at = digitsEnd(isAt(at + 1, '+') || isAt(at + 1, '-') ? at + 2 : at + 1, start);
        }
        return at;
    }

    private int digitsEnd(int from, int valueStart) {
        int at = from;
        while (at < end && bytes[at] >= '0' && bytes[at] <= '9') {
            at++;
        }
        if (at == from) {
            throw at == end ? cutOff() : unexpected(valueStart, "a value");
        }
        return at;
    }

    private boolean isAt(int at, char expected) {
        return at < end && bytes[at] == expected;
    }

    private Unreadable cutOff() {
        return refuse(end, "The file ends in the middle of the document. It was probably cut off; save it again.");
    }
}
