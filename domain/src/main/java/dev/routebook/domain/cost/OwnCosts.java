package dev.routebook.domain.cost;

import static java.util.Objects.requireNonNullElse;

import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.plan.SkippedShipment;
import dev.routebook.domain.plan.StatedTotals;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.Spans;
import dev.routebook.domain.route.Tolerance;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The two costs that are a plan's own, and no route's. */
public record OwnCosts(double penalty, double globalDuration) {
    public static final String PENALTY = "model.shipments.penalty_cost";
    public static final String GLOBAL_DURATION = "model.global_duration_cost_per_hour";

    private static final OwnCosts NOTHING = new OwnCosts(0, 0);

    public static OwnCosts priced(Plan plan, Request request, Unserved unserved) {
        return new OwnCosts(unserved.penalties(), request.globalDurationCostPerHour() * hoursOf(plan));
    }

    /** The same penalties, for a plan that takes so long from its first start to its last end. */
    public OwnCosts lasting(Duration span, Request request) {
        return new OwnCosts(penalty, request.globalDurationCostPerHour() * Spans.hours(span));
    }

    public double total() {
        return penalty + globalDuration;
    }

    /** None if the plan leaves them open: by a total that its routes don't explain, or by skipping orders at no stated price. */
    static @Nullable OwnCosts statedBy(Plan plan) {
        StatedTotals stated = requireNonNullElse(plan.metrics(), StatedTotals.NONE);
        if (!stated.costs().isEmpty()) {
            return new OwnCosts(stated.costs().get(PENALTY), stated.costs().get(GLOBAL_DURATION));
        }
        double routes = plan.routes().stream()
                .map(Cost::statedBy)
                .filter(Objects::nonNull)
                .mapToDouble(Cost::unrounded)
                .sum();
        if (stated.totalCost() != 0 && Tolerance.sameCost(stated.totalCost(), routes)) {
            return NOTHING;
        }
        // A total below its routes' own is plainly wrong, and says no more than none.
        boolean saysNothing = stated.totalCost() == 0 || stated.totalCost() < routes;
        return saysNothing && plan.skippedShipments().isEmpty() ? NOTHING : null;
    }

    /** What these costs of one plan are in the next, with no prices to go by. None if it skips other orders. */
    @Nullable
    OwnCosts carriedOver(Plan before, Plan after) {
        boolean skipsNone = after.skippedShipments().isEmpty();
        if (!skipsNone && !skipTheSame(before, after)) {
            return null;
        }
        double hours = hoursOf(before);
        return new OwnCosts(skipsNone ? 0 : penalty, hours == 0 ? 0 : globalDuration * (hoursOf(after) / hours));
    }

    static boolean skipTheSame(Plan one, Plan other) {
        return skippedBy(one).equals(skippedBy(other));
    }

    void addTo(Bill bill) {
        bill.add(PENALTY, penalty);
        bill.add(GLOBAL_DURATION, globalDuration);
    }

    private static Set<Integer> skippedBy(Plan plan) {
        return plan.skippedShipments().stream().map(SkippedShipment::index).collect(Collectors.toSet());
    }

    /** From the first vehicle's start to the last one's end. */
    private static double hoursOf(Plan plan) {
        Instant earliest = null;
        Instant latest = null;
        for (Route route : plan.routes()) {
            if (route.isUsed() && route.vehicleStartTime() != null && route.vehicleEndTime() != null) {
                earliest = earliest == null ? route.start() : Spans.min(earliest, route.start());
                latest = latest == null ? route.end() : Spans.max(latest, route.end());
            }
        }
        return earliest == null || latest == null ? 0 : Spans.hours(Spans.between(earliest, latest));
    }
}
