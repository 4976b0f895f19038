package dev.routebook.application.port;

import dev.routebook.application.model.details.TrackingLink;
import dev.routebook.domain.order.OrderAddress;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

/** Reads the recipients' links that haven't expired. They go with their plan. */
public interface TrackingLinkStore {
    Optional<TrackingLink> find(byte[] digest, Instant now);

    /** The oldest first. */
    List<TrackingLink> of(OrderAddress order, Instant now);

    /** The plan's orders that have at least so many. */
    Set<Integer> ordersWith(int least, UUID planId, Instant now);
}
