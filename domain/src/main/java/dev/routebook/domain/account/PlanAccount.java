package dev.routebook.domain.account;

import java.util.List;
import java.util.stream.Stream;

/**
 * @param own of the costs that are no route's: the penalties of orders on no route, and the plan's whole span
 */
public record PlanAccount(Balance own, List<RouteAccount> routes) {
    public Balance total() {
        return Balance.sum(Stream.concat(Stream.of(own), routes.stream().map(RouteAccount::balance))
                .toList());
    }

    /** All that the total has beyond the routes that are in use. */
    public Balance rest() {
        return Balance.sum(Stream.concat(
                        Stream.of(own),
                        routes.stream().filter(route -> !route.isUsed()).map(RouteAccount::balance))
                .toList());
    }
}
