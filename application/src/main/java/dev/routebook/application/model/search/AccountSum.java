package dev.routebook.application.model.search;

import dev.routebook.domain.account.Balance;

/**
 * What the accounts of a group's closed routes add up to.
 *
 * @param routesWithoutCost those of them that add only durations
 * @param pendingRouteCount the closed routes that have yet to be accounted for
 */
public record AccountSum(Balance balance, long routeCount, long routesWithoutCost, long pendingRouteCount) {}
