package dev.routebook.domain.timing;

/** A vehicle's start or end, or a visit: what starting it scores at each time, and how long it lasts. */
public final class Event {
    final Curve score;
    final long seconds;

    Event(Curve score, long seconds) {
        this.score = score;
        this.seconds = seconds;
    }

    public long seconds() {
        return seconds;
    }

    Event notBefore(long time) {
        return new Event(score.within(time, Curve.FAR), seconds);
    }
}
