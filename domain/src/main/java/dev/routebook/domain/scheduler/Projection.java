package dev.routebook.domain.scheduler;

import static java.util.Objects.requireNonNull;

import dev.routebook.domain.request.BreakRule;
import dev.routebook.domain.request.HardWindows;
import dev.routebook.domain.route.Spans;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Times the rest of a day as a driver would drive it: each stop as early as it can be, and each break in its window. */
public final class Projection {

    /**
     * A visit, or the vehicle's end.
     *
     * @param windows {@code null} for any time
     */
    public record Due(@Nullable HardWindows windows, Instant notBefore, Duration length) {}

    private final long origin;
    private final Allowance allowance;

    private Projection(Instant origin, Allowance allowance) {
        this.allowance = allowance;
        this.origin = origin.getEpochSecond();
    }

    /**
     * @param elapsed of a vehicle that has a start
     * @param events the open visits, and then the end
     * @param gaps the one before each event
     * @param breaks those still to take, each with both ends of its window
     * @return the whole day, with what has elapsed
     */
    public static Timetable of(
            Elapsed elapsed,
            List<Due> events,
            List<Gap> gaps,
            List<BreakRule.BreakRequest> breaks,
            Allowance allowance) {
        return new Projection(elapsed.free(), allowance).project(elapsed, events, gaps, breaks);
    }

    private Timetable project(Elapsed elapsed, List<Due> due, List<Gap> gaps, List<BreakRule.BreakRequest> breaks) {
        List<TimedStop> events = new ArrayList<>(List.of(new TimedStop(Curve.of(0, 0), 0)));
        for (int i = 0; i < due.size(); i++) {
            Curve score = windows(due.get(i).windows())
                    .within(ceiling(Spans.max(elapsed.now(), due.get(i).notBefore())), Curve.FAR);
            events.add(new TimedStop(
                    i < due.size() - 1 ? score : score.plus(Curve.rising(new Score(0, 0, 1, 0))),
                    Shift.seconds(due.get(i).length())));
        }
        List<DueBreak> rests = DueBreak.from(
                ceiling(elapsed.rested()),
                breaks.stream()
                        .map(rest -> DueBreak.of(
                                rest,
                                rest.windows(
                                        requireNonNull(rest.earliestStartTime()),
                                        requireNonNull(rest.latestStartTime())),
                                0,
                                origin))
                        .toList());
        Times times = Times.best(events, gaps, rests, allowance).orElseThrow();
        return new Timetable(
                requireNonNull(elapsed.start()),
                Stream.concat(
                                elapsed.visits().stream(),
                                IntStream.range(1, due.size())
                                        .mapToObj(i -> slot(times.starts()[i], events.get(i).seconds)))
                        .toList(),
                Stream.concat(
                                elapsed.breaks().stream(),
                                IntStream.range(0, rests.size())
                                        .mapToObj(i -> slot(
                                                times.breakStarts()[i],
                                                rests.get(i).seconds())))
                        .toList(),
                slot(times.end(), 0).start());
    }

    private Curve windows(@Nullable HardWindows hard) {
        if (hard == null) {
            return Curve.FREE;
        }
        HardWindows.Window last = hard.last();
        Curve any =
                Curve.of(ceiling(last.start()), Shift.ANY_LATENESS).plus(Curve.after(floor(last.end()), Score.LATE));
        for (HardWindows.Window window : hard.windows()) {
            any = window.equals(last) ? any : any.or(Curve.of(ceiling(window.start()), floor(window.end())));
        }
        return any;
    }

    private long floor(Instant time) {
        return time.getEpochSecond() - origin;
    }

    private long ceiling(Instant time) {
        return floor(Spans.ceiling(time));
    }

    private Timetable.Slot slot(long start, long seconds) {
        return Timetable.Slot.at(origin + start, seconds, "this vehicle");
    }
}
