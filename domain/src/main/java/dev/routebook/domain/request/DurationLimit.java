package dev.routebook.domain.request;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** A hard limit on a duration, and the price of passing two soft ones. */
public record DurationLimit(
        @Nullable Duration maxDuration,
        @Nullable Duration softMaxDuration,
        double costPerHourAfterSoftMax,
        @Nullable Duration quadraticSoftMaxDuration,
        double costPerSquareHourAfterQuadraticSoftMax) {

    public static final DurationLimit NONE = new DurationLimit(null, null, 0, null, 0);
}
