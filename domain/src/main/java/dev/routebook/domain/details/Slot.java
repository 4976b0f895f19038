package dev.routebook.domain.details;

import dev.routebook.domain.request.HardWindows;
import dev.routebook.domain.route.Spans;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/** When a recipient has been told to expect their order. Both ends belong to it. */
public record Slot(Instant startTime, Instant endTime) {
    private static final long MINUTE = 60;

    /** A slot of this width or more begins on a multiple of five minutes. */
    private static final Duration WIDE = Duration.ofMinutes(30);

    /**
     * One of that width with the expected time near its middle, pushed or cut to fit the window. An order that will miss
     * its windows gets a slot around the time at which it will really come.
     *
     * @param width in whole minutes
     */
    public static Slot around(Instant expected, Duration width, List<HardWindows.Window> windows) {
        long time = expected.getEpochSecond();
        long length = width.toSeconds();
        long grain = width.compareTo(WIDE) >= 0 ? 5 * MINUTE : MINUTE;
        long start = floor(time - length / 2 + grain / 2, grain);
        HardWindows.Window window = windows.stream()
                .filter(it -> !expected.isBefore(it.start()) && !expected.isAfter(it.end()))
                .findFirst()
                .orElse(null);
        if (window == null) {
            return between(start, start + length);
        }
        // A window's odd seconds give way only where the order is expected within them.
        long earliest = Math.min(-floor(-Spans.ceiling(window.start()).getEpochSecond(), MINUTE), floor(time, MINUTE));
        long latest = Math.max(
                floor(window.end().getEpochSecond(), MINUTE),
                -floor(-Spans.ceiling(expected).getEpochSecond(), MINUTE));
        start = Math.max(earliest, Math.min(start, latest - length));
        return between(start, Math.min(latest, start + length));
    }

    public boolean contains(Instant time) {
        return !time.isBefore(startTime) && !time.isAfter(endTime);
    }

    private static Slot between(long start, long end) {
        return new Slot(Instant.ofEpochSecond(start), Instant.ofEpochSecond(end));
    }

    private static long floor(long seconds, long grain) {
        return seconds - Math.floorMod(seconds, grain);
    }
}
