package dev.routebook.application.event;

import dev.routebook.domain.route.Opaque;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * An event that has its place in the feed.
 *
 * @param type as {@link EventType#text} spells it, or as a later release does
 * @param json the whole CloudEvent
 */
public record Published(
        long position,
        UUID id,
        String type,
        Instant time,
        @Nullable UUID planId,
        Opaque json) {

    public Cursor cursor() {
        return Cursor.after(position, id);
    }
}
