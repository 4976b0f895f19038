package dev.routebook.domain.draft;

import dev.routebook.domain.timing.Gap;
import dev.routebook.domain.travel.Leg;

/** A leg, with what the request's transition attributes add to it. */
public record Hop(Leg leg, long delay, double toll) {
    public Gap gap() {
        return new Gap(leg.seconds(), delay);
    }
}
