package dev.routebook.domain.replan;

import dev.routebook.domain.request.DistanceLimit;
import dev.routebook.domain.request.DurationLimit;
import dev.routebook.domain.request.LoadLimit;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.Vehicle;
import dev.routebook.domain.route.Loads;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.Spans;
import dev.routebook.domain.route.Transition;
import dev.routebook.domain.solver.Horizon;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a running vehicle has left of its limits. A soft limit stays below its hard one, and a hard one that its
 * forecast breaks becomes soft, or the solver could give it none of the goods that it carries.
 */
final class RemainingLimits {

    private static final double OVERRUN_COST_PER_KILOMETER = 100;

    private final RunningVehicle van;
    private final Request request;
    private final Vehicle vehicle;
    private final Route route;
    private final Set<String> warnings;

    RemainingLimits(RunningVehicle van, Request request, Set<String> warnings) {
        this.van = van;
        this.request = request;
        this.route = van.forecast().route();
        this.vehicle = request.vehicleOf(route);
        this.warnings = warnings;
    }

    Map<String, LoadLimit> loads() {
        Map<String, LoadLimit> limits = new LinkedHashMap<>();
        vehicle.loadLimits().forEach((type, limit) -> {
            long stuck = van.stuckWith(type, request);
            Long max = less(limit.maxLoad(), stuck);
            long soft = Math.max(0, limit.softMaxLoad() - stuck);
            boolean hasSoft = max == null || soft < max;
            LoadLimit.Interval atEnd = limit.endLoadInterval();
            limits.put(
                    type,
                    new LoadLimit(
                            max,
                            hasSoft ? soft : 0,
                            hasSoft ? limit.costPerUnitAboveSoftMax() : 0,
                            null,
                            atEnd == null
                                    ? null
                                    : new LoadLimit.Interval(
                                            Math.max(0, atEnd.min() - stuck), less(atEnd.max(), stuck)),
                            limit.costPerKilometer(),
                            limit.costPerTraveledHour()));
        });
        return limits;
    }

    /** A break's limit, less what is stuck on board. */
    Loads duringBreak(Loads most) {
        Map<String, Long> left = most.toMap();
        left.replaceAll((type, amount) -> Math.max(0, amount - van.stuckWith(type, request)));
        return Loads.of(left);
    }

    @Nullable
    Long tasks() {
        return less(vehicle.maxTasks(), van.driven().size());
    }

    DurationLimit routeDuration() {
        return duration(
                vehicle.routeDurationLimit(),
                Spans.between(route.start(), van.leaves()),
                Spans.between(route.start(), van.ends()),
                "routeDurationLimit");
    }

    DurationLimit travelDuration() {
        return duration(
                vehicle.travelDurationLimit(),
                travel(van.driven()),
                travel(route.transitions()),
                "travelDurationLimit");
    }

    DistanceLimit distance() {
        DistanceLimit limit = vehicle.routeDistanceLimit();
        long used = meters(van.driven());
        Long max = less(limit.maxMeters(), used);
        if (limit.maxMeters() != null && meters(route.transitions()) > limit.maxMeters()) {
            warnOfOverrun("routeDistanceLimit");
            return new DistanceLimit(
                    null, max, 0, Math.max(limit.costPerKilometerAboveSoftMax(), OVERRUN_COST_PER_KILOMETER));
        }
        Long soft = less(limit.softMaxMeters(), used);
        return soft == null || (max != null && soft >= max)
                ? new DistanceLimit(max, null, 0, 0)
                : new DistanceLimit(
                        max, soft, limit.costPerKilometerBelowSoftMax(), limit.costPerKilometerAboveSoftMax());
    }

    private DurationLimit duration(DurationLimit limit, Duration used, Duration expected, String name) {
        Duration max = less(limit.maxDuration(), used);
        if (limit.maxDuration() != null && expected.compareTo(limit.maxDuration()) > 0) {
            warnOfOverrun(name);
            return new DurationLimit(
                    null, max, Math.max(limit.costPerHourAfterSoftMax(), Horizon.LATENESS_COST_PER_HOUR), null, 0);
        }
        Duration soft = below(less(limit.softMaxDuration(), used), max);
        Duration quadratic = below(less(limit.quadraticSoftMaxDuration(), used), max);
        return new DurationLimit(
                max,
                soft,
                soft == null ? 0 : limit.costPerHourAfterSoftMax(),
                quadratic,
                quadratic == null ? 0 : limit.costPerSquareHourAfterQuadraticSoftMax());
    }

    private void warnOfOverrun(String limit) {
        warnings.add("The " + limit + " of " + request.nameOfVehicle(route.vehicleIndex())
                + " will be passed, and is now soft.");
    }

    private static Duration travel(List<Transition> legs) {
        return legs.stream().map(Transition::travel).reduce(Duration.ZERO, Duration::plus);
    }

    private static long meters(List<Transition> legs) {
        return Math.round(
                legs.stream().mapToDouble(Transition::travelDistanceMeters).sum());
    }

    private static @Nullable Duration below(@Nullable Duration soft, @Nullable Duration hard) {
        return soft == null || (hard != null && soft.compareTo(hard) >= 0) ? null : soft;
    }

    private static @Nullable Duration less(@Nullable Duration limit, Duration used) {
        return limit == null
                ? null
                : Duration.ofSeconds(Math.max(0, limit.minus(used).toSeconds()));
    }

    private static @Nullable Long less(@Nullable Long limit, long used) {
        return limit == null ? null : Long.valueOf(Math.max(0, limit - used));
    }
}
