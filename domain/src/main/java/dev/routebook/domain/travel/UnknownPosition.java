package dev.routebook.domain.travel;

/** A leg must be estimated, and one of its ends is nowhere on the map. */
public final class UnknownPosition extends RuntimeException {
    UnknownPosition(String subject) {
        super(
                subject
                        + " has no known position, so the travel there can't be worked out. Give it coordinates in the request.",
                null,
                false,
                false);
    }
}
