package dev.routebook.application;

import dev.routebook.application.store.Expiry;
import dev.routebook.application.store.IdempotencyKey;
import dev.routebook.application.telemetry.Telemetry;
import dev.routebook.application.telemetry.Telemetry.UseCase;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** Deletes what has been kept long enough. */
public final class Retention {
    private final Expiry expiry;
    private final @Nullable Duration keepFor;
    private final Clock clock;
    private final Telemetry telemetry;

    /** @param keepFor {@code null} to keep plans and routes for ever */
    public Retention(Expiry expiry, @Nullable Duration keepFor, Clock clock, Telemetry telemetry) {
        this.expiry = expiry;
        this.keepFor = keepFor;
        this.clock = clock;
        this.telemetry = telemetry;
    }

    /** Returns how many plans and lone routes it deleted. */
    public long sweep() {
        return telemetry.time(UseCase.EXPIRE, () -> {
            Instant now = clock.instant();
            inBatches(expiry::deleteKeysUsedBefore, now.minus(IdempotencyKey.LIFETIME));
            return keepFor == null ? 0L : inBatches(expiry::deleteStoredBefore, now.minus(keepFor));
        });
    }

    private static long inBatches(ToIntFunction<Instant> deleteBatch, Instant cutoff) {
        long total = 0;
        for (int deleted = deleteBatch.applyAsInt(cutoff); deleted > 0; deleted = deleteBatch.applyAsInt(cutoff)) {
            total += deleted;
        }
        return total;
    }
}
