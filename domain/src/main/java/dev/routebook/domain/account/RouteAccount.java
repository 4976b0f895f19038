package dev.routebook.domain.account;

import dev.routebook.domain.forecast.RouteState;
import dev.routebook.domain.request.HardWindows;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The account of one vehicle's day. Its costs include the penalties of the orders that it leaves unfinished.
 *
 * @param position of its route in the plan
 * @param isUsed whether the plan's newest revision uses it
 * @param stops in their order on paper, if they were asked for
 * @param spans from its start to its end after each of {@link #STEPS}, where it drives at all
 */
public record RouteAccount(
        int position,
        int vehicleIndex,
        String vehicleLabel,
        boolean isUsed,
        RouteState state,
        Balance balance,
        List<MissedWindow> missedWindows,
        @Nullable List<StopAccount> stops,
        List<Optional<HardWindows.Window>> spans) {

    /** The first only makes the plan's times the scheduler's, and drops the waits that the driver didn't keep. */
    static final List<CostCause> STEPS = List.of(
            CostCause.UNEXPLAINED,
            CostCause.START,
            CostCause.NOT_SERVED,
            CostCause.SEQUENCE,
            CostCause.VISITS,
            CostCause.TRAVEL,
            CostCause.BREAKS,
            CostCause.UNEXPLAINED);

    /** Whether the vehicle has no part in the day, and never had one. */
    public boolean isIdle() {
        return !isUsed && balance.lines().isEmpty();
    }
}
