package dev.routebook.domain.timing;

/**
 * A break to take.
 *
 * @param tolerance how many seconds late it may start
 */
record Rest(long earliest, long latest, long seconds, long tolerance) {
    Rest notBefore(long time) {
        return new Rest(Math.max(earliest, time), latest, seconds, tolerance);
    }

    /** By when the driver is free: the score of starting it {@code lead} seconds later, and not before {@code ready}. */
    Curve lateness(long lead, long ready) {
        Curve byStart = Curve.after(latest, Score.LATE).within(ready, latest + tolerance);
        return byStart.bestFrom().delayed(-lead);
    }
}
