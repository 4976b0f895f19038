package dev.routebook.domain.suggest;

import dev.routebook.domain.draft.Hop;
import dev.routebook.domain.timing.Event;
import dev.routebook.domain.timing.Shift;
import dev.routebook.domain.timing.Sweep;
import dev.routebook.domain.travel.Stop;
import java.util.ArrayList;
import java.util.List;

/** The best timing of a route up to each of its events and from each, for trying a stop in between. */
final class Halves {
    final Shift shift;
    final Sweep sweep;
    final List<Event> events;

    private final List<Hop> hops;
    private final List<Sweep.Past> pasts = new ArrayList<>();
    private final List<Sweep.Future> futuresFromLast = new ArrayList<>();

    Halves(Shift shift, List<Stop> visits, List<Hop> hops) {
        this.shift = shift;
        this.sweep = shift.sweep();
        this.hops = hops;
        this.events = shift.events(visits);
        pasts.add(sweep.from(events.get(0)));
        futuresFromLast.add(sweep.until(events.get(hops.size())));
    }

    Sweep.Past before(int leg) {
        for (int i = pasts.size(); i <= leg; i++) {
            pasts.add(sweep.then(pasts.get(i - 1), hops.get(i - 1).gap(), events.get(i)));
        }
        return pasts.get(leg);
    }

    Sweep.Future after(int leg) {
        for (int i = hops.size() - futuresFromLast.size(); i > leg; i--) {
            futuresFromLast.add(
                    sweep.before(events.get(i), hops.get(i).gap(), futuresFromLast.get(futuresFromLast.size() - 1)));
        }
        return futuresFromLast.get(hops.size() - 1 - leg);
    }
}
