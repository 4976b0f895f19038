package dev.routebook.domain.day;

import java.util.UUID;

/**
 * Where an order that was carried over goes on.
 *
 * @param isCancelled whether it has been cancelled there, so that nobody will serve it a second time
 */
public record Sequel(UUID planId, boolean isCancelled) {}
