package dev.routebook.application;

import java.util.UUID;
import java.util.function.IntPredicate;

/**
 * Who changes which route, and on what condition.
 *
 * @param basedOn accepts the revisions that the caller is prepared to change
 */
public record Edit(UUID routeId, IntPredicate basedOn, String actor) {}
