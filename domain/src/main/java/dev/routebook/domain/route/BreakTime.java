package dev.routebook.domain.route;

import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Tells how much of any period is spent on breaks, without looking at each of them. */
public final class BreakTime {
    /** A stretch of unbroken rest, and the rest that came before it. */
    private record Rest(Instant start, Instant end, Duration earlier) {
        Duration restedBy(Instant time) {
            return earlier.plus(Spans.between(start, Spans.min(time, end)));
        }
    }

    private final NavigableMap<Instant, Rest> rests = new TreeMap<>();

    /** The breaks may overlap or be out of order. */
    public BreakTime(List<Break> breaks) {
        Instant restedUntil = Instant.MIN;
        Duration total = Duration.ZERO;
        for (Break rest :
                breaks.stream().sorted(Comparator.comparing(Break::start)).toList()) {
            Instant start = Spans.max(rest.start(), restedUntil);
            if (rest.end().isAfter(start)) {
                restedUntil = rest.end();
                rests.put(start, new Rest(start, restedUntil, total));
                total = total.plus(Spans.between(start, restedUntil));
            }
        }
    }

    public Duration within(Instant from, Instant to) {
        Map.Entry<Instant, Rest> last = rests.lowerEntry(to);
        if (last == null || !last.getValue().end().isAfter(from) || !from.isBefore(to)) {
            return Duration.ZERO;
        }
        Map.Entry<Instant, Rest> first = rests.lowerEntry(from);
        return last.getValue()
                .restedBy(to)
                .minus(first == null ? Duration.ZERO : first.getValue().restedBy(from));
    }
}
