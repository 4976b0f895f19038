package dev.routebook.application.model.search;

import dev.routebook.application.call.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * An analyst's conditions on a route. One whose cost isn't known meets neither bound.
 *
 * @param late whether it misses a hard or a soft window, as planned or as driven
 * @param area has a stop of it
 */
public record Analysis(
        @Nullable Double minCost,
        @Nullable Double maxCost,
        @Nullable Boolean late,
        @Nullable Area area) {
    public static final Analysis NONE = new Analysis(null, null, null, null);

    public Analysis {
        if (minCost != null && maxCost != null && minCost > maxCost) {
            throw Refusal.invalid("minCost is more than maxCost.");
        }
    }
}
