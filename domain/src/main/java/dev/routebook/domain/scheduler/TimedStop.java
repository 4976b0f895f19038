package dev.routebook.domain.scheduler;

/** A vehicle's start or end, or a visit: what starting it scores at each time, and how long it lasts. */
public final class TimedStop {
    final Curve score;
    final long seconds;

    TimedStop(Curve score, long seconds) {
        this.score = score;
        this.seconds = seconds;
    }

    public long seconds() {
        return seconds;
    }

    public TimedStop longerBy(long more) {
        return more == 0 ? this : new TimedStop(score, seconds + more);
    }

    TimedStop notBefore(long time) {
        return new TimedStop(score.within(time, Curve.FAR), seconds);
    }
}
