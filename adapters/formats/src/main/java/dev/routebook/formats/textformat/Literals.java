package dev.routebook.formats.textformat;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayOutputStream;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Strings and numbers, as the text format spells them. */
final class Literals {
    private static final String ESCAPES = "abfnrtv?\\'\"";
    private static final String ESCAPED = "\007\b\f\n\r\t\013?\\'\"";
    private static final int MAX_DIGITS = 400;
    private static final Pattern PLAIN = Pattern.compile("(?:0|[1-9]\\d*)(?:\\.\\d+)?");
    private static final Pattern HEXADECIMAL = Pattern.compile("0[xX]\\p{XDigit}+");
    private static final Pattern OCTAL = Pattern.compile("0[0-7]+");
    private static final Pattern DECIMAL =
            Pattern.compile("(?=\\.?\\d)(0|[1-9]\\d*)?(?:\\.(\\d*))?([eE][+-]?\\d+)?[fF]?");

    private Literals() {}

    /** The bytes of the string, or of the strings in a row, that the scanner stands before. */
    static byte[] string(Scanner in) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        while (in.atString()) {
            int quote = in.next();
            for (int next = in.next(); next != quote; next = in.next()) {
                if (next == '\\') {
                    escape(in, bytes);
                } else {
                    bytes.write(next);
                }
            }
        }
        return bytes.toByteArray();
    }

    static boolean isUtf8(byte[] bytes) {
        try {
            UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
            return true;
        } catch (CharacterCodingException invalid) {
            return false;
        }
    }

    /** The unsigned number as JSON spells it, or {@code null} if the word is none. */
    static @Nullable String number(String word) {
        if (word.length() > MAX_DIGITS) {
            return null;
        }
        if (PLAIN.matcher(word).matches()) {
            return word;
        }
        if (HEXADECIMAL.matcher(word).matches()) {
            return new BigInteger(word.substring(2), 16).toString();
        }
        if (OCTAL.matcher(word).matches()) {
            return new BigInteger(word, 8).toString();
        }
        Matcher parts = DECIMAL.matcher(word);
        if (!parts.matches()) {
            return null;
        }
        String fraction = requireNonNullElse(parts.group(2), "");
        return requireNonNullElse(parts.group(1), "0")
                + (fraction.isEmpty() ? "" : "." + fraction)
                + requireNonNullElse(parts.group(3), "");
    }

    private static void escape(Scanner in, ByteArrayOutputStream bytes) {
        int at = in.position() - 1;
        int kind = Character.digit(in.current(), 8) >= 0 ? '0' : in.next();
        long value =
                switch (kind) {
                    case '0' -> digits(in, 8, 1, 3);
                    case 'x', 'X' -> digits(in, 16, 1, 2);
                    case 'u' -> utf16(in);
                    case 'U' -> digits(in, 16, 8, 8);
                    default -> ESCAPES.indexOf(kind) < 0 ? -1 : ESCAPED.charAt(ESCAPES.indexOf(kind));
                };
        boolean isCharacter = kind == 'u' || kind == 'U';
        boolean isSurrogate = value >= Character.MIN_SURROGATE && value <= Character.MAX_SURROGATE;
        if (value < 0 || value > (isCharacter ? Character.MAX_CODE_POINT : 0xFF) || isSurrogate) {
            throw in.refuse(at, "This escape stands for no character. Write a backslash itself as \\\\.");
        }
        if (isCharacter) {
            bytes.writeBytes(Character.toString((int) value).getBytes(UTF_8));
        } else {
            bytes.write((int) value);
        }
    }

    private static long utf16(Scanner in) {
        long first = digits(in, 16, 4, 4);
        if (first < 0 || !Character.isHighSurrogate((char) first)) {
            return first;
        }
        long second = in.next() == '\\' && in.next() == 'u' ? digits(in, 16, 4, 4) : -1;
        return Character.isLowSurrogate((char) second) ? Character.toCodePoint((char) first, (char) second) : -1;
    }

    /** Returns -1 if there are too few. */
    private static long digits(Scanner in, int radix, int min, int max) {
        long value = 0;
        int count = 0;
        for (; count < max && Character.digit(in.current(), radix) >= 0; count++) {
            value = value * radix + Character.digit(in.next(), radix);
        }
        return count < min ? -1 : value;
    }
}
