package dev.routebook.application.upkeep;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * How long things are kept. Each is {@code null} to keep them for ever, or as long as their plan.
 *
 * @param keepFor plans and routes
 * @param geometry the polylines and route tokens of Google's plans
 */
public record RetentionPeriod(
        @Nullable Duration keepFor,
        @Nullable Duration attachments,
        @Nullable Duration geometry) {}
