package dev.routebook.application.search;

import dev.routebook.domain.route.Metrics;

/**
 * What some used routes add up to.
 *
 * @param skippedShipmentCount the orders that those routes' plans leave undone, and that their cost doesn't show
 */
public record Group(
        String key, long routeCount, long visitCount, Metrics metrics, double totalCost, long skippedShipmentCount) {
    public Group(String key, long routeCount, long visitCount, Metrics metrics, double totalCost) {
        this(key, routeCount, visitCount, metrics, totalCost, 0);
    }
}
