package dev.routebook.application.model.day;

import static java.util.Objects.requireNonNullElse;

import dev.routebook.application.call.Refusal;
import dev.routebook.domain.route.Spans;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

/**
 * How long a new link works.
 *
 * @param asked {@code null} for as long as is usual
 */
public record LinkLife(@Nullable Instant asked, Instant now) {
    private static final Duration LONGEST = Duration.ofDays(30);

    public LinkLife {
        if (asked != null && (!asked.isAfter(now) || asked.isAfter(now.plus(LONGEST)))) {
            throw Refusal.invalid("expireTime must lie within the next 30 days.");
        }
    }

    /** Unless a time was asked for, so long after the end of what it is about, or after now if that is later. */
    public Instant endsAfter(@Nullable Instant end, Duration grace) {
        return requireNonNullElse(
                        asked,
                        Spans.min(
                                now.plus(LONGEST),
                                Spans.max(now, requireNonNullElse(end, now)).plus(grace)))
                .truncatedTo(ChronoUnit.MILLIS);
    }
}
