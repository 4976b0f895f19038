package dev.routebook.application.model.day;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.util.Base64;

/** The secret of a driver's or a recipient's link. It is shown once, and only its digest is stored. */
public record LinkToken(String text) {
    /** So that it can be told from a key without a look-up. */
    public static final String OF_DRIVER = "routebook-link.";

    public static final String OF_RECIPIENT = "routebook-track.";

    private static final int BYTES = 24;

    public static LinkToken random(String prefix, SecureRandom source) {
        byte[] secret = new byte[BYTES];
        source.nextBytes(secret);
        return new LinkToken(prefix + Base64.getUrlEncoder().withoutPadding().encodeToString(secret));
    }

    /** A token is random and long, so a plain digest can't be reversed. */
    public byte[] digest() {
        try {
            return MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8));
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
