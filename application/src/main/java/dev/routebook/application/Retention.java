package dev.routebook.application;

import static java.util.Objects.requireNonNullElse;

import dev.routebook.application.event.EventLog;
import dev.routebook.application.store.Expiry;
import dev.routebook.application.store.IdempotencyKey;
import dev.routebook.application.telemetry.Telemetry;
import dev.routebook.application.telemetry.Telemetry.UseCase;
import dev.routebook.domain.route.Spans;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** Deletes what has been kept long enough. */
public final class Retention {
    private static final Duration EVENT_LIFETIME = Duration.ofDays(7);

    private final Expiry expiry;
    private final EventLog events;
    private final @Nullable Duration keepFor;
    private final Clock clock;
    private final Telemetry telemetry;

    /** @param keepFor {@code null} to keep plans and routes for ever */
    public Retention(Expiry expiry, EventLog events, @Nullable Duration keepFor, Clock clock, Telemetry telemetry) {
        this.expiry = expiry;
        this.events = events;
        this.keepFor = keepFor;
        this.clock = clock;
        this.telemetry = telemetry;
    }

    /** Returns how many plans and lone routes it deleted. */
    public long sweep() {
        return telemetry.time(UseCase.EXPIRE, () -> {
            Instant now = clock.instant();
            inBatches(expiry::deleteKeysUsedBefore, now.minus(IdempotencyKey.LIFETIME));
            inBatches(
                    events::deleteBefore,
                    now.minus(Spans.min(EVENT_LIFETIME, requireNonNullElse(keepFor, EVENT_LIFETIME))));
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
