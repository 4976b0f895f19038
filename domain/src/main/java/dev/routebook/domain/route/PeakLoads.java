package dev.routebook.domain.route;

import java.util.HashMap;
import java.util.Map;

/** Collects the highest stated amount of each type. */
final class PeakLoads {
    private final Map<String, long[]> peaks = new HashMap<>();

    void add(Loads loads) {
        for (int i = 0; i < loads.size(); i++) {
            long[] peak = peaks.computeIfAbsent(loads.typeAt(i), type -> new long[] {Long.MIN_VALUE});
            peak[0] = Math.max(peak[0], loads.amountAt(i));
        }
    }

    Loads toLoads() {
        Map<String, Long> amounts = new HashMap<>();
        peaks.forEach((type, peak) -> amounts.put(type, peak[0]));
        return Loads.of(amounts);
    }
}
