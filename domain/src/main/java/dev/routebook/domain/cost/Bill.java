package dev.routebook.domain.cost;

import dev.routebook.domain.route.Costs;
import java.util.LinkedHashMap;
import java.util.Map;

/** Adds up costs by key, leaving out those that are zero. */
final class Bill {
    private final Map<String, Double> costs = new LinkedHashMap<>();

    void add(String key, double cost) {
        if (cost != 0) {
            costs.merge(key, cost, Double::sum);
        }
    }

    Costs toCosts() {
        return new Costs(costs);
    }
}
