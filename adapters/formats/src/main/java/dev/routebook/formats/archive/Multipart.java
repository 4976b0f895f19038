package dev.routebook.formats.archive;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.routebook.formats.input.Bytes;
import dev.routebook.formats.input.TooLarge;
import dev.routebook.formats.input.Unreadable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A {@code multipart/form-data} body. Its first line gives the boundary, so no header is needed. */
final class Multipart {
    private static final int MAX_PARTS = 100;
    private static final int MAX_HEADER_BYTES = 8 << 10;
    private static final int MAX_LINE_BYTES = 256;
    private static final Pattern FIRST_LINE = Pattern.compile("(?:\r?\n)?(?!-+\\s)(--[ -~]*[!-~])[ \t]*\r?\n");
    private static final Pattern AFTER_BOUNDARY = Pattern.compile("--|[ \t]*\r?\n");
    private static final Pattern BLANK_LINE = Pattern.compile("(?:^|\n)\r?\n");
    private static final Pattern FIELD_NAME = parameter("name");
    private static final Pattern FILE_NAME = parameter("filename\\*?");
    private static final Pattern QUERY_PARAMETER = Pattern.compile("(?i)(plan[-_]?)?name|tags?(\\[\\d*])?|recompute");
    private static final Pattern MEANT_AS_FILE =
            Pattern.compile("(?i)request|response|scenario|solution|files?|plan|route");

    private Multipart() {}

    static boolean isOne(Bytes body) {
        return firstLine(body).lookingAt();
    }

    /** Returns at least one. */
    static List<NamedFile> files(Bytes body) {
        Matcher firstLine = firstLine(body);
        if (!firstLine.lookingAt()) {
            throw new IllegalArgumentException("Not multipart");
        }
        byte[] delimiter = ("\n" + firstLine.group(1)).getBytes(ISO_8859_1);
        List<NamedFile> files = new ArrayList<>();
        Bytes rest = body.skip(firstLine.end());
        for (int parts = 0; parts < MAX_PARTS; parts++) {
            int end = next(delimiter, rest);
            boolean crlf = end > 0 && rest.skip(end - 1).startsWith('\r');
            fileIn(rest.first(crlf ? end - 1 : end)).ifPresent(files::add);
            rest = rest.skip(end + delimiter.length);
            if (rest.startsWith('-', '-')) {
                if (files.isEmpty()) {
                    throw new Unreadable("The form holds no file. Choose one, or with curl send it as -F file=@FILE.");
                }
                return files;
            }
            rest = rest.skip(head(rest, MAX_LINE_BYTES).indexOf('\n') + 1);
        }
        throw new TooLarge("The form has more than " + MAX_PARTS + " parts. Send only the response and its request.");
    }

    /** Linear, since only a delimiter's first byte is a line end. */
    private static int next(byte[] delimiter, Bytes rest) {
        for (int at = rest.start(); at <= rest.end() - delimiter.length; at++) {
            if (rest.array()[at] == '\n'
                    && Arrays.equals(rest.array(), at, at + delimiter.length, delimiter, 0, delimiter.length)
                    && AFTER_BOUNDARY
                            .matcher(head(rest.skip(at - rest.start() + delimiter.length), 32))
                            .lookingAt()) {
                return at - rest.start();
            }
        }
        throw new Unreadable(
                "The multipart body ends before its closing boundary. It was probably cut off; send it again.");
    }

    private static Optional<NamedFile> fileIn(Bytes part) {
        Matcher blankLine = BLANK_LINE.matcher(head(part, MAX_HEADER_BYTES));
        if (!blankLine.find()) {
            if (part.length() > MAX_HEADER_BYTES
                    || !head(part, MAX_HEADER_BYTES).endsWith("\n")) {
                throw new Unreadable("A part of the multipart body has no blank line after its headers.");
            }
            return Optional.empty();
        }
        String headers = part.first(blankLine.start()).toString(UTF_8);
        Bytes content = part.skip(blankLine.end());
        String field = valueOf(FIELD_NAME, headers);
        String fileName = valueOf(FILE_NAME, headers);
        if (!fileName.isEmpty()) {
            return Optional.of(new NamedFile(fileName, content));
        }
        if (content.length() == 0) {
            return Optional.empty();
        }
        if (QUERY_PARAMETER.matcher(field).matches()) {
            throw new Unreadable("The form field " + Unreadable.quote(field)
                    + " belongs in the query, as in /v1/plans?name=Monday&tag=paris&recompute=true.");
        }
        return MEANT_AS_FILE.matcher(field).matches() || isFileOrItsName(content)
                ? Optional.of(new NamedFile(field, content))
                : Optional.empty();
    }

    /** Tells a document from a form's other fields, such as its button or a token. */
    private static boolean isFileOrItsName(Bytes content) {
        return content.length() > MAX_LINE_BYTES
                || head(content, MAX_LINE_BYTES)
                        .matches("(?is).*([{\\x00-\\x08].*|\\.(json|txtpb|textproto|txt|zip|gz))");
    }

    private static Matcher firstLine(Bytes body) {
        return FIRST_LINE.matcher(head(body, MAX_LINE_BYTES));
    }

    private static String head(Bytes bytes, int length) {
        return bytes.first(length).toString(ISO_8859_1);
    }

    private static Pattern parameter(String name) {
        return Pattern.compile("(?i);[ \t]*" + name + "=(?:\"([^\"\r\n]*)\"|([^;\\s]*))");
    }

    private static String valueOf(Pattern parameter, String headers) {
        Matcher value = parameter.matcher(headers);
        return value.find() ? requireNonNullElse(value.group(1), value.group(2)) : "";
    }
}
