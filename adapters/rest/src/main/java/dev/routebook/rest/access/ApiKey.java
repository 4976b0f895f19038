package dev.routebook.rest.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.Base64;
import java.util.HexFormat;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** A configured key. Only its digest is held, so nothing can print the key. */
final class ApiKey {
    private static final String HMAC = "HmacSHA256";
    private static final int NAME_BYTES = 4;

    private final byte[] digest;
    private final Role role;

    ApiKey(String secret, Role role) {
        this.digest = digest(secret);
        this.role = role;
    }

    /** Digests have one length, so comparing them hides the key's length too. */
    static byte[] digest(String secret) {
        try {
            return MessageDigest.getInstance("SHA-256").digest(secret.getBytes(UTF_8));
        } catch (GeneralSecurityException everyJdkHasIt) {
            throw new IllegalStateException(everyJdkHasIt);
        }
    }

    Role role() {
        return role;
    }

    /** The same on every replica, wherever the key stands in its list. */
    String name() {
        return "key-" + HexFormat.of().formatHex(digest, 0, NAME_BYTES);
    }

    boolean hasDigest(byte[] offered) {
        return MessageDigest.isEqual(digest, offered);
    }

    String sign(String text) {
        try {
            Mac mac = Mac.getInstance(HMAC);
            mac.init(new SecretKeySpec(digest, HMAC));
            return Base64.getUrlEncoder().withoutPadding().encodeToString(mac.doFinal(text.getBytes(UTF_8)));
        } catch (GeneralSecurityException everyJdkHasIt) {
            throw new IllegalStateException(everyJdkHasIt);
        }
    }

    boolean signed(String text, String signature) {
        return MessageDigest.isEqual(sign(text).getBytes(UTF_8), signature.getBytes(UTF_8));
    }
}
