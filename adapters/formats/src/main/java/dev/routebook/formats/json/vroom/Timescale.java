package dev.routebook.formats.json.vroom;

import dev.routebook.domain.request.TimeWindow;
import dev.routebook.formats.input.Unreadable;
import dev.routebook.formats.json.vroom.VroomOutput.Step;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns VROOM's seconds into times.
 *
 * @param span the request's global times, which Google allows to be a year apart
 */
record Timescale(Instant origin, Window span) {
    private static final long DAY = Duration.ofDays(1).toSeconds();
    private static final long LONGEST_SPAN = 364 * DAY;
    private static final Instant LAST = Instant.parse("9999-12-31T23:59:59Z");

    /** Covers the plan, and the input's windows as far as a year reaches. A vehicle with no shift gets room to move. */
    static Timescale of(Instant origin, VroomOutput output, @Nullable VroomInput input) {
        List<Window> windows = input == null ? List.of() : windowsOf(input);
        long first = output.steps()
                .mapToLong(Step::arrival)
                .min()
                .orElseGet(() -> windows.stream().mapToLong(Window::start).min().orElse(0));
        long last = output.steps().mapToLong(Step::ends).max().orElse(first);
        boolean isOpen = input != null && input.vans.stream().anyMatch(van -> van.shift() == null);
        long start = isOpen ? Math.max(0, first - DAY) : first;
        long end = isOpen ? last + 7 * DAY : last;
        for (Window window : windows) {
            start = Math.min(start, window.start());
            end = Math.max(end, window.end());
        }
        long reach = Math.max(0, LONGEST_SPAN - (last - first)) / 2;
        return new Timescale(origin, new Window(Math.max(start, first - reach), Math.min(end, last + reach)));
    }

    Instant at(long seconds) {
        Instant time = origin.plusSeconds(seconds);
        if (time.isAfter(LAST)) {
            throw new Unreadable("VROOM's time " + seconds + " lies past the year 9999, counted from " + origin
                    + ". Its times are seconds, and timeOrigin is added to them.");
        }
        return time;
    }

    /** Cut to the global times, unless it lies wholly outside them. */
    TimeWindow window(Window window) {
        boolean overlaps = window.start() <= span.end() && window.end() >= span.start();
        return new TimeWindow(
                at(overlaps ? Math.max(window.start(), span.start()) : window.start()),
                at(overlaps ? Math.min(window.end(), span.end()) : window.end()),
                null,
                null,
                0,
                0);
    }

    private static List<Window> windowsOf(VroomInput input) {
        return Stream.of(
                        input.vans.stream().flatMap(van -> Stream.ofNullable(van.shift())),
                        input.vans.stream()
                                .flatMap(van -> van.breaks().stream())
                                .flatMap(rest -> rest.windows().stream()),
                        input.tasks().flatMap(task -> task.windows().stream()))
                .flatMap(Function.identity())
                .toList();
    }
}
