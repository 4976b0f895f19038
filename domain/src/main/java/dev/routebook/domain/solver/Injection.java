package dev.routebook.domain.solver;

import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.plan.SkippedShipment;
import dev.routebook.domain.recompute.Recompute;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.Shipment;
import dev.routebook.domain.route.Extras;
import dev.routebook.domain.route.Loads;
import dev.routebook.domain.route.Omission;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.ShipmentVisits;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A plan that Google takes as a first solution. It refuses one with an order on a vehicle that isn't allowed, or half done. */
public final class Injection {
    private Injection() {}

    /** Such orders leave their routes and are listed as skipped, so the solver places them afresh. No other stop moves. */
    public static Plan of(Plan plan, Request request) {
        Map<Integer, SkippedShipment> refused = new TreeMap<>();
        Recompute recompute = new Recompute(request);
        List<Route> routes = new ArrayList<>();
        for (Route route : plan.routes()) {
            List<Integer> own = ShipmentVisits.of(route).values().stream()
                    .filter(its -> isRefused(its, route, request))
                    .map(ShipmentVisits::shipmentIndex)
                    .toList();
            own.forEach(index -> refused.put(
                    index,
                    new SkippedShipment(index, request.shipments().get(index).label(), List.of(), Extras.NONE)));
            routes.add(
                    own.isEmpty()
                            ? route
                            : recompute.route(Omission.of(
                                    route,
                                    i -> refused.containsKey(
                                            route.visits().get(i).shipmentIndex()),
                                    loadedFor(own, route, request))));
        }
        if (refused.isEmpty()) {
            return plan;
        }
        plan.skippedShipments().forEach(order -> refused.put(order.index(), order));
        return recompute.statedTotals(plan.withRoutes(routes).withSkipped(List.copyOf(refused.values())));
    }

    private static boolean isRefused(ShipmentVisits its, Route route, Request request) {
        Shipment order = request.shipments().get(its.shipmentIndex());
        return !order.allows(route.vehicleIndex())
                || (!its.hasBoth()
                        && !order.pickups().isEmpty()
                        && !order.deliveries().isEmpty());
    }

    private static Loads loadedFor(List<Integer> orders, Route route, Request request) {
        return route.visits().stream()
                .filter(visit -> orders.contains(visit.shipmentIndex())
                        && request.shipmentOf(visit).pickups().isEmpty())
                .map(visit -> request.shipmentOf(visit)
                        .loadDemands()
                        .plus(request.requestOf(visit).loadDemands()))
                .reduce(Loads.NONE, Loads::plus);
    }
}
