package dev.routebook.application.model.search;

import dev.routebook.domain.forecast.Actuals;
import dev.routebook.domain.order.Stage;
import dev.routebook.domain.route.Metrics;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What some used routes add up to.
 *
 * @param keys one for each grouping
 * @param skippedShipmentCount the orders that those routes' plans leave undone
 * @param stages how many orders are in each, if any is. Those on no route count with their plan's first route, like its penalties
 * @param routesWithoutStages those that an earlier release followed, and whose orders have yet to be counted
 * @param actuals {@code null} if none of the routes has reports
 * @param account {@code null} if none of the routes has closed
 * @param timeZones those that a day was counted in; empty for any other group
 */
public record Group(
        List<String> keys,
        long routeCount,
        long visitCount,
        Metrics metrics,
        CostSums costs,
        long skippedShipmentCount,
        Map<Stage, Long> stages,
        long routesWithoutStages,
        @Nullable Actuals actuals,
        @Nullable AccountSum account,
        List<String> timeZones) {

    public static final Group EMPTY =
            new Group(List.of(), 0, 0, Metrics.ZERO, CostSums.NOTHING, 0, Map.of(), 0, null, null, List.of());
}
