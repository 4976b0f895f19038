package dev.routebook.domain.request;

import static java.util.Objects.requireNonNullElse;

import dev.routebook.domain.route.Loads;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The breaks that a driver must take, in order, and how long the driver may go without one. */
public record BreakRule(List<BreakRequest> breakRequests, List<FrequencyConstraint> frequencyConstraints) {
    public static final BreakRule NONE = new BreakRule(List.of(), List.of());

    /**
     * @param otherWindows further periods in which it may start, as VROOM allows
     * @param maxLoad the most that the vehicle may carry meanwhile, of the types that it lists
     * @param isOnDuty whether it must lie between the vehicle's start and its end, as VROOM has it
     */
    public record BreakRequest(
            @Nullable Instant earliestStartTime,
            @Nullable Instant latestStartTime,
            Duration minDuration,
            List<HardWindows.Window> otherWindows,
            Loads maxLoad,
            boolean isOnDuty) {

        /** As Google has it. */
        public static BreakRequest of(@Nullable Instant earliest, @Nullable Instant latest, Duration length) {
            return new BreakRequest(earliest, latest, length, List.of(), Loads.NONE, false);
        }

        /** All the periods in which it may start, the earliest first. The two times close its own, if that is open. */
        public HardWindows windows(Instant from, Instant until) {
            HardWindows.Window own = new HardWindows.Window(
                    requireNonNullElse(earliestStartTime, from), requireNonNullElse(latestStartTime, until));
            return new HardWindows(Stream.concat(Stream.of(own), otherWindows.stream())
                    .sorted(Comparator.comparing(HardWindows.Window::start))
                    .toList());
        }
    }

    public record FrequencyConstraint(
            Duration minBreakDuration, @Nullable Duration maxInterBreakDuration) {}

    public boolean limitsLoad() {
        return breakRequests.stream().anyMatch(rest -> !rest.maxLoad.isEmpty());
    }
}
