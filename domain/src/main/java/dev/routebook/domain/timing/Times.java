package dev.routebook.domain.timing;

import java.util.ArrayList;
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
    static Optional<Times> best(List<Event> all, List<Gap> gaps, List<Rest> rests) {
        Sweep sweep = new Sweep(rests);
        // Going backward, each later window adds a piece to a curve. Most lie at times that are never worth taking.
        List<Event> events = new ArrayList<>(all.size());
        Sweep.Past past = sweep.from(all.get(0));
        for (int i = 0; i < all.size(); i++) {
            past = i == 0 ? past : sweep.then(past, gaps.get(i - 1), all.get(i));
            if (!past.isPossible()) {
                return Optional.empty();
            }
            events.add(past.narrowed(all.get(i)));
        }
        Sweep.Future[] futures = new Sweep.Future[events.size()];
        futures[gaps.size()] = sweep.until(events.get(gaps.size()));
        for (int i = gaps.size() - 1; i >= 0; i--) {
            futures[i] = sweep.before(events.get(i), gaps.get(i), futures[i + 1]);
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
