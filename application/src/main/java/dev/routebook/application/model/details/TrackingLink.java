package dev.routebook.application.model.details;

import dev.routebook.application.call.Caller;
import dev.routebook.domain.order.OrderKey;
import java.time.Instant;
import java.util.UUID;

/**
 * Lets a recipient see how one order stands, until it expires or is revoked.
 *
 * @param planId the plan that it was made in, or the one that has taken the place of that
 * @param isRemoved whether a restore has taken its order out of the plan
 */
public record TrackingLink(UUID id, UUID planId, OrderKey order, boolean isRemoved, Instant expireTime, String actor) {
    public Caller holder() {
        return Caller.recipient("link-" + id, new Caller.Tracked(planId, order.shipmentIndex(), isRemoved));
    }
}
