package dev.routebook.domain.timing;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * Carries the best score through a route, forward or backward, with a curve for each number of breaks taken. Both
 * halves of a route are then known at each stop, so that a stop can be tried between them in a few steps.
 *
 * <p>A break starts as soon as it may: travel fills whatever time is left, so starting later gains nothing.
 */
public final class Sweep {
    private final List<Rest> rests;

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

        /** The event that led here, from as early as it can start until starting later gains nothing. */
        private Curve narrowed(Event event, int taken) {
            Curve leaving = byBreaks[taken];
            return leaving.isNever()
                    ? Curve.NEVER
                    : event.score.within(leaving.first() - event.seconds, leaving.lastBend() - event.seconds);
        }
    }

    /** The best score from an event on, by when that starts: exactly then, and then or later. */
    public static final class Future {
        private final Curve[] exactly;
        private final Curve[] atBest;

        private Future(Curve[] exactly) {
            this.exactly = exactly;
            this.atBest = new Curve[exactly.length];
            Arrays.setAll(atBest, taken -> exactly[taken].bestFrom());
        }
    }

    /** When the next event starts, and how many breaks have been taken by then. */
    record Move(long start, int taken, Score score) {}

    /** Breaks taken in one gap: how late they are by when the gap begins, their length, and their earliest end. */
    private record Pause(Curve lateness, long seconds, long earliestEnd) {
        static final Pause NONE = new Pause(Curve.FREE, 0, -Curve.FAR);

        Pause and(Rest rest) {
            long ready = Math.max(earliestEnd, rest.earliest());
            return new Pause(
                    lateness.plus(rest.lateness(seconds, ready)), seconds + rest.seconds(), ready + rest.seconds());
        }
    }

    /** By the first break and the number of them. */
    private final Pause[][] pauses;

    Sweep(List<Rest> rests) {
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
    public Past from(Event start) {
        return then(new Past(only(0)), Gap.NONE, start);
    }

    public Past then(Past past, Gap gap, Event event) {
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
    public Future until(Event end) {
        return before(end, Gap.NONE, afterAll());
    }

    public Future before(Event event, Gap gap, Future future) {
        return before(taken -> event.score, event.seconds, gap, future);
    }

    /**
     * The same for a route whose past is settled. Each later window adds a piece to a curve, and most of those lie at
     * times that this past makes no use of.
     *
     * @param past up to and with the event
     */
    Future before(Past past, Event event, Gap gap, Future future) {
        return before(taken -> past.narrowed(event, taken), event.seconds, gap, future);
    }

    private Future before(IntFunction<Curve> scoreByBreaks, long seconds, Gap gap, Future future) {
        Curve[] starts = new Curve[rests.size() + 1];
        for (int taken = 0; taken < starts.length; taken++) {
            Curve score = scoreByBreaks.apply(taken);
            starts[taken] = score.isNever()
                    ? score
                    : departures(taken, gap, future).delayed(-seconds).plus(score);
        }
        return new Future(starts);
    }

    private Curve departures(int taken, Gap gap, Future future) {
        Curve leaving = future.atBest[taken].delayed(-gap.travel() - gap.delay());
        for (int count = 1; count < pauses[taken].length; count++) {
            Pause pause = pauses[taken][count];
            Curve later = future.atBest[taken + count];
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
        for (int count = 0; count < pauses[taken].length; count++) {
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
            for (int count = 1; count < pauses[taken].length && !past.byBreaks[taken].isNever(); count++) {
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

    private Curve[] only(int taken) {
        Curve[] curves = new Curve[rests.size() + 1];
        Arrays.fill(curves, Curve.NEVER);
        curves[taken] = Curve.FREE;
        return curves;
    }
}
