package dev.routebook.domain.suggest;

import org.jspecify.annotations.Nullable;

/**
 * A harmless place. Without prices, it has none of these figures.
 *
 * @param costChange what the plan's total cost does
 * @param sunkCost what the day has added to the cost of the routes that it touches, or saved. Storing them takes that
 *     in, but it is owed wherever the shipment goes, and so doesn't rank the places
 * @param repricedBy see {@link Costing#repricing}
 */
public record Suggestion(
        TrialResult trial,
        @Nullable Double costChange,
        @Nullable Double sunkCost,
        @Nullable Double repricedBy,
        int brokenPromiseCount) {
    public Suggestion breaking(int promises) {
        return new Suggestion(trial, costChange, sunkCost, repricedBy, promises);
    }
}
