package dev.routebook.domain.account;

import dev.routebook.domain.report.StopState;
import dev.routebook.domain.route.VisitKey;
import java.time.Duration;
import java.time.Instant;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/**
 * How one stop came to be when it was.
 *
 * @param plannedTime when it was to begin by the first revision that had it on a route
 * @param time when it began or is expected to; {@code null} if it isn't made
 * @param shifts by how much each effect moved it. They add up from the one time to the other
 * @param penalty what its order costs for being left unfinished, on that order's last stop
 */
public record StopAccount(
        VisitKey key,
        String shipmentLabel,
        StopState state,
        Instant plannedTime,
        @Nullable Instant time,
        SortedMap<Effect, Duration> shifts,
        Span visit,
        Span travel,
        double penalty) {

    /** @param actual {@code null} unless both its ends were reported */
    public record Span(Duration planned, @Nullable Duration actual) {}
}
