package dev.routebook.domain.draft;

import dev.routebook.domain.audit.Audit;
import dev.routebook.domain.check.Contradiction;
import dev.routebook.domain.cost.Costing;
import dev.routebook.domain.cost.StatedCosts;
import dev.routebook.domain.finding.Findings;
import dev.routebook.domain.plan.OwnFields;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.plan.SkippedShipment;
import dev.routebook.domain.recompute.Recompute;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.Vehicle;
import dev.routebook.domain.route.Extras;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.Visit;
import dev.routebook.domain.scheduler.Allowance;
import dev.routebook.domain.scheduler.Elapsed;
import dev.routebook.domain.scheduler.Surroundings;
import dev.routebook.domain.travel.Estimator;
import dev.routebook.domain.travel.Leg;
import dev.routebook.domain.travel.SolverLegs;
import dev.routebook.domain.travel.Stop;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Prices an order of stops. It trusts only each route's visits and, where it has transitions, their travel. */
public final class Scheduling {
    private Scheduling() {}

    /**
     * A shipment that is on no route becomes skipped, and a vehicle that must drive does.
     *
     * @throws Contradiction if the plan names what the request lacks
     */
    public static Plan of(Plan plan, Request request, Estimator estimator, Allowance allowance) {
        Findings foreign = Audit.identity(plan, request);
        if (foreign.hasErrors()) {
            throw new Contradiction(foreign);
        }
        if (request.isOverusedBy(plan.routes())) {
            return plan;
        }
        RouteMaker maker = new RouteMaker(request, estimator, allowance);
        OwnFields ownFields = OwnFields.of(plan);
        List<Route> routes = new ArrayList<>(plan.routes());
        Set<Integer> listed = routes.stream().map(Route::vehicleIndex).collect(Collectors.toSet());
        IntStream.range(0, request.vehicles().size())
                .filter(vehicle -> mustDrive(vehicle, request) && !listed.contains(vehicle))
                .forEach(vehicle -> routes.add(maker.unused(vehicle)));
        Surroundings surroundings = Surroundings.of(request, routes);
        for (int i = 0; i < routes.size(); i++) {
            Route stated = labelled(routes.get(i), request);
            routes.set(i, stated);
            if (stated.isUsed() || mustDrive(stated.vehicleIndex(), request)) {
                List<Leg> legs = SolverLegs.hasLegs(stated, request)
                        ? IntStream.range(0, stated.transitions().size())
                                .mapToObj(leg -> Leg.usual(stated, leg))
                                .toList()
                        : List.of();
                List<Visit> visits = stated.visits().stream()
                        .map(visit -> labelled(visit, maker)
                                .collecting(request.requestOf(visit).collects()))
                        .toList();
                allowance.take((long) Allowance.BYTES_PER_VISIT * visits.size());
                routes.set(
                        i,
                        ownFields.onto(maker.make(
                                stated,
                                visits,
                                surroundings
                                        .around(stated.vehicleIndex(), stated.vehicleStartTime())
                                        .after(
                                                stated.savedDelays().isEmpty() || !stated.isTimed()
                                                        ? null
                                                        : Elapsed.leftAs(stated)),
                                legs,
                                null)));
                surroundings = surroundings.with(List.of(routes.get(i)));
            }
        }
        Plan scheduled = ownFields.onto(plan.withRoutes(routes).withSkipped(skipped(plan, request)));
        return new Recompute(request)
                .plan(Costing.hasPrices(request) ? scheduled : StatedCosts.afterChange(plan, scheduled));
    }

    private static boolean mustDrive(int vehicleIndex, Request request) {
        Vehicle vehicle = request.vehicles().get(vehicleIndex);
        return vehicle.usedIfRouteIsEmpty() && !vehicle.ignore();
    }

    private static Route labelled(Route route, Request request) {
        return route.vehicleLabel().isEmpty()
                ? route.labelled(request.vehicleOf(route).label())
                : route;
    }

    private static Visit labelled(Visit visit, RouteMaker maker) {
        return visit.shipmentLabel().isEmpty() && visit.visitLabel().isEmpty()
                ? maker.visit(Stop.of(visit), visit.extras())
                : visit;
    }

    private static List<SkippedShipment> skipped(Plan plan, Request request) {
        Map<Integer, SkippedShipment> skipped = new TreeMap<>();
        IntStream.range(0, request.shipments().size())
                .filter(i -> !request.shipments().get(i).ignore())
                .forEach(i -> skipped.put(
                        i, new SkippedShipment(i, request.shipments().get(i).label(), List.of(), Extras.NONE)));
        plan.skippedShipments().forEach(order -> skipped.put(order.index(), order));
        plan.routes().forEach(route -> route.visits().forEach(visit -> skipped.remove(visit.shipmentIndex())));
        return List.copyOf(skipped.values());
    }
}
