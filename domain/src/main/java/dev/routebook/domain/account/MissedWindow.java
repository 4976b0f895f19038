package dev.routebook.domain.account;

import dev.routebook.domain.report.StopState;
import dev.routebook.domain.route.Spans;
import dev.routebook.domain.route.VisitKey;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A stop that begins after its last hard window, or else after its soft one.
 *
 * @param plannedLateBy how late the solver had it already
 * @param effect the one that added most to that; {@code null} if none added anything
 */
public record MissedWindow(
        VisitKey key,
        String shipmentLabel,
        StopState state,
        boolean isHard,
        Duration lateBy,
        Duration plannedLateBy,
        @Nullable Effect effect) {

    /** @param times from the first that it was planned for to the real one, which is late */
    static MissedWindow of(VisitKey key, String shipmentLabel, StopState state, List<StopTime> times) {
        boolean isHard = !times.get(times.size() - 1).pastHard().isZero();
        Map<Effect, Duration> added = new TreeMap<>();
        Duration planned = Duration.ZERO;
        Duration late = Duration.ZERO;
        for (StopTime time : times) {
            Duration next = isHard ? time.pastHard() : time.pastSoft();
            if (time.effect() == null) {
                planned = next;
            } else {
                added.merge(time.effect(), next.minus(late), Duration::plus);
            }
            late = next;
        }
        Effect most = added.entrySet().stream()
                .filter(entry -> Spans.isPositive(entry.getValue()))
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(null);
        return new MissedWindow(key, shipmentLabel, state, isHard, late, planned, most);
    }
}
