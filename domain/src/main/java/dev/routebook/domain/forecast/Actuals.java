package dev.routebook.domain.forecast;

import static java.util.Objects.requireNonNull;

import dev.routebook.domain.diff.KeptOrder;
import dev.routebook.domain.report.Attempt;
import dev.routebook.domain.report.Facts;
import dev.routebook.domain.report.StopState;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.Spans;
import dev.routebook.domain.route.VisitKey;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Planned against actual, from what was reported and nothing that was filled in or forecast. Each pair of durations
 * covers the same things: those of the baseline whose beginning and end were both reported.
 *
 * @param late the arrivals after the stop's last hard window; the others are on time
 * @param lateByDeparture the same for stops with only a departure, by the start that follows from it
 * @param outOfOrder the fewest served stops without which the rest were in their planned order
 * @param arrivalDelay summed over so many {@code arrivals} at stops of the baseline
 */
public record Actuals(
        long succeeded,
        long failed,
        long skipped,
        long onTime,
        long late,
        long onTimeByDeparture,
        long lateByDeparture,
        long outOfOrder,
        long arrivals,
        Duration arrivalDelay,
        Duration plannedVisitDuration,
        Duration actualVisitDuration,
        Duration plannedRouteDuration,
        Duration actualRouteDuration) {

    public static Actuals of(Progress progress) {
        Forecast forecast = progress.forecast();
        Route baseline = progress.baseline();
        Facts facts = forecast.facts();
        Map<VisitKey, Integer> first = VisitKey.positionsIn(baseline);
        Map<StopState, Long> counts = new EnumMap<>(StopState.class);
        long[] arrived = new long[2];
        long[] departed = new long[2];
        long arrivals = 0;
        Duration delay = Duration.ZERO;
        Duration planned = Duration.ZERO;
        Duration actual = Duration.ZERO;
        for (StopProgress stop : progress.stops()) {
            StopState state = facts.stateOf(stop.key());
            counts.merge(lastOutcome(facts, stop.key()), 1L, Long::sum);
            Facts.Seen seen = facts.visit(stop.key());
            if (!state.isServed() || seen.first() == null) {
                continue;
            }
            (seen.from() != null ? arrived : departed)[stop.lateBy() == null ? 0 : 1]++;
            Integer then = first.get(stop.key());
            if (then != null && seen.from() != null) {
                arrivals++;
                delay = delay.plus(Spans.between(baseline.visitStart(then), seen.from()));
                // Waiting for a window is no part of the visit.
                Facts.Seen visit =
                        new Facts.Seen(Spans.max(seen.from(), requireNonNull(stop.startTime())), seen.until());
                if (isWhole(visit)) {
                    planned = planned.plus(baseline.visitSpan(then));
                    actual = actual.plus(lengthOf(visit));
                }
            }
        }
        Facts.Seen day = new Facts.Seen(facts.started(), facts.ended());
        boolean isWholeDay = isWhole(day) && baseline.isUsed();
        return new Actuals(
                counts.getOrDefault(StopState.SUCCEEDED, 0L),
                counts.getOrDefault(StopState.FAILED, 0L),
                counts.getOrDefault(StopState.SKIPPED, 0L),
                arrived[0],
                arrived[1],
                departed[0],
                departed[1],
                outOfOrder(forecast, first),
                arrivals,
                delay,
                planned,
                actual,
                isWholeDay ? Spans.between(baseline.start(), baseline.end()) : Duration.ZERO,
                isWholeDay ? lengthOf(day) : Duration.ZERO);
    }

    /** To the millisecond, or {@code null} if no arrival was reported. */
    public @Nullable Duration meanArrivalDelay() {
        return arrivals == 0 ? null : arrivalDelay.dividedBy(arrivals).truncatedTo(ChronoUnit.MILLIS);
    }

    /** A retry opens a stop again, but its failure stands until somebody has been back. */
    private static StopState lastOutcome(Facts facts, VisitKey stop) {
        List<Attempt> attempts = facts.attemptsAt(stop);
        StopState last = attempts.isEmpty()
                ? StopState.OPEN
                : attempts.get(attempts.size() - 1).state();
        return last.isFailure() ? last : facts.stateOf(stop);
    }

    private static int outOfOrder(Forecast forecast, Map<VisitKey, Integer> planned) {
        int[] order = forecast.served().stream()
                .map(VisitKey::of)
                .filter(stop -> planned.containsKey(stop)
                        && forecast.facts().attemptAt(stop) != null
                        && forecast.facts().stateOf(stop).isServed())
                .mapToInt(stop -> requireNonNull(planned.get(stop)))
                .toArray();
        return order.length - KeptOrder.of(order).cardinality();
    }

    private static boolean isWhole(Facts.Seen seen) {
        return seen.from() != null && seen.until() != null && !seen.until().isBefore(seen.from());
    }

    private static Duration lengthOf(Facts.Seen seen) {
        return Spans.between(requireNonNull(seen.from()), requireNonNull(seen.until()));
    }
}
