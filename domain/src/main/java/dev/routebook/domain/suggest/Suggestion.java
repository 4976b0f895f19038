package dev.routebook.domain.suggest;

/**
 * A harmless place.
 *
 * @param sunkCost what the day has added to the cost of the routes that it touches, or saved. Storing them takes that
 *     in, but it is owed wherever the shipment goes, and so doesn't rank the places
 */
public record Suggestion(Trial trial, double sunkCost) {
    /** What the plan's total cost does. */
    public double costChange() {
        return trial.costChange() + sunkCost;
    }
}
