package dev.routebook.application.progress;

import java.util.UUID;

/**
 * Who reports on which route.
 *
 * @param seesPlan false for a driver with a link, whom a refusal tells nothing of other routes
 */
public record Reporter(UUID routeId, String actor, boolean seesPlan) {}
