package dev.routebook.domain.account;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** What one cause added to the cost, and to the time from start to end. Either may be negative. */
public record Line(Effect effect, BigDecimal cost, Duration duration) {
    Line plus(Line other) {
        return new Line(effect, cost.add(other.cost), duration.plus(other.duration));
    }

    /** One line for each effect, in their order, without those that come to nothing. */
    public static List<Line> merged(Stream<Line> lines) {
        Map<Effect, Line> sums = new TreeMap<>();
        lines.forEach(line -> sums.merge(line.effect, line, Line::plus));
        return sums.values().stream()
                .filter(line -> line.cost.signum() != 0 || !line.duration.isZero())
                .toList();
    }
}
