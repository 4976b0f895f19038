package dev.routebook.domain.scheduler;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;

/**
 * Carries the best score through a route, forward or backward, with a curve for each number of breaks taken. Both
 * halves of a route are then known at each stop, so that a stop can be tried between them in a few steps.
 *
 * <p>A break starts as soon as it may: travel fills whatever time is left, so starting later gains nothing.
 */
public final class Sweep {
    private static final int BYTES_WITHOUT_CURVES = 64;

    private final List<DueBreak> rests;

    /** The best score so far, by when the vehicle leaves an event at the latest. */
    public static final class Past {
        private final Curve[] byBreaks;

        private Past(Curve[] byBreaks) {
            this.byBreaks = byBreaks;
        }

        public boolean isPossible() {
            for (Curve leaving : byBreaks) {
                if (!leaving.isNever()) {
                    return true;
                }
            }
            return false;
        }

        public long bytes() {
            return bytesOf(byBreaks);
        }

        /** The very same if no curve changes. */
        @SuppressWarnings("ReferenceEquality")
        Past map(UnaryOperator<Curve> change) {
            Curve[] changed = byBreaks;
            for (int taken = 0; taken < byBreaks.length; taken++) {
                Curve next = change.apply(byBreaks[taken]);
                if (next != byBreaks[taken]) {
                    changed = changed == byBreaks ? byBreaks.clone() : changed;
                    changed[taken] = next;
                }
            }
            return changed == byBreaks ? this : new Past(changed);
        }

        /** The event that led here, from as early as it can start until starting later gains nothing. */
        private Curve narrowed(TimedStop event, int taken) {
            Curve leaving = byBreaks[taken];
            return leaving.isNever()
                    ? Curve.NEVER
                    : event.score.within(leaving.first() - event.seconds, leaving.lastBend() - event.seconds);
        }
    }

    /** The best score from an event on, by when that starts. */
    public static final class Future {
        private final Curve[] exactly;

        private Future(Curve[] exactly) {
            this.exactly = exactly;
        }

        public long bytes() {
            return bytesOf(exactly);
        }
    }

    /** When the next event starts, and how many breaks have been taken by then. */
    record Move(long start, int taken, Score score) {}

    /** Breaks taken in one gap: how late they are by when the gap begins, their length, and their earliest end. */
    private record Pause(Curve lateness, long seconds, long earliestEnd) {
        static final Pause NONE = new Pause(Curve.FREE, 0, -Curve.FAR);

        Pause and(DueBreak rest) {
            long ready = Math.max(earliestEnd, rest.earliest());
            return new Pause(
                    lateness.plus(rest.lateness(seconds, ready)), seconds + rest.seconds(), ready + rest.seconds());
        }
    }

    /** By the first break and the number of them. */
    private final Pause[][] pauses;

    Sweep(List<DueBreak> rests) {
        this.rests = rests;
        this.pauses = new Pause[rests.size() + 1][];
        for (int first = 0; first <= rests.size(); first++) {
            pauses[first] = new Pause[rests.size() - first + 1];
            pauses[first][0] = Pause.NONE;
            for (int count = 1; count < pauses[first].length; count++) {
                pauses[first][count] = pauses[first][count - 1].and(rests.get(first + count - 1));
            }
        }
    }

    /** Breaks may come before the start. */
    public Past from(TimedStop start) {
        return from(Gap.OFF_DUTY, start);
    }

    Past from(Gap before, TimedStop start) {
        return then(new Past(only(0)), before, start);
    }

    public Past then(Past past, Gap gap, TimedStop event) {
        Curve[] next = arrivals(past, gap);
        for (int taken = 0; taken < next.length; taken++) {
            Curve leaving = next[taken].isNever()
                    ? Curve.NEVER
                    : next[taken].plus(event.score).bestUntil().delayed(event.seconds);
            boolean missesBreak = taken < rests.size()
                    && !leaving.isNever()
                    && leaving.first()
                            > rests.get(taken).latest() + rests.get(taken).tolerance();
            next[taken] = missesBreak ? Curve.NEVER : leaving;
        }
        return new Past(next);
    }

    /** Breaks may come after the end. */
    public Future until(TimedStop end) {
        return before(end, Gap.OFF_DUTY, afterAll());
    }

    public Future before(TimedStop event, Gap gap, Future future) {
        return before(taken -> event.score, (taken, leaving) -> leaving, event.seconds, gap, future);
    }

    /**
     * The same for a route whose past is settled. Each later window adds a piece to a curve, and most of those lie at
     * times that this past makes no use of.
     *
     * @param past up to and with the event
     */
    Future before(Past past, TimedStop event, Gap gap, Future future) {
        return before(taken -> past.narrowed(event, taken), (taken, leaving) -> leaving, event.seconds, gap, future);
    }

