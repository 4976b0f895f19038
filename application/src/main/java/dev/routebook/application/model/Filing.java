package dev.routebook.application.model;

import static java.util.Objects.requireNonNullElse;

import dev.routebook.application.call.Fleet;
import dev.routebook.application.call.Refusal;
import java.time.ZoneId;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** All that can change about a plan without a revision. A lone route has no name, and is always active. */
public record Filing(
        String name,
        List<String> tags,
        Status status,
        @Nullable UUID supersededBy,
        Fleet fleet,
        ZoneId timeZone,
        @Nullable ExternalId externalId) {
    private static final int MAX_TAGS = 32;
    private static final int MAX_LENGTH = 256;

    public Filing {
        tags = tags.stream().distinct().toList();
        if (tags.size() > MAX_TAGS) {
            throw Refusal.invalid("There are " + tags.size() + " values of tag; at most " + MAX_TAGS + " are allowed.");
        }
        if (tags.stream().anyMatch(tag -> tag.isEmpty() || !fits(tag))) {
            throw Refusal.invalid("Each tag must have 1 to " + MAX_LENGTH + " characters.");
        }
        if (!fits(name)) {
            throw Refusal.invalid("The name may have at most " + MAX_LENGTH + " characters.");
        }
    }

    public static Filing ofLoneRoute(List<String> tags, Fleet fleet, ZoneId timeZone, @Nullable ExternalId externalId) {
        return new Filing("", tags, Status.ACTIVE, null, fleet, timeZone, externalId);
    }

    /** What is {@code null} stays as it is. */
    public Filing movedTo(@Nullable Fleet otherFleet, @Nullable ZoneId otherZone) {
        return new Filing(
                name,
                tags,
                status,
                supersededBy,
                requireNonNullElse(otherFleet, fleet),
                requireNonNullElse(otherZone, timeZone),
                externalId);
    }

    public Filing withoutExternalId() {
        return new Filing(name, tags, status, supersededBy, fleet, timeZone, null);
    }

    public Filing named(String other) {
        return new Filing(other, tags, status, supersededBy, fleet, timeZone, externalId);
    }

    public Filing tagged(List<String> others) {
        return new Filing(name, others, status, supersededBy, fleet, timeZone, externalId);
    }

    public Filing with(Status other, @Nullable UUID successor) {
        return new Filing(name, tags, other, successor, fleet, timeZone, externalId);
    }

    /** If it has no name, as much of this one as fits. */
    public Filing orNamed(String fallback) {
        return !name.isEmpty()
                ? this
                : named(fits(fallback) ? fallback : fallback.substring(0, fallback.offsetByCodePoints(0, MAX_LENGTH)));
    }

    public Filing orTaggedAs(Filing other) {
        return tags.isEmpty() ? tagged(other.tags) : this;
    }

    private static boolean fits(String text) {
        return text.codePointCount(0, text.length()) <= MAX_LENGTH;
    }
}
