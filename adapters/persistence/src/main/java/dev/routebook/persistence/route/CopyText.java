package dev.routebook.persistence.route;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Rows in the text format of PostgreSQL's {@code COPY}. */
final class CopyText {
    private static final byte[] NULL = "\\N".getBytes(UTF_8);
    private static final byte[] HEX_PREFIX = "\\\\x".getBytes(UTF_8);
    /** A large document is never held whole as hex, which the memory budget doesn't count. */
    private static final int BYTES_AT_ONCE = 4096;

    private final OutputStream out;

    CopyText(OutputStream out) {
        this.out = out;
    }

    /** A value is text, bytes, an array, or anything that PostgreSQL reads as its {@code toString} spells it. */
    void row(List<? extends @Nullable Object> values) throws IOException {
        for (int i = 0; i < values.size(); i++) {
            value(values.get(i));
            out.write(i + 1 < values.size() ? '\t' : '\n');
        }
    }

    private void value(@Nullable Object value) throws IOException {
        if (value == null) {
            out.write(NULL);
        } else if (value instanceof byte[] bytes) {
            bytes(bytes);
        } else if (value instanceof Object[] elements) {
            text(Arrays.stream(elements).map(CopyText::element).collect(Collectors.joining(",", "{", "}")));
        } else if (value instanceof String text) {
            text(text);
        } else {
            out.write(value.toString().getBytes(UTF_8));
        }
    }

    private static String element(Object value) {
        return '"' + value.toString().replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }

    private void text(String text) throws IOException {
        out.write(text.replace("\\", "\\\\")
                .replace("\t", "\\t")
                .replace("\n", "\\n")
                .replace("\r", "\\r")
                .getBytes(UTF_8));
    }

    private void bytes(byte[] bytes) throws IOException {
        out.write(HEX_PREFIX);
        for (int from = 0; from < bytes.length; from += BYTES_AT_ONCE) {
            int to = Math.min(from + BYTES_AT_ONCE, bytes.length);
            out.write(HexFormat.of().formatHex(bytes, from, to).getBytes(UTF_8));
        }
    }
}
