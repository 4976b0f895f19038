package dev.routebook.domain.suggest;

import dev.routebook.domain.draft.Hop;
import dev.routebook.domain.scheduler.Allowance;
import dev.routebook.domain.scheduler.Score;
import dev.routebook.domain.scheduler.Shift;
import dev.routebook.domain.scheduler.Sweep;
import dev.routebook.domain.scheduler.TimedStop;
import dev.routebook.domain.travel.Stop;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The best timing of a route up to each of its events and from each, for trying a stop in between. */
final class SplitTiming {
    private static final int BYTES_PER_EVENT = 250;

    final Shift shift;

    private final Sweep sweep;
    private final List<TimedStop> events;

    private final List<Hop> hops;
    private final Allowance allowance;
    private final List<Sweep.Past> pasts = new ArrayList<>();
    private final List<Sweep.Future> futuresFromLast = new ArrayList<>();

    SplitTiming(Shift shift, List<Stop> visits, List<Hop> hops, Allowance allowance) {
        this.allowance = allowance;
        allowance.take((long) BYTES_PER_EVENT * hops.size());
        this.shift = shift;
        this.sweep = shift.sweep();
        this.hops = hops;
        this.events = shift.events(visits, hops.stream().map(Hop::gap).toList());
        pasts.add(sweep.from(events.get(0)));
        futuresFromLast.add(sweep.until(events.get(hops.size())));
    }

    Sweep.Past before(int leg) {
        for (int i = pasts.size(); i <= leg; i++) {
            pasts.add(sweep.then(pasts.get(i - 1), hops.get(i - 1).gap(), events.get(i)));
            allowance.take(pasts.get(i).bytes());
        }
        return pasts.get(leg);
    }

    private Sweep.Future after(int leg) {
        for (int i = hops.size() - futuresFromLast.size(); i > leg; i--) {
            Sweep.Future future =
                    sweep.before(events.get(i), hops.get(i).gap(), futuresFromLast.get(futuresFromLast.size() - 1));
            allowance.take(future.bytes());
            futuresFromLast.add(future);
        }
        return futuresFromLast.get(hops.size() - 1 - leg);
    }

    /** The route's best score with one more visit in that leg, if it has any timetable. */
    Optional<Score> with(Openings.End visit, TimedStop event, int leg) {
        return rejoin(
                then(before(leg), visit.there().get(leg), event), visit.onward().get(leg), leg);
    }

    /** @param event without a setup */
    Sweep.Past then(Sweep.Past past, Hop there, TimedStop event) {
        return sweep.then(past, there.gap(), event.longerBy(there.setup()));
    }

    /** The event that the leg leads to, without its setup. */
    TimedStop eventAfter(int leg) {
        return events.get(leg + 1).longerBy(-hops.get(leg).setup());
    }

    /** The best score if that hop leads back to the route, in place of the leg. */
    Optional<Score> rejoin(Sweep.Past past, Hop onward, int leg) {
        if (!past.isPossible()) {
            return Optional.empty();
        }
        // With another setup the next stop has another length, and the rest of the route holds only from the one after
        // it.
        return onward.setup() == hops.get(leg).setup()
                ? sweep.join(past, onward.gap(), after(leg))
                : rejoin(then(past, onward, eventAfter(leg)), hops.get(leg + 1), leg + 1);
    }
}
