package dev.routebook.domain.audit;

import dev.routebook.domain.route.Break;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.Spans;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Tells how long a driver goes without a break of some length, without looking at each break each time. */
final class Stints {
    record Stint(Instant start, Duration length) {}

    private final Route route;

    /** By a break's length: the longest stint if only breaks at least that long count. */
    private final NavigableMap<Duration, Stint> longestByBreakLength = new TreeMap<>();

    Stints(Route route) {
        this.route = route;
        List<Break> breaks = route.breaks();
        NavigableSet<Integer> counted =
                new TreeSet<>(IntStream.range(0, breaks.size()).boxed().toList());
        Stint longest = between(null, counted.ceiling(0));
        for (int i : counted) {
            longest = longer(longest, between(i, counted.higher(i)));
        }
        // Leaving a break out joins the stints on its two sides, so the longest can only grow.
        for (int i : counted.stream()
                .sorted(Comparator.comparing(index -> breaks.get(index).length()))
                .toList()) {
            longestByBreakLength.putIfAbsent(breaks.get(i).length(), longest);
            counted.remove(i);
            longest = longer(longest, between(counted.lower(i), counted.higher(i)));
        }
    }

    Stint longestWithoutBreakOf(Duration length) {
        Map.Entry<Duration, Stint> longest = longestByBreakLength.ceilingEntry(length);
        return longest == null ? between(null, null) : longest.getValue();
    }

    /** The part of the route between two breaks; without one, up to the route's own start or end. */
    private Stint between(@Nullable Integer before, @Nullable Integer after) {
        Instant from = before == null
                ? route.start()
                : Spans.max(route.start(), route.breaks().get(before).end());
        Instant to = after == null
                ? route.end()
                : Spans.min(route.end(), route.breaks().get(after).start());
        return new Stint(from, Spans.between(from, to));
    }

    private static Stint longer(Stint one, Stint other) {
        return other.length().compareTo(one.length()) > 0 ? other : one;
    }
}
