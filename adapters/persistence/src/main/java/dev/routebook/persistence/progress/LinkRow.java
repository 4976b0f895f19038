package dev.routebook.persistence.progress;

import dev.routebook.application.model.day.Link;
import dev.routebook.persistence.column.StoredText;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "driver_link")
@SuppressWarnings("NullAway.Init")
public class LinkRow {

    @Id
    UUID id;

    UUID routeId;

    /** The plan that it leads into, or for a lone route the route. */
    UUID planId;

    @Nullable
    Instant dueTime;

    byte[] tokenDigest;
    Instant expireTime;
    String actor;

    @Nullable
    Instant useTime;

    static LinkRow of(Link link, byte[] digest, UUID planId, @Nullable Instant dueTime) {
        LinkRow row = new LinkRow();
        row.planId = planId;
        row.dueTime = dueTime;
        row.id = link.id();
        row.routeId = link.routeId();
        row.tokenDigest = digest;
        row.expireTime = link.expireTime();
        row.actor = StoredText.escape(link.actor());
        return row;
    }

    Link toLink() {
        return new Link(id, routeId, expireTime, StoredText.unescape(actor), useTime);
    }
}
