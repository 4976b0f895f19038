package dev.routebook.domain.request;

import org.jspecify.annotations.Nullable;

/** A hard limit on a distance, and the prices on each side of a soft one. */
public record DistanceLimit(
        @Nullable Long maxMeters,
        @Nullable Long softMaxMeters,
        double costPerKilometerBelowSoftMax,
        double costPerKilometerAboveSoftMax) {

    public static final DistanceLimit NONE = new DistanceLimit(null, null, 0, 0);
}
