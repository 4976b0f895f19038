package dev.routebook.formats.textformat;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.routebook.formats.input.Bytes;
import dev.routebook.formats.input.Place;
import dev.routebook.formats.input.Unreadable;

/** A position in the text, which passes over white space and comments. */
final class Scanner {
    static final int END = -1;

    private final Bytes text;
    private int position;

    Scanner(Bytes text, int position) {
        this.text = text;
        this.position = position;
    }

    /** Moves to the next token, and returns its first byte. */
    int peek() {
        boolean inComment = false;
        for (; position < text.end(); position++) {
            int next = current();
            inComment = next == '#' || (inComment && next != '\n' && next != '\r');
            if (!inComment && next != ' ' && (next < '\t' || next > '\r')) {
                return next;
            }
        }
        return END;
    }

    /** Where the next token begins. */
    int tokenStart() {
        peek();
        return position;
    }

    int position() {
        return position;
    }

    boolean take(char punctuation) {
        if (peek() != punctuation) {
            return false;
        }
        position++;
        return true;
    }

    /** The byte at the position, even if it is white space. */
    int current() {
        return position < text.end() ? Byte.toUnsignedInt(text.array()[position]) : END;
    }

    int next() {
        int next = current();
        if (next == END) {
            throw expected("more");
        }
        position++;
        return next;
    }

    boolean atString() {
        return peek() == '"' || peek() == '\'';
    }

    /** Reads a name, a number or a type's URL. It is empty if something else comes next. */
    String word() {
        int from = tokenStart();
        while (isInWord(current()) || (position > from && isExponentSign(from))) {
            position++;
        }
        return new String(text.array(), from, position - from, ISO_8859_1);
    }

    /** Moves past a string, or several in a row. */
    void skipStrings() {
        while (atString()) {
            int from = position;
            int quote = next();
            for (int next = next(); next != quote; next = next()) {
                if (next == '\n') {
                    throw refuse(from, "The text in quotes doesn't end on its line.");
                }
                if (next == '\\') {
                    next();
                }
            }
        }
    }

    Unreadable expected(String what) {
        return peek() == END
                ? refuse(
                        position,
                        "The file ends in the middle of the document. It was probably cut off; save it again.")
                : refuse(position, "This isn't valid in protobuf's text format: expected " + what + ".");
    }

    Unreadable refuse(int offset, String cause) {
        return Unreadable.at(Place.of(text, offset, ""), cause);
    }

    private boolean isExponentSign(int wordStart) {
        return (current() == '+' || current() == '-')
                && text.array()[wordStart] <= '9'
                && Character.toLowerCase(text.array()[position - 1]) == 'e';
    }

    private static boolean isInWord(int next) {
        return (next < 0x80 && Character.isLetterOrDigit(next)) || next == '_' || next == '.' || next == '/';
    }
}
