package dev.routebook.domain.request;

import dev.routebook.domain.route.Spans;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A vehicle with its limits and prices, for one shift. Those of one vehicle's shifts share their label.
 *
 * @param type VROOM's, on which a {@link Setup} may depend
 * @param maxTasks VROOM's limit on the stops of a route
 */
public record Vehicle(
        String label,
        String displayName,
        String type,
        Terminal start,
        Terminal end,
        UnloadingPolicy unloadingPolicy,
        Map<String, LoadLimit> loadLimits,
        Rates rates,
        DurationLimit routeDurationLimit,
        DurationLimit travelDurationLimit,
        DistanceLimit routeDistanceLimit,
        @Nullable Long maxTasks,
        Map<String, Duration> extraVisitDurationForVisitType,
        BreakRule breakRule,
        RoadProfile profile,
        double travelDurationMultiple,
        boolean usedIfRouteIsEmpty,
        boolean ignore) {
    /** Where and when the vehicle starts, or ends. */
    public record Terminal(Site site, Set<String> tags, List<TimeWindow> timeWindows) {}

    /** @param costPerTaskHour VROOM's price of the time at stops */
    public record Rates(
            double fixedCost,
            double costPerHour,
            double costPerTraveledHour,
            double costPerKilometer,
            double costPerTaskHour) {
        public static final Rates FREE = new Rates(0, 0, 0, 0, 0);
    }

    /** In the order of Google's numbers. */
    public enum UnloadingPolicy {
        UNLOADING_POLICY_UNSPECIFIED,
        LAST_IN_FIRST_OUT,
        FIRST_IN_FIRST_OUT
    }

    /** What people call it. */
    public String name() {
        return label.isEmpty() ? displayName : label;
    }

    /** The least time that this vehicle spends on the visit, apart from its setup. */
    public Duration timeFor(VisitRequest visit) {
        Duration time = visit.duration();
        for (String visitType : visit.visitTypes()) {
            time = time.plus(extraVisitDurationForVisitType.getOrDefault(visitType, Duration.ZERO));
        }
        return time;
    }

    public Vehicle priced(Rates others) {
        return with(others, extraVisitDurationForVisitType, travelDurationMultiple);
    }

    /** Its extra time for visits, and its travel, take so many times as long. */
    public Vehicle slowed(double visits, double travel) {
        Map<String, Duration> extras = new LinkedHashMap<>(extraVisitDurationForVisitType);
        extras.replaceAll((type, extra) -> Spans.times(extra, visits));
        return with(rates, extras, travelDurationMultiple * travel);
    }

    public Vehicle ignored() {
        return with(start, end, breakRule, true);
    }

    public Vehicle between(Terminal newStart, Terminal newEnd) {
        return with(newStart, newEnd, breakRule, ignore);
    }

    public Vehicle resting(BreakRule rule) {
        return with(start, end, rule, ignore);
    }

    private Vehicle with(Terminal newStart, Terminal newEnd, BreakRule rule, boolean isIgnored) {
        return new Vehicle(
                label,
                displayName,
                type,
                newStart,
                newEnd,
                unloadingPolicy,
                loadLimits,
                rates,
                routeDurationLimit,
                travelDurationLimit,
                routeDistanceLimit,
                maxTasks,
                extraVisitDurationForVisitType,
                rule,
                profile,
                travelDurationMultiple,
                usedIfRouteIsEmpty,
                isIgnored);
    }

    private Vehicle with(Rates newRates, Map<String, Duration> extras, double multiple) {
        return new Vehicle(
                label,
                displayName,
                type,
                start,
                end,
                unloadingPolicy,
                loadLimits,
                newRates,
                routeDurationLimit,
                travelDurationLimit,
                routeDistanceLimit,
                maxTasks,
                extras,
                breakRule,
                profile,
                multiple,
                usedIfRouteIsEmpty,
                ignore);
    }
}
