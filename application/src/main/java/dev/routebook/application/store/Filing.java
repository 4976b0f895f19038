package dev.routebook.application.store;

import org.jspecify.annotations.Nullable;

/** How something new is to be stored: under which labels, by whom, and whether it may be a retry. */
public record Filing(Labels labels, String actor, @Nullable IdempotencyKey key, Standing standing) {
    public Filing(Labels labels, String actor, @Nullable IdempotencyKey key) {
        this(labels, actor, key, Standing.ACTIVE);
    }
}
