package dev.routebook.application.store;

import dev.routebook.application.refusal.Refusal;
import java.time.Duration;
import java.util.regex.Pattern;

/**
 * A caller's name for one write, which makes repeating it safe.
 *
 * @param fingerprint of what the write stores as it is written, to tell a retry from a key that is used again
 * @param meaning the same, but whatever the order of its keys and its spacing. The first release stored none
 */
public record IdempotencyKey(String value, String fingerprint, String meaning) {
    public static final Duration LIFETIME = Duration.ofDays(7);

    private static final Pattern ALLOWED = Pattern.compile("[ -~]{1,256}");

    public IdempotencyKey {
        if (!ALLOWED.matcher(value).matches()) {
            throw Refusal.invalid("The Idempotency-Key must have 1 to 256 printable ASCII characters. A UUID will do.");
        }
    }

    public IdempotencyKey(String value, String fingerprint) {
        this(value, fingerprint, fingerprint);
    }
}
