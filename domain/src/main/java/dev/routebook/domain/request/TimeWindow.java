package dev.routebook.domain.request;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** When an event must take place, and what it costs to miss the preferred part of that time. */
public record TimeWindow(
        @Nullable Instant startTime,
        @Nullable Instant endTime,
        @Nullable Instant softStartTime,
        @Nullable Instant softEndTime,
        double costPerHourBeforeSoftStartTime,
        double costPerHourAfterSoftEndTime) {}
