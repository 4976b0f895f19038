package dev.routebook.domain.forecast;

import static java.util.Objects.requireNonNull;

import dev.routebook.domain.order.Stage;
import dev.routebook.domain.report.StopState;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How an order stands on its route.
 *
 * @param stops its pickup first, if it has one
 * @param isFetched whether that pickup only fetches its goods, and so is nothing to its customer
 */
public record OrderOnRoute(Stage stage, List<StopProgress> stops, boolean isFetched) {
    public int shipmentIndex() {
        return last().visit().shipmentIndex();
    }

    public String label() {
        return stops.stream()
                .map(StopProgress::shipmentLabel)
                .filter(label -> !label.isEmpty())
                .findFirst()
                .orElse("");
    }

    public StopProgress last() {
        return stops.get(stops.size() - 1);
    }

    /** When its last stop is expected to begin, or began if the vehicle is there. {@code null} unless it is planned or open. */
    public @Nullable Instant lastStopTime() {
        return stage != Stage.PLANNED && stage != Stage.OPEN
                ? null
                : last().expectedTime() != null ? last().expectedTime() : last().startTime();
    }

    public boolean isPickedUp() {
        return stops.get(0).visit().isPickup() && stops.get(0).state() == StopState.SUCCEEDED;
    }

    /** The most by which one of its open stops will miss a window. */
    public @Nullable Duration lateBy() {
        return stops.stream()
                .filter(StopProgress::isAtRisk)
                .map(stop -> requireNonNull(stop.lateBy()))
                .max(Comparator.naturalOrder())
                .orElse(null);
    }

    /** The stop that its stage rests on: the one that failed, or else the next that is open, or else its last. */
    public StopProgress deciding() {
        return stops.stream()
                .filter(stop ->
                        stage == Stage.FAILED ? stop.state().isFailure() : stop.state() == StopState.OPEN && !isFetched)
                .findFirst()
                .orElse(last());
    }
}
