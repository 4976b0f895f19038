package dev.routebook.application.port;

import dev.routebook.application.model.details.Attachment;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** Reads the pictures of plans and routes that have been found, the earliest first. */
public interface AttachmentStore {
    Optional<Attachment> find(UUID routeId, String id);

    List<Attachment> onRoute(UUID routeId);

    /** On any of the plan's routes, of any order that has had one of those indices. */
    List<Attachment> ofOrders(UUID planId, Collection<Integer> orders);

    /** Holds no connection while it writes, and little of the picture. */
    void copy(Attachment attachment, OutputStream out) throws IOException;

    /** Removes the bytes of a batch of those that were stored before then, and returns how many. */
    int expireBefore(Instant cutoff);
}
