package dev.routebook.domain.cost;

import static java.util.Objects.requireNonNullElse;

import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.plan.SkippedShipment;
import dev.routebook.domain.plan.StatedTotals;
import dev.routebook.domain.plan.Totals;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.Shipment;
import dev.routebook.domain.route.Metrics;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.Spans;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Adds a plan up: its routes' metrics, the costs that they state, and the two costs that are the plan's own. */
public final class Totalling {
    private static final String PENALTY = "model.shipments.penalty_cost";
    private static final String GLOBAL_DURATION = "model.global_duration_cost_per_hour";

    private Totalling() {}

    /** @param metrics those of the plan's routes, in order; each route is unused or timed */
    public static Totals of(Plan plan, List<Metrics> metrics, @Nullable Request request) {
        List<Metrics> used = new ArrayList<>();
        Instant earliest = null;
        Instant latest = null;
        Bill bill = new Bill();
        double total = 0;
        for (int i = 0; i < metrics.size(); i++) {
            Route route = plan.routes().get(i);
            if (route.isUsed()) {
                used.add(metrics.get(i));
                earliest = earliest == null ? route.start() : Spans.min(earliest, route.start());
                latest = latest == null ? route.end() : Spans.max(latest, route.end());
                route.routeCosts().byKey().forEach(bill::add);
                total += costOf(route);
            }
        }

        StatedTotals stated = requireNonNullElse(plan.metrics(), StatedTotals.NONE);
        int mandatory = stated.skippedMandatoryShipmentCount();
        double penalty = stated.costs().get(PENALTY);
        double globalDuration = stated.costs().get(GLOBAL_DURATION);
        if (request != null) {
            mandatory = (int) skipped(plan, request).stream()
                    .filter(shipment -> shipment.penaltyCost() == null)
                    .count();
        }
        if (request != null && !request.hasObjectives()) {
            penalty = skipped(plan, request).stream()
                    .mapToDouble(shipment -> requireNonNullElse(shipment.penaltyCost(), 0.0))
                    .sum();
            globalDuration = earliest == null || latest == null
                    ? 0
                    : request.globalDurationCostPerHour() * Spans.hours(Spans.between(earliest, latest));
        }
        bill.add(PENALTY, penalty);
        bill.add(GLOBAL_DURATION, globalDuration);
        return new Totals(
                Metrics.sum(used),
                used.size(),
                mandatory,
                earliest,
                latest,
                bill.toCosts(),
                total + penalty + globalDuration);
    }

    public static double costOf(Plan plan, Request request) {
        // No cost is taken from the metrics.
        return of(plan, Collections.nCopies(plan.routes().size(), Metrics.ZERO), request)
                .totalCost();
    }

    /** What a route adds to its plan's cost. */
    public static double costOf(Route route) {
        // The total is rounded, and the breakdown isn't.
        return !route.isUsed()
                ? 0
                : route.routeCosts().isEmpty()
                        ? route.routeTotalCost()
                        : route.routeCosts().total();
    }

    private static List<Shipment> skipped(Plan plan, Request request) {
        return plan.skippedShipments().stream()
                .mapToInt(SkippedShipment::index)
                .filter(request::hasShipment)
                .distinct()
                .mapToObj(request.shipments()::get)
                .filter(shipment -> !shipment.ignore())
                .toList();
    }
}
