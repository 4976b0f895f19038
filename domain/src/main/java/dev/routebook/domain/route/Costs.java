package dev.routebook.domain.route;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Costs, each under the path of the request's field that causes it. */
public record Costs(Map<String, Double> byKey) {
    public static final Costs NONE = new Costs(Map.of());

    public Costs {
        byKey = Collections.unmodifiableMap(new LinkedHashMap<>(byKey));
    }

    public boolean isEmpty() {
        return byKey.isEmpty();
    }

    public double get(String key) {
        return byKey.getOrDefault(key, 0.0);
    }

    public double total() {
        double total = 0;
        for (double cost : byKey.values()) {
            total += cost;
        }
        return total;
    }

    /** The keys, of either side, whose costs differ. */
    public List<String> disagreements(Costs other) {
        Set<String> keys = new LinkedHashSet<>(byKey.keySet());
        keys.addAll(other.byKey.keySet());
        return keys.stream()
                .filter(key -> !Tolerance.sameCost(get(key), other.get(key)))
                .toList();
    }

    /** These costs, with those that are wrong, missing or superfluous put right. */
    public Costs correctedTo(Costs computed) {
        Map<String, Double> corrected = new LinkedHashMap<>(byKey);
        for (String key : disagreements(computed)) {
            corrected.compute(key, (same, wrong) -> computed.byKey.get(key));
        }
        return new Costs(corrected);
    }
}
