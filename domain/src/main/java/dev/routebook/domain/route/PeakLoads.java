package dev.routebook.domain.route;

import java.util.HashMap;
import java.util.Map;

/** Collects the highest amount of each type. */
final class PeakLoads {
    private static final class Peak {
        long amount = Long.MIN_VALUE;
        int timesListed;
    }

    private final Map<String, Peak> peaks = new HashMap<>();
    private int count;

    void add(Loads loads) {
        count++;
        for (int i = 0; i < loads.size(); i++) {
            Peak peak = peaks.computeIfAbsent(loads.typeAt(i), type -> new Peak());
            peak.amount = Math.max(peak.amount, loads.amountAt(i));
            peak.timesListed++;
        }
    }

    Loads toLoads() {
        Map<String, Long> amounts = new HashMap<>();
        // Where a type isn't listed its amount is zero, which is above a negative one.
        peaks.forEach(
                (type, peak) -> amounts.put(type, peak.timesListed < count ? Math.max(0, peak.amount) : peak.amount));
        return Loads.of(amounts);
    }
}
