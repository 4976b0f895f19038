package dev.routebook.rest;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.routebook.formats.export.ExportFormat;
import dev.routebook.formats.export.Exportable;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.net.URLEncoder;
import java.text.Normalizer;
import java.util.Locale;
import java.util.stream.Collectors;

/** Answers with an export, as a file to save. */
final class Downloads {
    private static final int MAX_NAME_LENGTH = 80;

    private Downloads() {}

    static Response of(ExportFormat format, Exportable subject) {
        StreamingOutput file = out -> format.write(subject, out);
        return Response.ok(file, format.mediaType())
                .header(
                        HttpHeaders.CONTENT_DISPOSITION,
                        disposition(subject.name(), subject.isRoute() ? "route" : "plan", extension(format)))
                .build();
    }

    /** The file's name keeps only letters and digits, so that a label can't reach a header or a path as anything else. */
    private static String disposition(String name, String fallback, String extension) {
        String words = hyphenate(
                name.codePoints()
                        .limit(MAX_NAME_LENGTH)
                        .mapToObj(Character::toString)
                        .collect(Collectors.joining()),
                "[^\\p{L}\\p{M}\\p{N}]+",
                fallback);
        String ascii = hyphenate(
                Normalizer.normalize(words, Normalizer.Form.NFKD).replaceAll("\\p{M}", ""), "[^A-Za-z0-9]+", fallback);
        String header = "attachment; filename=\"" + ascii + "." + extension + "\"";
        return ascii.equals(words)
                ? header
                : header + "; filename*=UTF-8''" + URLEncoder.encode(words, UTF_8) + "." + extension;
    }

    private static String hyphenate(String text, String unsafe, String fallback) {
        String safe = text.replaceAll(unsafe, "-").replaceAll("^-|-$", "");
        return safe.isEmpty() ? fallback : safe;
    }

    private static String extension(ExportFormat format) {
        return format.name().toLowerCase(Locale.ROOT);
    }
}
