package dev.routebook.application.port;

import dev.routebook.application.call.Fleet;
import dev.routebook.application.model.day.Link;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Reads the drivers' links that haven't expired. They go with their route. */
public interface LinkStore {
    /** The oldest first. */
    List<Link> of(UUID routeId, Instant now);

    boolean anyIn(UUID planId, Instant now);

    Optional<Found> find(byte[] digest, Instant now);

    void noteUse(UUID linkId, Instant now);

    /** Those of superseded plans' routes that lead into this plan. */
    List<Link> inheritedBy(UUID planId, Instant now);

    /**
     * @param fleet that of its route
     * @param successor the plan that it leads into, if that has taken the place of its route's own
     */
    record Found(Link link, Fleet fleet, @Nullable UUID successor) {}
}
