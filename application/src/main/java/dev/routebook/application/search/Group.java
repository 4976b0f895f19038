package dev.routebook.application.search;

import dev.routebook.domain.progress.Actuals;
import dev.routebook.domain.route.Metrics;
import org.jspecify.annotations.Nullable;

/**
 * What some used routes add up to.
 *
 * @param skippedShipmentCount the orders that those routes' plans leave undone, and that their cost doesn't show
 * @param actuals {@code null} if none of the routes has reports
 */
public record Group(
        String key,
        long routeCount,
        long visitCount,
        Metrics metrics,
        double totalCost,
        long skippedShipmentCount,
        @Nullable Actuals actuals) {

    public Group(
            String key,
            long routeCount,
            long visitCount,
            Metrics metrics,
            double totalCost,
            long skippedShipmentCount) {
        this(key, routeCount, visitCount, metrics, totalCost, skippedShipmentCount, null);
    }

    public Group(String key, long routeCount, long visitCount, Metrics metrics, double totalCost) {
        this(key, routeCount, visitCount, metrics, totalCost, 0);
    }
}
