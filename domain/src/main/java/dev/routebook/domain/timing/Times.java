package dev.routebook.domain.timing;

import java.util.List;
import java.util.Optional;

/**
 * The best timetable under a shift's windows and prices, in its own seconds.
 *
 * @param starts of the vehicle's start, each visit, and its end
 */
// Only passed on, never compared.
@SuppressWarnings("ArrayRecordComponent")
record Times(long[] starts, long[] breakStarts, Score score) {
    /** @param gaps one fewer than the events */
    static Optional<Times> best(List<Event> events, List<Gap> gaps, List<Rest> rests) {
        Sweep sweep = new Sweep(rests);
        Sweep.Past[] pasts = new Sweep.Past[events.size()];
        for (int i = 0; i < pasts.length; i++) {
            pasts[i] = i == 0 ? sweep.from(events.get(0)) : sweep.then(pasts[i - 1], gaps.get(i - 1), events.get(i));
            if (!pasts[i].isPossible()) {
                return Optional.empty();
            }
        }
        int last = gaps.size();
        Sweep.Future[] futures = new Sweep.Future[events.size()];
        futures[last] = sweep.before(pasts[last], events.get(last), Gap.NONE, sweep.afterAll());
        for (int i = last - 1; i >= 0; i--) {
            futures[i] = sweep.before(pasts[i], events.get(i), gaps.get(i), futures[i + 1]);
        }

        long[] starts = new long[events.size()];
        long[] breakStarts = new long[rests.size()];
        Score score = Score.ZERO;
        long free = -Curve.FAR / 2;
        int taken = 0;
        for (int i = 0; i < events.size(); i++) {
            Optional<Sweep.Move> move = sweep.choose(free, taken, i == 0 ? Gap.NONE : gaps.get(i - 1), futures[i]);
            if (move.isEmpty()) {
                return Optional.empty();
            }
            rest(rests, taken, move.get().taken(), free, breakStarts);
            score = i == 0 ? move.get().score() : score;
            starts[i] = move.get().start();
            taken = move.get().taken();
            free = starts[i] + events.get(i).seconds;
        }
        rest(rests, taken, rests.size(), free, breakStarts);
        return Optional.of(new Times(starts, breakStarts, score));
    }

    long start() {
        return starts[0];
    }

    long end() {
        return starts[starts.length - 1];
    }

    private static void rest(List<Rest> rests, int from, int to, long free, long[] breakStarts) {
        long ready = free;
        for (int i = from; i < to; i++) {
            breakStarts[i] = Math.max(ready, rests.get(i).earliest());
            ready = breakStarts[i] + rests.get(i).seconds();
        }
    }
}
