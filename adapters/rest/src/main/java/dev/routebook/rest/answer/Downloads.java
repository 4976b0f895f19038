package dev.routebook.rest.answer;

import static jakarta.ws.rs.core.HttpHeaders.CONTENT_DISPOSITION;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.routebook.application.change.StoredPicture;
import dev.routebook.application.model.details.StoredDetails;
import dev.routebook.domain.details.Details;
import dev.routebook.domain.details.Slot;
import dev.routebook.formats.export.ExportFormat;
import dev.routebook.formats.export.Exportable;
import dev.routebook.formats.input.Memory;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.net.URLEncoder;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Answers with an export, as a file to save. */
public final class Downloads {
    private static final int MAX_NAME_LENGTH = 80;

    private Downloads() {}

    public static Response of(ExportFormat format, Exportable subject, Memory memory) {
        StreamingOutput file = format.of(subject, memory)::writeTo;
        return Response.ok(file, format.mediaType())
                .header(
                        CONTENT_DISPOSITION,
                        disposition(subject.name(), subject.isRoute() ? "route" : "plan", format.extension()))
                .build();
    }

    /** Its bytes were told by their first few, so a browser that opens it alone is kept from running anything in it. */
    public static Response of(StoredPicture picture) {
        return Response.ok(
                        (StreamingOutput) picture::copyTo, picture.attachment().mediaType())
                .header(HttpHeaders.CONTENT_LENGTH, picture.attachment().size())
                .header(HttpHeaders.CACHE_CONTROL, "no-store")
                .header("Content-Security-Policy", "sandbox; default-src 'none'")
                .build();
    }

    public static Exportable.People people(Map<Integer, StoredDetails> stored) {
        Map<Integer, Details> details = new HashMap<>();
        Map<Integer, Slot> slots = new HashMap<>();
        stored.forEach((index, it) -> {
            details.put(index, it.details());
            Optional.ofNullable(it.slot()).ifPresent(slot -> slots.put(index, slot));
        });
        return new Exportable.People(details, slots);
    }

    /** The file's name keeps only letters and digits, so that a label can't reach a header or a path as anything else. */
    private static String disposition(String name, String fallback, String extension) {
        int length = Math.min(MAX_NAME_LENGTH, name.codePointCount(0, name.length()));
        String start = name.substring(0, name.offsetByCodePoints(0, length));
        String words = hyphenate(start, "[^\\p{L}\\p{M}\\p{N}]+", fallback);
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
}
