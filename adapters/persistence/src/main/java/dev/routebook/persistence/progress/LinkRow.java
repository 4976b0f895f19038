package dev.routebook.persistence.progress;

import dev.routebook.application.progress.Link;
import dev.routebook.persistence.column.StoredText;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;

@Entity
@Table(name = "driver_link")
@SuppressWarnings("NullAway.Init")
public class LinkRow {

    @Id
    UUID id;

    UUID routeId;
    byte[] tokenDigest;
    Instant expireTime;
    String actor;

    Link toLink() {
        return new Link(id, routeId, expireTime, StoredText.unescape(actor));
    }
}
