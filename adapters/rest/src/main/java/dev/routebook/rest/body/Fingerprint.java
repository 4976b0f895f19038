package dev.routebook.rest.body;

import dev.routebook.application.model.IdempotencyKey;
import dev.routebook.application.model.Submission;
import dev.routebook.domain.plan.VroomOriginal;
import dev.routebook.domain.route.Opaque;
import dev.routebook.domain.route.Route;
import dev.routebook.formats.input.Bytes;
import dev.routebook.formats.json.JsonWriter;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;

/** Digests what a write would store, not the bytes that carried it: a retried multipart upload has a new boundary, and is still the same write. */
public final class Fingerprint {
    private Fingerprint() {}

    /** @param kind all else that makes it another write */
    public static IdempotencyKey of(String key, String kind, String name, List<String> tags, Submission sent) {
        MessageDigest meant = begun(kind, name, tags);
        sent.plan().routes().forEach(route -> JsonDigest.update(meant, JsonWriter.MARKED.toBytes(route)));
        JsonDigest.text("frame", meant);
        JsonDigest.update(meant, JsonWriter.MARKED.frame(sent.plan()));
        Optional<byte[]> request = Optional.ofNullable(sent.requestJson()).map(Opaque::bytes);
        request.ifPresent(json -> JsonDigest.update(meant, json));
        Optional.ofNullable(sent.vroom())
                .map(VroomOriginal::input)
                .ifPresent(input -> JsonDigest.update(meant, input.bytes()));
        sent.details()
                .forEach(row ->
                        JsonDigest.text(row.shipmentIndex() + " " + row.shipmentLabel() + " " + row.says(), meant));
        return new IdempotencyKey(key, hex(meant), () -> {
            MessageDigest written = begun(kind, name, tags);
            written.update(JsonWriter.MARKED.toBytes(sent.plan()));
            request.ifPresent(written::update);
            return hex(written);
        });
    }

    public static IdempotencyKey of(String key, String kind, List<String> tags, Route route) {
        return of(key, kind, tags, JsonWriter.MARKED.toBytes(route));
    }

    public static IdempotencyKey ofEdit(String key, UUID planId, Bytes json) {
        return of(key, "edit of " + planId, List.of(), Arrays.copyOfRange(json.array(), json.start(), json.end()));
    }

    private static IdempotencyKey of(String key, String kind, List<String> tags, byte[] json) {
        MessageDigest meant = begun(kind, "", tags);
        JsonDigest.update(meant, json);
        return new IdempotencyKey(key, hex(meant), () -> hex(DigestUtils.updateDigest(begun(kind, "", tags), json)));
    }

    private static MessageDigest begun(String kind, String name, List<String> tags) {
        MessageDigest digest = DigestUtils.getSha256Digest();
        Stream.concat(Stream.of(kind, name), tags.stream().distinct().sorted())
                .forEach(text -> JsonDigest.text(text, digest));
        return digest;
    }

    private static String hex(MessageDigest digest) {
        return HexFormat.of().formatHex(digest.digest());
    }
}
