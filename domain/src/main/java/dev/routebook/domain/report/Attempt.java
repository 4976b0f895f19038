package dev.routebook.domain.report;

import static java.util.Objects.requireNonNull;

import dev.routebook.domain.route.VisitKey;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One try at a stop, as it was reported. Its times are whole seconds.
 *
 * @param state {@code ARRIVED} until it has an outcome
 * @param outcomeTime when its outcome was first reported, or else its arrival. A second tap doesn't move it
 * @param departure for a skipped stop, when it was skipped
 */
public record Attempt(
        VisitKey stop,
        StopState state,
        @Nullable Instant arrival,
        @Nullable Instant departure,
        Instant outcomeTime,
        String note,
        Proof proof) {
    /** Whether the vehicle was there. */
    public boolean isCall() {
        return arrival != null || state != StopState.SKIPPED;
    }

    public Instant begin() {
        return arrival != null ? arrival : requireNonNull(departure);
    }

    /** That of its last tap, which a retry sets aside with the others. */
    public Instant end() {
        return departure != null && departure.isAfter(outcomeTime) ? departure : outcomeTime;
    }
}
