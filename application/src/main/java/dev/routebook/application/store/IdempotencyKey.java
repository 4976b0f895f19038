package dev.routebook.application.store;

import dev.routebook.application.refusal.Refusal;
import java.time.Duration;
import java.util.regex.Pattern;

/**
 * A caller's name for one write, which makes repeating it safe.
 *
 * @param fingerprint of what the write stores, to tell a retry from a key that is used again
 */
public record IdempotencyKey(String value, String fingerprint) {
    public static final Duration LIFETIME = Duration.ofDays(7);

    private static final Pattern ALLOWED = Pattern.compile("[ -~]{1,256}");

    public IdempotencyKey {
        if (!ALLOWED.matcher(value).matches()) {
            throw Refusal.invalid("The Idempotency-Key must have 1 to 256 printable ASCII characters. A UUID will do.");
        }
    }
}
