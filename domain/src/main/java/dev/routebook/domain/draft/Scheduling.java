package dev.routebook.domain.draft;

import dev.routebook.domain.audit.Audit;
import dev.routebook.domain.check.Contradiction;
import dev.routebook.domain.finding.Findings;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.plan.SkippedShipment;
import dev.routebook.domain.recompute.Recompute;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.Extras;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.Visit;
import dev.routebook.domain.timing.Surroundings;
import dev.routebook.domain.travel.Estimator;
import dev.routebook.domain.travel.Leg;
import dev.routebook.domain.travel.SolverLegs;
import dev.routebook.domain.travel.Stop;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Prices an order of stops. It trusts only each route's visits and, where it has transitions, their travel. */
public final class Scheduling {
    private Scheduling() {}

    /**
     * A shipment that is on no route becomes skipped.
     *
     * @throws Contradiction if the plan names what the request lacks
     */
    public static Plan of(Plan plan, Request request, Estimator estimator) {
        Findings foreign = Audit.identity(plan, request);
        if (foreign.hasErrors()) {
            throw new Contradiction(foreign);
        }
        if (request.isOverusedBy(plan.routes())) {
            return plan;
        }
        RouteMaker maker = new RouteMaker(request, estimator);
        List<Route> routes = new ArrayList<>(plan.routes());
        for (int i = 0; i < routes.size(); i++) {
            Route stated = routes.get(i);
            if (stated.isUsed()) {
                List<Leg> legs = SolverLegs.hasLegs(stated, request)
                        ? stated.transitions().stream().map(Leg::of).toList()
                        : List.of();
                List<Visit> visits = stated.visits().stream()
                        .map(visit -> labelled(visit, maker))
                        .toList();
                routes.set(
                        i,
                        maker.make(
                                stated,
                                visits,
                                Surroundings.of(stated.vehicleStartTime(), stated.vehicleIndex(), routes, request),
                                legs,
                                null));
            }
        }
        return new Recompute(request).plan(plan.withRoutes(routes).withSkipped(skipped(plan, request)));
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
