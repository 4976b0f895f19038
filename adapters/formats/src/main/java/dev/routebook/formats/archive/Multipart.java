package dev.routebook.formats.archive;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.routebook.formats.input.Bytes;
import dev.routebook.formats.input.TooLarge;
import dev.routebook.formats.input.Unreadable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A {@code multipart/form-data} body. Its first line gives the boundary, so no header is needed. */
final class Multipart {
    private static final int MAX_PARTS = 100;
    private static final int MAX_HEADER_BYTES = 8 << 10;
    private static final int MAX_LINE_BYTES = 256;
    private static final Pattern FIRST_LINE = Pattern.compile("(?:\r?\n)?(?!-+\\s)--([ -~]*[!-~])[ \t]*\r?\n");
    private static final Pattern BLANK_LINE = Pattern.compile("(?:^|\n)\r?\n");
    private static final Pattern QUERY_PARAMETER = Pattern.compile(
            "(?i)(plan[-_]?)?name|tags?(\\[\\d*])?|recompute|schedule|status|supersedes([-_]?revision)?|time[-_]?origin|dry[-_]?run");
    private static final Pattern MEANT_AS_FILE =
            Pattern.compile("(?i)request|response|scenario|solution|files?|plan|route|details");

    private Multipart() {}

    /** Returns none only if the body isn't a form. */
    static List<NamedFile> files(Bytes body) {
        Matcher firstLine = FIRST_LINE.matcher(head(body, MAX_LINE_BYTES));
        if (!firstLine.lookingAt()) {
            return List.of();
        }
        FormParts parts = new FormParts(body.skip(firstLine.end()), firstLine.group(1));
        List<NamedFile> files = new ArrayList<>();
        for (int count = 0; parts.hasNext(); count++) {
            if (count == MAX_PARTS) {
                throw new TooLarge(
                        "The form has more than " + MAX_PARTS + " parts. Send only the response and its request.");
            }
            fileIn(parts.next()).ifPresent(files::add);
        }
        if (files.isEmpty()) {
            throw new Unreadable("The form holds no file. Choose one, or with curl send it as -F file=@FILE.");
        }
        return files;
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
        Map<String, String> parameters = FormParts.parameters(part.first(blankLine.end()));
        Bytes content = part.skip(blankLine.end());
        String field = parameters.getOrDefault("name", "");
        String fileName = parameters.getOrDefault("filename", parameters.getOrDefault("filename*", ""));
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

    private static String head(Bytes bytes, int length) {
        return bytes.first(length).toString(ISO_8859_1);
    }
}
