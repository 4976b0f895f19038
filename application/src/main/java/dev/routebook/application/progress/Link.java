package dev.routebook.application.progress;

import java.time.Instant;
import java.util.UUID;

/** Lets its holder see one route's stops and report on them, until it expires or is revoked. */
public record Link(UUID id, UUID routeId, Instant expireTime, String actor) {

    /** What every link's token begins with, so that it can be told from a key without a look-up. */
    public static final String TOKEN_PREFIX = "routebook-link.";

    public Reporter holder() {
        return new Reporter(routeId, "link-" + id, false);
    }
}
