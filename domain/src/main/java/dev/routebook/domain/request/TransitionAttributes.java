package dev.routebook.domain.request;

/** The price of going from a place with certain tags to another. */
public record TransitionAttributes(
        TagMatch source, TagMatch destination, double cost, double costPerKilometer, DistanceLimit distanceLimit) {
    /** Matches the places that have the tag or, if it is excluded, those that don't. */
    public record TagMatch(String tag, boolean excluded) {}
}
