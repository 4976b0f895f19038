package dev.routebook.domain.travel;

import java.util.Map;
import java.util.Optional;

/**
 * What the router has said so far.
 *
 * @param answers empty for a trip that it knows no way for
 */
public record Roads(boolean hasRouter, Map<Trip, Optional<Road>> answers) {
    public static final Roads NO_ROUTER = new Roads(false, Map.of());

    Optional<Road> of(Trip trip) {
        return answers.getOrDefault(trip, Optional.empty());
    }
}
