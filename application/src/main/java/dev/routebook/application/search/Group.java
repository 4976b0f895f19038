package dev.routebook.application.search;

import dev.routebook.domain.route.Metrics;

/** What some used routes add up to. */
public record Group(String key, long routeCount, long visitCount, Metrics metrics, double totalCost) {}
