package dev.routebook.domain.draft;

import dev.routebook.domain.route.Transition;
import dev.routebook.domain.scheduler.Gap;
import dev.routebook.domain.travel.Leg;

/**
 * A leg, with what the request adds to it.
 *
 * @param setup the seconds that the stop which it leads to owes for that
 * @param toll the price of the leg itself, and of that setup
 */
public record Hop(Leg leg, long delay, long setup, double toll) {
    /** One that is past, as it was. */
    public static Hop driven(Transition past) {
        return new Hop(Leg.of(past), past.delay().toSeconds(), 0, 0);
    }

    public Gap gap() {
        return Gap.withSetup(leg.seconds(), delay, setup);
    }

    /** Until the next stop begins. */
    public long seconds() {
        return leg.seconds() + delay;
    }
}
