package dev.routebook.application.model.details;

import dev.routebook.domain.details.Requirement;
import dev.routebook.domain.order.OrderKey;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.VisitKey;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A picture that was taken at a stop.
 *
 * @param addedIn see {@link OrderKey}
 * @param digest of its bytes, which tells a retry from another picture
 * @param isExpired whether retention has removed its bytes. That it was taken stays known
 */
public record Attachment(
        UUID routeId,
        String id,
        VisitKey stop,
        int addedIn,
        Kind kind,
        String mediaType,
        int size,
        String digest,
        Instant createTime,
        String actor,
        boolean isExpired) {
    public static final int MOST_BYTES = 5 << 20;
    public static final int MOST_PER_STOP = 10;

    public enum Kind {
        PHOTO,
        SIGNATURE
    }

    public boolean isOfOrderIn(@Nullable Request request) {
        return new OrderKey(stop.shipmentIndex(), addedIn).isIn(request);
    }

    public Requirement meets() {
        return Requirement.valueOf(kind.name());
    }
}
