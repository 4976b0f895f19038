package dev.routebook.domain.account;

import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.Route;
import java.time.Instant;
import java.util.SortedMap;
import java.util.function.UnaryOperator;

/**
 * What one revision changed of its plan.
 *
 * @param isLive whether the plan was followed then
 * @param routes those that it revised or added, by their position in the plan
 * @param request makes its request of the one before
 */
public record Revision(
        int number, Instant time, boolean isLive, SortedMap<Integer, Route> routes, UnaryOperator<Request> request) {}
