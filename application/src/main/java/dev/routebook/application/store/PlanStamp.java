package dev.routebook.application.store;

import java.time.Instant;
import java.util.UUID;

/** Names one revision of a plan. The time tells apart two that have one number, as after a backup was restored. */
public record PlanStamp(UUID planId, int revision, Instant updateTime) {}
