package dev.routebook.domain.timing;

import java.util.ArrayList;
import java.util.List;

/**
 * A break to take.
 *
 * @param tolerance how many seconds late it may start
 */
record Rest(long earliest, long latest, long seconds, long tolerance) {
    /** The same breaks for a driver who is free from that time. One that is overdue by then is taken at once. */
    static List<Rest> from(long free, List<Rest> rests) {
        List<Rest> left = new ArrayList<>();
        long ready = free;
        for (Rest rest : rests) {
            ready = Math.max(ready, rest.earliest);
            left.add(new Rest(
                    Math.max(free, rest.earliest), Math.max(ready, rest.latest), rest.seconds, rest.tolerance));
            ready += rest.seconds;
        }
        return left;
    }

    Rest notBefore(long time) {
        return new Rest(Math.max(earliest, time), latest, seconds, tolerance);
    }

    /** By when the driver is free: the score of starting it {@code lead} seconds later, and not before {@code ready}. */
    Curve lateness(long lead, long ready) {
        Curve byStart = Curve.after(latest, Score.LATE).within(ready, latest + tolerance);
        return byStart.bestFrom().delayed(-lead);
    }
}
