package dev.routebook.application.progress;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** Keeps drivers' links, each under the digest of its token. They go with their route. */
public interface LinkStore {

    /** Also forgets the route's links that have expired. Empty if there is no such route. */
    Optional<Link> add(UUID routeId, byte[] digest, Instant expireTime, String actor);

    /** Those that haven't expired, the oldest first. */
    List<Link> of(UUID routeId, Instant now);

    Optional<Link> find(byte[] digest, Instant now);

    boolean revoke(UUID routeId, UUID id);
}
