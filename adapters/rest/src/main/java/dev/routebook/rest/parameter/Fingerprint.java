package dev.routebook.rest.parameter;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.routebook.application.Submission;
import dev.routebook.application.store.Labels;
import dev.routebook.domain.route.Opaque;
import dev.routebook.domain.route.Route;
import dev.routebook.formats.json.JsonWriter;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.stream.Stream;

/**
 * Digests what a write would store, not the bytes that carried it: a retried multipart upload has a new boundary, and
 * is still the same write.
 */
public final class Fingerprint {
    private Fingerprint() {}

    public static String of(Submission submission, Labels labels) {
        Opaque request = submission.requestJson();
        return digest("plan", labels, out -> {
            JsonWriter.WHOLE.write(submission.plan(), out);
            out.write(request == null ? new byte[0] : request.bytes());
        });
    }

    public static String of(Route route, Labels labels) {
        return digest("route", labels, out -> JsonWriter.WHOLE.write(route, out));
    }

    private static String digest(String kind, Labels labels, StreamingOutput content) {
        try (DigestOutputStream out =
                new DigestOutputStream(OutputStream.nullOutputStream(), MessageDigest.getInstance("SHA-256"))) {
            for (String text : Stream.concat(
                            Stream.of(kind, labels.name()),
                            labels.tags().stream().sorted())
                    .toList()) {
                out.write((text.length() + ":" + text).getBytes(UTF_8));
            }
            content.write(out);
            return HexFormat.of().formatHex(out.getMessageDigest().digest());
        } catch (IOException | NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
