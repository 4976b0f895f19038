package dev.routebook.rest.change;

import dev.routebook.application.Submission;
import dev.routebook.application.store.IdempotencyKey;
import dev.routebook.application.store.Labels;
import dev.routebook.application.store.Standing;
import dev.routebook.domain.route.Route;
import dev.routebook.formats.input.Bytes;
import dev.routebook.formats.json.JsonWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * Digests what a write would store, not the bytes that carried it: a retried multipart upload has a new boundary, and
 * is still the same write. It does so twice, since the keys that the first release stored have only the digest of the
 * text.
 */
public final class Fingerprint {
    private final MessageDigest written = JsonDigest.sha256();
    private final MessageDigest meant = JsonDigest.sha256();

    private Fingerprint(String kind, Labels labels) {
        Stream.concat(Stream.of(kind, labels.name()), labels.tags().stream().sorted())
                .forEach(text -> {
                    JsonDigest.text(text, written);
                    JsonDigest.text(text, meant);
                });
    }

    public static IdempotencyKey of(
            String key, Submission submission, Labels labels, Standing standing, boolean schedules) throws IOException {
        Fingerprint print = new Fingerprint(
                (schedules ? "order" : "plan")
                        + (standing.equals(Standing.ACTIVE)
                                ? ""
                                : " " + standing.status() + " " + standing.supersedes()),
                labels);
        JsonWriter.WHOLE.write(
                submission.plan(), new DigestOutputStream(OutputStream.nullOutputStream(), print.written));
        for (Route route : submission.plan().routes()) {
            JsonDigest.update(print.meant, JsonWriter.WHOLE.toBytes(route));
        }
        JsonDigest.text("frame", print.meant);
        JsonDigest.update(print.meant, JsonWriter.WHOLE.frame(submission.plan()));
        if (submission.requestJson() != null) {
            print.add(submission.requestJson().bytes());
        }
        return print.toKey(key);
    }

    public static IdempotencyKey of(String key, Route route, Labels labels) throws IOException {
        Fingerprint print = new Fingerprint("route", labels);
        print.add(JsonWriter.WHOLE.toBytes(route));
        return print.toKey(key);
    }

    public static IdempotencyKey ofEdit(String key, UUID planId, Bytes json) throws IOException {
        Fingerprint print = new Fingerprint("edit of " + planId, new Labels("", List.of()));
        print.add(Arrays.copyOfRange(json.array(), json.start(), json.end()));
        return print.toKey(key);
    }

    private void add(byte[] json) throws IOException {
        written.update(json);
        JsonDigest.update(meant, json);
    }

    private IdempotencyKey toKey(String key) {
        return new IdempotencyKey(
                key, HexFormat.of().formatHex(written.digest()), HexFormat.of().formatHex(meant.digest()));
    }
}
