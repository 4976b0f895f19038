package dev.routebook.domain.request;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The breaks that a driver must take, in order, and how long the driver may go without one. */
public record BreakRule(List<BreakRequest> breakRequests, List<FrequencyConstraint> frequencyConstraints) {
    public static final BreakRule NONE = new BreakRule(List.of(), List.of());

    public record BreakRequest(
            @Nullable Instant earliestStartTime, @Nullable Instant latestStartTime, Duration minDuration) {}

    public record FrequencyConstraint(
            Duration minBreakDuration, @Nullable Duration maxInterBreakDuration) {}
}
