package dev.routebook.domain.scheduler;

import dev.routebook.domain.request.BreakRule;
import dev.routebook.domain.request.HardWindows;
import dev.routebook.domain.route.Loads;
import dev.routebook.domain.route.Spans;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A break to take.
 *
 * @param tolerance how many seconds late it may start
 * @param closed the stretches between its windows, in order
 * @param maxLoad the most that may be aboard, of the types that it lists
 */
record DueBreak(
        long earliest,
        long latest,
        long seconds,
        long tolerance,
        List<Stretch> closed,
        Loads maxLoad,
        boolean isOnDuty) {
    /** With both ends included. */
    record Stretch(long from, long to) {}

    /** @param origin the second, since 1970, that times count from */
    static DueBreak of(BreakRule.BreakRequest asked, HardWindows windows, long tolerance, long origin) {
        List<Stretch> closed = new ArrayList<>();
        long earliest = Spans.ceiling(windows.windows().get(0).start()).getEpochSecond() - origin;
        long latest = windows.windows().get(0).end().getEpochSecond() - origin;
        for (HardWindows.Window window : windows.windows()) {
            long opens = Spans.ceiling(window.start()).getEpochSecond() - origin;
            if (opens > Math.max(earliest, latest + 1)) {
                closed.add(new Stretch(latest + 1, opens - 1));
            }
            latest = Math.max(latest, window.end().getEpochSecond() - origin);
        }
        return new DueBreak(
                earliest,
                latest,
                Shift.seconds(asked.minDuration()),
                tolerance,
                closed,
                asked.maxLoad(),
                asked.isOnDuty());
    }

    /** The same breaks for a driver who is free from that time. One that is overdue by then is taken at once. */
    static List<DueBreak> from(long free, List<DueBreak> rests) {
        List<DueBreak> left = new ArrayList<>();
        long ready = free;
        for (DueBreak rest : rests) {
            ready = Math.max(ready, rest.earliest);
            Stretch shut = rest.closedAt(ready);
            ready = shut == null ? ready : shut.to + 1;
            left.add(rest.between(Math.max(free, rest.earliest), Math.max(ready, rest.latest), rest.tolerance));
            ready += rest.seconds;
        }
        return left;
    }

    DueBreak notBefore(long time) {
        return between(Math.max(earliest, time), latest, tolerance);
    }

    /** Only a break's last window can be missed, so an earlier one has no tolerance. */
    DueBreak before(Stretch shut) {
        return between(earliest, shut.from - 1, 0);
    }

    @Nullable
    Stretch closedAt(long time) {
        for (Stretch stretch : closed) {
            if (stretch.from <= time && time <= stretch.to) {
                return stretch;
            }
        }
        return null;
    }

    boolean fits(Gap gap) {
        for (int i = 0; i < maxLoad.size(); i++) {
            if (gap.aboard().amount(maxLoad.typeAt(i)) > maxLoad.amountAt(i)) {
                return false;
            }
        }
        return !(isOnDuty && gap.isOffDuty());
    }

    /** By when the driver is free: the score of starting it {@code lead} seconds later, and not before {@code ready}. */
    Curve lateness(long lead, long ready) {
        Curve byStart = Curve.after(latest, Score.LATE).within(ready, latest + tolerance);
        return byStart.bestFrom().delayed(-lead);
    }

    private DueBreak between(long from, long to, long lateness) {
        return new DueBreak(from, to, seconds, lateness, closed, maxLoad, isOnDuty);
    }
}
