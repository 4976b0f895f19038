package dev.routebook.application.store;

import java.time.Instant;

/** Deletes what has grown old. Replicas may call it at the same time. */
public interface Expiry {
    /** Deletes a batch of the plans and lone routes that were stored before then, and returns how many. */
    int deleteStoredBefore(Instant cutoff);

    /** Deletes a batch of the idempotency keys that were first used before then, and returns how many. */
    int deleteKeysUsedBefore(Instant cutoff);
}
