package dev.routebook.application.model;

import dev.routebook.application.call.Refusal;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A user's own name for a plan or a lone route, which nothing else in its fleet has.
 *
 * @param digest of the content that was stored under it
 */
public record ExternalId(String name, String digest) {
    public static final int MAX_LENGTH = 512;

    /** What has one. */
    public record Holder(UUID id, boolean isPlan, ExternalId externalId) {
        public boolean has(ExternalId other, boolean asPlan) {
            return isPlan == asPlan && externalId.equals(other);
        }

        public Refusal taken() {
            return Refusal.conflict(
                    Refusal.Clash.EXTERNAL_ID_TAKEN,
                    (isPlan ? "Plan " : "Route ") + id
                            + " has that externalId in this fleet already, with other content. Nothing was changed. Use another externalId"
                            + (isPlan
                                    ? ", or replace that plan with supersedes=" + id + "."
                                    : ", or delete that route."));
        }
    }

    public ExternalId {
        if (name.isEmpty() || name.codePointCount(0, name.length()) > MAX_LENGTH) {
            throw Refusal.invalid("externalId must have 1 to " + MAX_LENGTH + " characters.");
        }
    }

    public static @Nullable String nameOf(@Nullable ExternalId id) {
        return id == null ? null : id.name;
    }
}
