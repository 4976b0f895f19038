package dev.routebook.domain.report;

import static java.util.Objects.requireNonNullElse;

import dev.routebook.domain.route.Spans;
import dev.routebook.domain.route.VisitKey;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A report as its sender gave it, before its stop has been looked for on the route.
 *
 * @param time {@code null} for now
 */
public record SentReport(
        @Nullable String id,
        DriverReport.Kind kind,
        @Nullable Instant time,
        @Nullable Integer shipmentIndex,
        @Nullable String shipmentLabel,
        @Nullable Boolean isPickup,
        DriverReport.@Nullable Outcome outcome,
        @Nullable Instant expectedTime,
        String note,
        Sender sender,
        Proof proof) {
    public SentReport(
            @Nullable String id,
            DriverReport.Kind kind,
            @Nullable Instant time,
            @Nullable Integer shipmentIndex,
            @Nullable String shipmentLabel,
            @Nullable Boolean isPickup,
            DriverReport.@Nullable Outcome outcome,
            @Nullable Instant expectedTime,
            String note,
            Sender sender) {
        this(id, kind, time, shipmentIndex, shipmentLabel, isPickup, outcome, expectedTime, note, sender, Proof.NONE);
    }

    public static final int MOST_AT_ONCE = 1_000;
    public static final int LONGEST_ID = 128;
    public static final int LONGEST_NOTE = 1_000;

    /** A clock that is ahead by no more than this is left as it is. */
    private static final Duration CLOCK_TOLERANCE = Duration.ofMinutes(1);

    /**
     * What its sender went by, as far as they say.
     *
     * @param routeId the route that they saw, which for a link may be one of a plan that has been superseded since
     * @param routeRevision the revision of it
     * @param clock their time as they sent it
     */
    public record Sender(
            @Nullable UUID routeId,
            @Nullable Integer routeRevision,
            @Nullable Instant clock) {
        public static final Sender UNKNOWN = new Sender(null, null, null);
    }

    public boolean names(int index, String label) {
        return shipmentIndex != null ? shipmentIndex == index : label.equals(shipmentLabel);
    }

    /** By how much its times are to be corrected. A slow clock can't be told from a slow queue. */
    public Duration clockAhead(Instant now) {
        Duration ahead = sender.clock == null ? Duration.ZERO : Spans.between(now, sender.clock);
        return ahead.compareTo(CLOCK_TOLERANCE) > 0 ? ahead : Duration.ZERO;
    }

    public DriverReport about(@Nullable VisitKey stop, int addedIn, Instant now, Duration clockAhead) {
        return new DriverReport(
                kind,
                time == null ? now : time.minus(clockAhead),
                stop,
                kind == DriverReport.Kind.DEPARTED ? requireNonNullElse(outcome, DriverReport.Outcome.SUCCEEDED) : null,
                expectedTime == null ? null : expectedTime.minus(clockAhead),
                note,
                addedIn,
                proof);
    }
}
