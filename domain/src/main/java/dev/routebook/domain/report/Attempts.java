package dev.routebook.domain.report;

import static java.util.Objects.requireNonNull;

import dev.routebook.domain.route.VisitKey;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Sorts one stop's reports into attempts. They come in the order of their times. */
final class Attempts {
    /** After a retry, a second failure within this of the first is the same tap again. */
    private static final Duration DOUBLE_TAP = Duration.ofMinutes(2);

    private final VisitKey stop;
    private final @Nullable Instant retried;
    private final boolean isFetchedAgain;
    private final List<Attempt> all = new ArrayList<>();

    /**
     * @param retried the time of an outcome that an edit has set aside
     * @param isFetchedAgain whether that goes even for a success, as for a pickup of goods that have changed vehicles since
     */
    Attempts(VisitKey stop, @Nullable Instant retried, boolean isFetchedAgain) {
        this.stop = stop;
        this.retried = retried;
        this.isFetchedAgain = isFetchedAgain;
    }

    /** @param hasBeenElsewhere whether the vehicle has called at another stop since this one's last report */
    void add(DriverReport report, boolean hasBeenElsewhere) {
        Attempt last = all.isEmpty() ? null : all.get(all.size() - 1);
        StopState state = stateAfter(report);
        Instant time = report.second();
        if (last == null || beginsAnother(last, state, time, hasBeenElsewhere)) {
            // An outcome that follows a failure on the spot is of the same call.
            boolean staysOn = last != null && !hasBeenElsewhere && !isSetAside(last) && state != StopState.SKIPPED;
            all.add(
                    state == StopState.ARRIVED
                            ? new Attempt(stop, state, time, null, time, report.note(), report.proof())
                            : new Attempt(
                                    stop,
                                    state,
                                    staysOn ? requireNonNull(last).arrival() : null,
                                    time,
                                    time,
                                    report.note(),
                                    report.proof()));
            return;
        }
        String note = report.note().isEmpty() ? last.note() : report.note();
        Proof proof = last.proof().and(report.proof());
        all.set(
                all.size() - 1,
                state == StopState.ARRIVED
                        ? new Attempt(stop, last.state(), time, last.departure(), last.outcomeTime(), note, proof)
                        : new Attempt(
                                stop,
                                state,
                                last.arrival(),
                                time,
                                state == last.state() ? last.outcomeTime() : time,
                                note,
                                state.isFailure() ? proof : proof.withoutReason()));
    }

    List<Attempt> all() {
        return all;
    }

    /** The one that says how the stop stands. There is none while it is to be made again. */
    @Nullable
    Attempt current() {
        Attempt last = all.isEmpty() ? null : all.get(all.size() - 1);
        return last == null || isSetAside(last) ? null : last;
    }

    private boolean beginsAnother(Attempt last, StopState state, Instant time, boolean hasBeenElsewhere) {
        if (isSetAside(last)
                && state != StopState.ARRIVED
                && time.isAfter(last.outcomeTime().plus(DOUBLE_TAP))) {
            return true;
        }
        if (!last.state().isFailure()) {
            return isSetAside(last) && time.isAfter(requireNonNull(retried));
        }
        boolean correctsAtOnce = time.equals(last.departure()) && last.state() == StopState.FAILED && !isSetAside(last);
        return state == last.state() ? hasBeenElsewhere && state == StopState.FAILED : !correctsAtOnce;
    }

    private boolean isSetAside(Attempt attempt) {
        return retried != null
                && !attempt.outcomeTime().isAfter(retried)
                && (isFetchedAgain || attempt.state().isFailure());
    }

    private static StopState stateAfter(DriverReport report) {
        return switch (report.kind()) {
            case ARRIVED -> StopState.ARRIVED;
            case SKIPPED -> StopState.SKIPPED;
            default -> report.outcome() == DriverReport.Outcome.FAILED ? StopState.FAILED : StopState.SUCCEEDED;
        };
    }
}
