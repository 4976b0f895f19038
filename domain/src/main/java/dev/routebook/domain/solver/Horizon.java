package dev.routebook.domain.solver;

import static java.util.Objects.requireNonNullElse;

import dev.routebook.domain.request.TimeWindow;
import dev.routebook.domain.route.Spans;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A request's global times, and the rules that the solver has for windows within them. */
public record Horizon(Instant start, Instant end) {

    /** What an hour past a softened deadline costs, so that the solver makes it good before it saves a mile. */
    public static final double LATENESS_COST_PER_HOUR = 1_000;

    private static final Duration LONGEST = Duration.ofDays(365);

    /** At most as long as Google takes. */
    public static Horizon of(Instant start, Instant end) {
        return new Horizon(Spans.max(Spans.ceiling(start), floor(end).minus(LONGEST)), floor(end));
    }

    public Duration length() {
        return Spans.between(start, end);
    }

    /** In whole seconds, and no longer than the global times are apart. Longer would be just as impossible. */
    Duration capped(Duration span) {
        return Duration.ofSeconds(Math.max(0, Math.min(Spans.ceiling(span), length().toSeconds())));
    }

    @Nullable
    Duration cappedIfStated(@Nullable Duration span) {
        return span == null ? null : capped(span);
    }

    private static Instant floor(Instant time) {
        return time.truncatedTo(ChronoUnit.SECONDS);
    }

    public Instant clamp(Instant time) {
        return Spans.min(end, Spans.max(start, floor(time)));
    }

    /** The same times as the solver demands them: whole seconds, in order, apart, and within the global times. */
    public List<TimeWindow> tidy(List<TimeWindow> windows) {
        List<TimeWindow> left = between(windows, start, end);
        return windows.isEmpty()
                        || left.equals(windows.stream().map(this::closed).toList())
                ? windows
                : left.isEmpty() ? List.of(hard(start, start)) : left;
    }

    /** What is left of the windows between two times, tidied. It may be nothing. */
    public List<TimeWindow> between(List<TimeWindow> windows, Instant from, Instant to) {
        List<TimeWindow> kept = new ArrayList<>();
        List<TimeWindow> stated = windows.isEmpty() ? List.of(hard(start, end)) : windows;
        for (TimeWindow window :
                stated.stream().sorted(Comparator.comparing(this::opens)).toList()) {
            Instant opens = Spans.max(opens(window), Spans.max(start, Spans.ceiling(from)));
            Instant closes = Spans.min(closes(window), Spans.min(end, floor(to)));
            int last = kept.size() - 1;
            if (opens.isAfter(closes)) {
                continue;
            }
            if (last >= 0 && !opens.isAfter(closes(kept.get(last)).plusSeconds(1))) {
                kept.set(last, hard(opens(kept.get(last)), Spans.max(closes, closes(kept.get(last)))));
            } else {
                kept.add(stated.size() == 1 ? within(window, opens, closes) : hard(opens, closes));
            }
        }
        return kept;
    }

    /** One window that never closes, in which each hour past the deadline costs. Soft bounds need exactly one. */
    public List<TimeWindow> softened(List<TimeWindow> windows, Instant from, Instant deadline) {
        Instant opens = clamp(Spans.max(
                Spans.ceiling(from),
                windows.stream().map(this::opens).min(Comparator.naturalOrder()).orElse(start)));
        double stated = windows.stream()
                .mapToDouble(TimeWindow::costPerHourAfterSoftEndTime)
                .max()
                .orElse(0);
        return List.of(new TimeWindow(
                opens, end, null, Spans.max(opens, clamp(deadline)), 0, Math.max(stated, LATENESS_COST_PER_HOUR)));
    }

    public static TimeWindow hard(Instant from, Instant to) {
        return new TimeWindow(from, to, null, null, 0, 0);
    }

    private static TimeWindow within(TimeWindow window, Instant opens, Instant closes) {
        Instant softStart = window.costPerHourBeforeSoftStartTime() > 0 ? window.softStartTime() : null;
        Instant softEnd = window.costPerHourAfterSoftEndTime() > 0 ? window.softEndTime() : null;
        return new TimeWindow(
                opens,
                closes,
                softStart == null ? null : Spans.min(closes, Spans.max(opens, floor(softStart))),
                softEnd == null ? null : Spans.min(closes, Spans.max(opens, floor(softEnd))),
                softStart == null ? 0 : window.costPerHourBeforeSoftStartTime(),
                softEnd == null ? 0 : window.costPerHourAfterSoftEndTime());
    }

    private TimeWindow closed(TimeWindow window) {
        return new TimeWindow(
                requireNonNullElse(window.startTime(), start),
                requireNonNullElse(window.endTime(), end),
                window.softStartTime(),
                window.softEndTime(),
                window.costPerHourBeforeSoftStartTime(),
                window.costPerHourAfterSoftEndTime());
    }

    private Instant opens(TimeWindow window) {
        return window.startTime() == null ? start : Spans.ceiling(window.startTime());
    }

    private Instant closes(TimeWindow window) {
        return window.endTime() == null ? end : floor(window.endTime());
    }
}
