package dev.routebook.application.port;

import dev.routebook.application.call.Fleet;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Finds what has grown old. */
public interface Expiry {
    /** @param name a plan's, or a lone route's vehicle label */
    record Idle(UUID id, boolean isPlan, Fleet fleet, String name) {}

    /** Some plans and lone routes whose end, last revision and last report all lie before then, in the order of their ids. */
    List<Idle> idleSince(Instant cutoff, @Nullable UUID after);

    /** Some of Google's plans and lone routes that were stored before then, and have had a revision since their geometry was last removed. In the order of their ids. */
    List<UUID> withGeometryFrom(Instant cutoff, @Nullable UUID after);
}
