package dev.routebook.domain.recompute;

import static java.util.Objects.requireNonNullElse;

import dev.routebook.domain.cost.Tariff;
import dev.routebook.domain.cost.Totalling;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.plan.StatedTotals;
import dev.routebook.domain.plan.Totals;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.BreakTime;
import dev.routebook.domain.route.Costs;
import dev.routebook.domain.route.Loads;
import dev.routebook.domain.route.Metrics;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.Stated;
import dev.routebook.domain.route.StatedMetrics;
import dev.routebook.domain.route.Transition;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Puts derived values right, and never moves an event. What is already right stays exactly as it is. A route too
 * broken to derive anything from is returned unchanged, for the check to explain.
 */
public final class Recompute {
    /** Copying any number of load types into every transition would let a small document fill the memory. */
    private static final int MAX_TYPES_FILLED_IN = 100;

    private final @Nullable Request request;
    private final @Nullable Tariff tariff;

    /** @param request prices the routes; without one, or if it has objectives, they keep their costs */
    public Recompute(@Nullable Request request) {
        this.request = request;
        this.tariff = request == null ? null : new Tariff(request);
    }

    public Plan plan(Plan plan) {
        boolean pricing = canPrice(plan.routes());
        Plan recomputed = withTotals(plan.withRoutes(
                plan.routes().stream().map(route -> route(route, pricing)).toList()));
        return recomputed.equals(plan) ? plan : recomputed.withoutPerishableFields();
    }

    public Route route(Route route) {
        return route(route, canPrice(List.of(route)));
    }

    private Route route(Route route, boolean pricing) {
        if (!isSound(route)) {
            return route;
        }
        Route recomputed = route.isUsed() ? route.withTransitions(transitions(route)) : route;
        Metrics metrics = Metrics.of(recomputed);
        if (route.metrics() != null) {
            recomputed = recomputed.withMetrics(ShipmentFigure.corrected(route.metrics(), List.of(route), request)
                    .correctedTo(metrics));
        } else if (route.isUsed()) {
            recomputed = recomputed.withMetrics(StatedMetrics.of(metrics));
        }
        recomputed = priced(recomputed, metrics, pricing);
        return recomputed.equals(route) ? route : recomputed.withoutPerishableFields();
    }

    /**
     * The plan with one route replaced, and the totals that it states brought up to date. A shipment that the route
     * now performs is no longer skipped, and one that it no longer performs is.
     */
    public Plan replacing(Plan plan, int position, Route route) {
        return replacing(plan, position, route, metricsOf(plan));
    }

    /** @param known the metrics of the plan's routes before the change, with none for one that is broken */
    public Plan replacing(Plan plan, int position, Route route, List<@Nullable Metrics> known) {
        Plan edited = plan.withRoute(position, route)
                .withSkipped(SkippedShipments.afterReplacing(
                        plan.skippedShipments(), plan.routes().get(position), route, request))
                .withoutPerishableFields();
        List<@Nullable Metrics> metrics = new ArrayList<>(known);
        metrics.set(position, isSound(route) ? Metrics.of(route) : null);
        return statedTotals(edited, metrics);
    }

    /** As {@link #statedTotals(Plan)}, with the metrics of its routes at hand. */
    public Plan statedTotals(Plan plan, List<@Nullable Metrics> known) {
        return plan.metrics() == null ? plan : withTotals(plan, known);
    }

    /** The plan with the totals that it states brought up to date, and its routes as they are. */
    public Plan statedTotals(Plan plan) {
        return plan.metrics() == null ? plan : withTotals(plan);
    }

    private static List<@Nullable Metrics> metricsOf(Plan plan) {
        return plan.routes().stream()
                .map(route -> isSound(route) ? Metrics.of(route) : null)
                .toList();
    }

    private Plan withTotals(Plan plan) {
        return withTotals(plan, metricsOf(plan));
    }

    private Plan withTotals(Plan plan, List<@Nullable Metrics> metrics) {
        List<Metrics> sound = metrics.stream().filter(Objects::nonNull).toList();
        if (sound.size() < metrics.size()) {
            return plan;
        }
        Totals totals = Totalling.of(plan, sound, request);
        StatedTotals corrected = requireNonNullElse(plan.metrics(), StatedTotals.NONE)
                .withAggregated(stated -> ShipmentFigure.corrected(stated, plan.routes(), request))
                .correctedTo(totals);
        return plan.metrics() == null && corrected.equals(StatedTotals.NONE) ? plan : plan.withMetrics(corrected);
    }

    private boolean canPrice(List<Route> routes) {
        return request != null && !request.hasObjectives() && !request.isOverusedBy(routes);
    }

    private Route priced(Route route, Metrics metrics, boolean pricing) {
        Costs costs = route.routeCosts();
        if (pricing && request != null && tariff != null && request.covers(route)) {
            costs = costs.correctedTo(tariff.price(route, metrics));
        } else if (costs.isEmpty()) {
            return route;
        }
        return route.withCosts(costs, Stated.correctedCost(route.routeTotalCost(), costs.total()));
    }

    private static List<Transition> transitions(Route route) {
        BreakTime breaks = new BreakTime(route.breaks());
        List<Loads> loads = loads(route);
        List<Transition> transitions = new ArrayList<>();
        for (int i = 0; i < route.transitions().size(); i++) {
            Transition stated = route.transitions().get(i);
            Duration span = route.transitionSpan(i);
            Duration rest = stated.breakDuration();
            Duration wait = stated.waitDuration();
            if (!route.hasTrafficInfeasibilities()) {
                Duration inside = breaks.within(route.transitionStart(i), route.transitionEnd(i));
                rest = Stated.corrected(rest, inside);
                wait = Stated.corrected(
                        wait, span.minus(stated.travel()).minus(stated.delay()).minus(inside));
            }
            transitions.add(
                    stated.withDerived(rest, wait, Stated.corrected(stated.totalDuration(), span), loads.get(i)));
        }
        return transitions;
    }

    private static List<Loads> loads(Route route) {
        List<Loads> stated =
                route.transitions().stream().map(Transition::vehicleLoads).toList();
        if (!route.statesLoads()) {
            return stated;
        }
        List<Loads> derived = new ArrayList<>(stated.subList(0, 1));
        try {
            for (int i = 0; i < route.visits().size(); i++) {
                Loads demands = route.visits().get(i).loadDemands();
                Loads after = demands.isEmpty()
                        ? stated.get(i + 1).plus(derived.get(i).minus(stated.get(i)))
                        : derived.get(i).plus(demands);
                if (after.size() > stated.get(i + 1).size() + MAX_TYPES_FILLED_IN) {
                    return stated;
                }
                derived.add(Stated.corrected(stated.get(i + 1), after));
            }
            return derived;
        } catch (ArithmeticException overflow) {
            return stated;
        }
    }

    private static boolean isSound(Route route) {
        return !route.isUsed() || route.isTimed();
    }
}
