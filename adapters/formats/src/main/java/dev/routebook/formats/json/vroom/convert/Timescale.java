package dev.routebook.formats.json.vroom.convert;

import dev.routebook.domain.finding.Code;
import dev.routebook.domain.finding.Notes;
import dev.routebook.domain.plan.TimeOrigin;
import dev.routebook.domain.request.TimeWindow;
import dev.routebook.domain.route.Spans;
import dev.routebook.domain.solver.Horizon;
import dev.routebook.formats.input.Unreadable;
import dev.routebook.formats.json.vroom.VroomInput;
import dev.routebook.formats.json.vroom.VroomOutput;
import dev.routebook.formats.json.vroom.VroomOutput.Step;
import dev.routebook.formats.json.vroom.Window;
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
record Timescale(TimeOrigin origin, Window span) {
    private static final long DAY = Duration.ofDays(1).toSeconds();
    private static final long LONGEST_SPAN = 364 * DAY;
    private static final Instant LAST = Instant.parse("9999-12-31T23:59:59Z");

    /** Covers the plan, and the input's windows as far as a year reaches. A vehicle with no shift gets room to move. */
    static Timescale of(TimeOrigin stated, VroomOutput output, @Nullable VroomInput input, Notes notes) {
        List<Window> windows = input == null ? List.of() : windowsOf(input);
        long first = output.steps()
                .mapToLong(Step::arrival)
                .min()
                .orElseGet(() -> windows.stream().mapToLong(Window::start).min().orElse(0));
        long last = output.steps().mapToLong(Step::ends).max().orElse(first);
        boolean isOpen = input != null && input.vans().stream().anyMatch(van -> van.shift() == null);
        long start = isOpen ? Math.max(0, first - DAY) : first;
        long end = isOpen ? last + 7 * DAY : last;
        for (Window window : windows) {
            start = Math.min(start, window.start());
            end = Math.max(end, window.end());
        }
        long reach = Math.max(0, LONGEST_SPAN - (last - first)) / 2;
        boolean isDated = TimeOrigin.isDate(last) && !stated.isEpoch();
        if (isDated) {
            notes.addFromReading(
                    Code.TIME_ORIGIN,
                    "VROOM's times are dates already, such as %s, so timeOrigin wasn't added to them. Leave it out.",
                    Instant.ofEpochSecond(last));
        }
        return new Timescale(
                isDated ? TimeOrigin.EPOCH : stated,
                new Window(Math.max(start, first - reach), Math.min(end, last + reach)));
    }

    Instant at(long seconds) {
        return spellable(origin.at(seconds));
    }

    static Instant spellable(Instant time) {
        if (time.isAfter(LAST)) {
            throw new Unreadable(
                    "One of VROOM's times lies past the year 9999. They are seconds, and timeOrigin is added to them.");
        }
        return time;
    }

    /** Cut to the global times, unless it lies wholly outside them. */
    TimeWindow window(Window window) {
        boolean overlaps = window.start() <= span.end() && window.end() >= span.start();
        Instant closes = at(overlaps ? Math.min(window.end(), span.end()) : window.end());
        // The clock may skip the hour in which it opens.
        return Horizon.hard(
                Spans.min(closes, at(overlaps ? Math.max(window.start(), span.start()) : window.start())), closes);
    }

    private static List<Window> windowsOf(VroomInput input) {
        return Stream.of(
                        input.vans().stream().flatMap(van -> Stream.ofNullable(van.shift())),
                        input.vans().stream()
                                .flatMap(van -> van.breaks().stream())
                                .flatMap(rest -> rest.windows().stream()),
                        input.tasks().flatMap(task -> task.windows().stream()))
                .flatMap(Function.identity())
                .toList();
    }
}
