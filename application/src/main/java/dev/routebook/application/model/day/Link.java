package dev.routebook.application.model.day;

import dev.routebook.application.call.Caller;
import dev.routebook.application.call.Fleet;
import dev.routebook.application.model.Ids;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Lets its holder see one route's stops and report on them, until it expires or is revoked.
 *
 * @param useTime about when it was last used
 */
public record Link(
        UUID id,
        UUID routeId,
        Instant expireTime,
        String actor,
        @Nullable Instant useTime) {
    private static final String ACTOR_PREFIX = "link-";

    public Link(UUID id, UUID routeId, Instant expireTime, String actor) {
        this(id, routeId, expireTime, actor, null);
    }

    public Instant createTime() {
        return Ids.timeOf(id);
    }

    /** Whether a history's actor is the holder of a link. */
    public static boolean isHolder(String actor) {
        return actor.startsWith(ACTOR_PREFIX);
    }

    public Caller holder(Fleet fleet, @Nullable UUID successor) {
        return Caller.driver(ACTOR_PREFIX + id, fleet, new Caller.Linked(routeId, successor));
    }
}