    /** The same once the whole route's best score is known: only the times that lead to it. */
    Future before(Past past, Score best, TimedStop event, Gap gap, Future future) {
        return before(
                taken -> past.byBreaks[taken].isNever() ? Curve.NEVER : event.score,
                (taken, leaving) -> leaving.whereWith(past.byBreaks[taken], best),
                event.seconds,
                gap,
                future);
    }

    private Future before(
            IntFunction<Curve> scoreByBreaks,
            BiFunction<Integer, Curve, Curve> worthLeaving,
            long seconds,
            Gap gap,
            Future future) {
        Curve[] thenOrLater = new Curve[rests.size() + 1];
        Arrays.setAll(thenOrLater, taken -> future.exactly[taken].bestFrom());
        Curve[] starts = new Curve[rests.size() + 1];
        for (int taken = 0; taken < starts.length; taken++) {
            Curve score = scoreByBreaks.apply(taken);
            starts[taken] = score.isNever()
                    ? score
                    : worthLeaving
                            .apply(taken, departures(taken, gap, thenOrLater))
                            .delayed(-seconds)
                            .plus(score);
        }
        return new Future(starts);
    }

    private Curve departures(int taken, Gap gap, Curve[] thenOrLater) {
        Curve leaving = thenOrLater[taken].delayed(-gap.travel() - gap.delay());
        for (int count = 1, most = mostBreaks(taken, gap); count <= most; count++) {
            Pause pause = pauses[taken][count];
            Curve later = thenOrLater[taken + count];
            if (!later.isNever()) {
                leaving = leaving.or(later.within(pause.earliestEnd + gap.delay(), Curve.FAR)
                        .bestFrom()
                        .delayed(-gap.travel() - gap.delay() - pause.seconds)
                        .plus(pause.lateness));
            }
        }
        return leaving;
    }

    /** The score of the best timetable that has these two halves, if there is any. */
    public Optional<Score> join(Past past, Gap gap, Future future) {
        Curve[] arrivals = arrivals(past, gap);
        Score best = null;
        for (int taken = 0; taken < arrivals.length; taken++) {
            Optional<Curve.Best> found =
                    arrivals[taken].plus(future.exactly[taken]).best();
            if (found.isPresent() && (best == null || found.get().score().compareTo(best) < 0)) {
                best = found.get().score();
            }
        }
        return Optional.ofNullable(best);
    }

    /** The earliest of the best ways on, for a driver who is free at that time. */
    Optional<Move> choose(long free, int taken, Gap gap, Future future) {
        Move best = null;
        for (int count = 0, most = mostBreaks(taken, gap); count <= most; count++) {
            Pause pause = pauses[taken][count];
            Optional<Score> late = count == 0 ? Optional.of(Score.ZERO) : pause.lateness.at(free);
            long earliest = Math.max(free + gap.travel() + pause.seconds, pause.earliestEnd) + gap.delay();
            Optional<Curve.Best> found =
                    future.exactly[taken + count].within(earliest, Curve.FAR).best();
            if (late.isPresent() && found.isPresent()) {
                Move move = new Move(
                        found.get().time(), taken + count, found.get().score().plus(late.get(), 1));
                int order = best == null ? -1 : move.score.compareTo(best.score);
                if (best == null || order < 0 || (order == 0 && move.start <= best.start)) {
                    best = move;
                }
            }
        }
        return Optional.ofNullable(best);
    }

    Future afterAll() {
        return new Future(only(rests.size()));
    }

    private Curve[] arrivals(Past past, Gap gap) {
        Curve[] arrivals = new Curve[rests.size() + 1];
        Arrays.setAll(arrivals, taken -> past.byBreaks[taken].delayed(gap.travel() + gap.delay()));
        for (int taken = 0; taken < rests.size(); taken++) {
            int most = past.byBreaks[taken].isNever() ? 0 : mostBreaks(taken, gap);
            for (int count = 1; count <= most; count++) {
                Pause pause = pauses[taken][count];
                Curve rested = past.byBreaks[taken]
                        .plus(pause.lateness)
                        .bestUntil()
                        .delayed(gap.travel() + gap.delay() + pause.seconds);
                arrivals[taken + count] =
                        arrivals[taken + count].or(rested.within(pause.earliestEnd + gap.delay(), Curve.FAR));
            }
        }
        return arrivals;
    }

    /** How many of the next breaks the gap can hold. */
    private int mostBreaks(int taken, Gap gap) {
        int next = gap.aboard().isEmpty() && !gap.isOffDuty() ? rests.size() : taken;
        while (next < rests.size() && rests.get(next).fits(gap)) {
            next++;
        }
        return next - taken;
    }

    private static long bytesOf(Curve[] curves) {
        long bytes = BYTES_WITHOUT_CURVES;
        for (Curve curve : curves) {
            bytes += curve.bytes();
        }
        return bytes;
    }

    private Curve[] only(int taken) {
        Curve[] curves = new Curve[rests.size() + 1];
        Arrays.fill(curves, Curve.NEVER);
        curves[taken] = Curve.FREE;
        return curves;
    }
}
