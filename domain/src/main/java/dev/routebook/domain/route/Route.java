package dev.routebook.domain.route;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A {@code ShipmentRoute} as its document states it, right or wrong.
 *
 * <pre>
 * start                                                                 end
 * | transition 0 | visit 0 | transition 1 | visit 1 | ... | transition n |
 * </pre>
 *
 * The methods that give times and spans need a {@linkplain #isTimed timed} route.
 */
public record Route(
        int vehicleIndex,
        String vehicleLabel,
        @Nullable Instant vehicleStartTime,
        @Nullable Instant vehicleEndTime,
        List<Visit> visits,
        List<Transition> transitions,
        List<Break> breaks,
        boolean hasTrafficInfeasibilities,
        @Nullable EncodedPolyline routePolyline,
        @Nullable StatedMetrics metrics,
        Costs routeCosts,
        double routeTotalCost,
        Extras extras) {

    public Route {
        visits = List.copyOf(visits);
        transitions = List.copyOf(transitions);
        breaks = List.copyOf(breaks);
    }

    public boolean isUsed() {
        return !visits.isEmpty() || !transitions.isEmpty();
    }

    /** Whether the route is used, has a transition around each visit, and states every event's time. */
    public boolean isTimed() {
        if (transitions.size() != visits.size() + 1 || vehicleStartTime == null || vehicleEndTime == null) {
            return false;
        }
        for (int i = 0; i < transitions.size(); i++) {
            if (transitions.get(i).startTime() == null
                    || (i < visits.size() && visits.get(i).startTime() == null)) {
                return false;
            }
        }
        return breaks.stream().allMatch(rest -> rest.startTime() != null);
    }

    public boolean statesLoads() {
        return transitions.stream()
                .anyMatch(transition -> !transition.vehicleLoads().isEmpty());
    }

    /** Whether the visit only holds the place of a stop that is reported as not made. */
    public boolean isPlaceholder(int visitIndex) {
        return visitIndex >= 0 && transitions.get(visitIndex).estimate() == Estimate.NOT_DRIVEN;
    }

    /** Whether the transition really leads from the event before it to the one after it. */
    public boolean isDriven(int index) {
        return !isPlaceholder(index) && !isPlaceholder(index - 1);
    }

    public Instant start() {
        return requireNonNull(vehicleStartTime);
    }

    public Instant end() {
        return requireNonNull(vehicleEndTime);
    }

    public Instant transitionStart(int index) {
        return requireNonNull(transitions.get(index).startTime());
    }

    public Instant transitionEnd(int index) {
        return index < visits.size() ? visitStart(index) : end();
    }

    public Duration transitionSpan(int index) {
        return Spans.between(transitionStart(index), transitionEnd(index));
    }

    /** How much more time the transition needs than it has. Positive only where traffic no longer fits. */
    public Duration shortfall(int index) {
        return transitions.get(index).needed().minus(transitionSpan(index));
    }

    public Instant visitStart(int index) {
        return requireNonNull(visits.get(index).startTime());
    }

    public Instant visitEnd(int index) {
        return transitionStart(index + 1);
    }

    public Duration visitSpan(int index) {
        return Spans.between(visitStart(index), visitEnd(index));
    }

    public Route withTransitions(List<Transition> newTransitions) {
        return new Route(
                vehicleIndex,
                vehicleLabel,
                vehicleStartTime,
                vehicleEndTime,
                visits,
                newTransitions,
                breaks,
                hasTrafficInfeasibilities,
                routePolyline,
                metrics,
                routeCosts,
                routeTotalCost,
                extras);
    }

    public Route withMetrics(@Nullable StatedMetrics newMetrics) {
        return new Route(
                vehicleIndex,
                vehicleLabel,
                vehicleStartTime,
                vehicleEndTime,
                visits,
                transitions,
                breaks,
                hasTrafficInfeasibilities,
                routePolyline,
                newMetrics,
                routeCosts,
                routeTotalCost,
                extras);
    }

    public Route withCosts(Costs costs, double total) {
        return new Route(
                vehicleIndex,
                vehicleLabel,
                vehicleStartTime,
                vehicleEndTime,
                visits,
                transitions,
                breaks,
                hasTrafficInfeasibilities,
                routePolyline,
                metrics,
                costs,
                total,
                extras);
    }

    /** The route on a schedule that can be driven, and so no longer flagged. */
    public Route withSchedule(
            List<Visit> newVisits, List<Transition> newTransitions, List<Break> newBreaks, Instant newEnd) {
        return new Route(
                vehicleIndex,
                vehicleLabel,
                vehicleStartTime,
                newEnd,
                newVisits,
                newTransitions,
                newBreaks,
                false,
                routePolyline,
                metrics,
                routeCosts,
                routeTotalCost,
                extras);
    }

    /** The route without the fields outside the model that a change would leave stale. */
    public Route withoutPerishableFields() {
        return new Route(
                vehicleIndex,
                vehicleLabel,
                vehicleStartTime,
                vehicleEndTime,
                visits.stream().map(Visit::withoutPerishableFields).toList(),
                transitions.stream().map(Transition::withoutPerishableFields).toList(),
                breaks,
                hasTrafficInfeasibilities,
                routePolyline,
                metrics == null ? null : metrics.withoutPerishableFields(),
                routeCosts,
                routeTotalCost,
                extras.withoutPerishable());
    }

    public static Route unused(int vehicleIndex, String vehicleLabel) {
        return unused(vehicleIndex, vehicleLabel, Extras.NONE);
    }

    /** The same vehicle with nothing to do. It keeps the user's own fields. */
    public Route unused() {
        return unused(vehicleIndex, vehicleLabel, extras.withoutPerishable());
    }

    private static Route unused(int vehicleIndex, String vehicleLabel, Extras extras) {
        return new Route(
                vehicleIndex,
                vehicleLabel,
                null,
                null,
                List.of(),
                List.of(),
                List.of(),
                false,
                null,
                null,
                Costs.NONE,
                0,
                extras);
    }
}
