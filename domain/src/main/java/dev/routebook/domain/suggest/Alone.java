package dev.routebook.domain.suggest;

import dev.routebook.domain.draft.Hop;
import dev.routebook.domain.request.VisitRequest;
import dev.routebook.domain.timing.Event;
import dev.routebook.domain.timing.Score;
import dev.routebook.domain.timing.Sweep;
import java.util.Arrays;

/**
 * What the timing of a punctual route costs with one visit of a pair alone in each leg. The other visit can't lower
 * that unless it is a short cut, so this bounds the price of every pair of places from the timing of single ones.
 */
final class Alone {
    private final Room room;
    private final Openings.End end;
    private final Halves halves;
    private final Event visit;
    private final double[] prices;

    Alone(Room room, Openings.End end, VisitRequest asked) {
        this.room = room;
        this.end = end;
        this.halves = room.halves(0);
        this.visit = halves.shift.visit(asked);
        this.prices = new double[room.hops.size()];
        Arrays.fill(prices, Double.NaN);
    }

    /** Infinite if some window would be missed. */
    double timingPrice(int leg) {
        if (Double.isNaN(prices[leg])) {
            Sweep.Past past =
                    halves.sweep.then(halves.before(leg), end.there().get(leg).gap(), visit);
            prices[leg] = past.isPossible()
                    ? halves.sweep
                            .join(past, end.onward().get(leg).gap(), halves.after(leg))
                            .map(Score::price)
                            .orElse(Double.POSITIVE_INFINITY)
                    : Double.POSITIVE_INFINITY;
        }
        return prices[leg];
    }

    boolean isShortCut(int leg) {
        return isShortCut(room.hops.get(leg), end.there().get(leg), end.onward().get(leg));
    }

    /** Whether some timetable that goes by way of this visit would not do for the direct hop. No break overlaps a delay. */
    boolean isShortCut(Hop direct, Hop there, Hop onward) {
        return direct.delay() > onward.delay()
                || seconds(direct) > seconds(there) + end.own().standing() + seconds(onward);
    }

    private static long seconds(Hop hop) {
        return hop.leg().seconds() + hop.delay();
    }
}
