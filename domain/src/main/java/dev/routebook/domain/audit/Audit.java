package dev.routebook.domain.audit;

import dev.routebook.domain.finding.Findings;
import dev.routebook.domain.finding.Notes;
import dev.routebook.domain.finding.Subject;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.Vehicle;
import dev.routebook.domain.route.Metrics;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.ShipmentVisits;
import dev.routebook.domain.travel.Point;
import dev.routebook.domain.travel.Points;
import dev.routebook.domain.travel.RequestedTravel;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;

/** The rules that need the request. One instance serves one plan. */
public final class Audit {
    private final Request request;

    private final Points points;
    private final TravelRules travelRules;
    private final TypeRules typeRules;
    private final FrozenRules frozenRules;
    private final boolean overused;

    public Audit(Plan plan, Request request) {
        this.overused = request.isOverusedBy(plan.routes());
        this.request = request;

        this.points = new Points(request);
        this.travelRules = new TravelRules(request);
        this.typeRules = new TypeRules(request);
        this.frozenRules = new FrozenRules(request);
    }

    /** The signs that the request was made for another plan: indices that it lacks, and labels that differ. */
    public static Findings identity(Plan plan, Request request) {
        List<Findings> routes = new ArrayList<>();
        for (Route route : plan.routes()) {
            Notes notes = new Notes(2, route.visits());
            IdentityRules.check(route, request, notes);
            routes.add(notes.toFindings());
        }
        return Findings.ofPlan(Findings.NONE, routes);
    }

    /** Whether {@link #identity} finds more than labels that only the response has, which say nothing against the request. */
    public static boolean isForeign(Plan plan, Request request) {
        return plan.routes().stream().anyMatch(route -> IdentityRules.isForeign(route, request));
    }

    public Request request() {
        return request;
    }

    /** Checks a route that is unused or timed. */
    public void checkRoute(Route route, Metrics metrics, Map<Integer, ShipmentVisits> shipments, Notes notes) {
        IdentityRules.check(route, request, notes);
        if (overused || !request.covers(route)) {
            return;
        }
        if (!route.isUsed()) {
            checkUnused(route.vehicleIndex(), Subject.ROUTE, notes);
            return;
        }
        Vehicle vehicle = request.vehicleOf(route);
        List<Point> along = points.along(route);
        RequestedTravel requested = new RequestedTravel(request, vehicle);
        UseRules.check(route, request, shipments, notes);
        WindowRules.check(route, request, notes);
        CapacityRules.check(route, request, shipments, notes);
        double metersLeftOut = travelRules.check(route, along, requested, notes);
        LimitRules.check(route, request, metrics, metersLeftOut, notes);
        BreakRequestRules.check(route, vehicle.breakRule(), notes);
        ShipmentRules.check(route, request, shipments, notes);
        RideRules rides = new RideRules(route, along, requested, notes);
        shipments.forEach(
                (index, its) -> rides.check(its, request.shipments().get(index).rideLimit()));
        VisitRules.check(route, request, points, along, notes);
        typeRules.check(route, shipments, notes);
        frozenRules.check(route, shipments, notes);
    }

    /** Checks what no single route can tell. */
    public void checkPlan(Plan plan, Notes own, List<Notes> routes) {
        IdentityRules.check(plan, request, own);
        CoverageRules.check(plan, request, own);
        PrecedenceRules.check(plan, request, routes);
        RequestFieldRules.check(request, own);
        BitSet listed = new BitSet();
        plan.routes().stream()
                .mapToInt(Route::vehicleIndex)
                .filter(request::hasVehicle)
                .forEach(listed::set);
        for (int i = listed.nextClearBit(0); i < request.vehicles().size(); i = listed.nextClearBit(i + 1)) {
            checkUnused(i, Subject.PLAN.at("/routes"), own);
        }
    }

    /**
     * Checks as much of that as moving a shipment can break.
     *
     * @param some at least the routes that precedence rules concern
     * @param otherActive how many of the plan's other routes have visits
     */
    public void checkAcross(List<Route> some, long otherActive, Notes own, List<Notes> routes) {
        CoverageRules.checkActive(otherActive + CoverageRules.activeAmong(some), request, own);
        PrecedenceRules.check(Plan.of(some), request, routes);
    }

    private void checkUnused(int vehicleIndex, Subject subject, Notes notes) {
        UseRules.checkUnused(vehicleIndex, subject, request, notes);
        frozenRules.checkUnused(vehicleIndex, subject, notes);
    }
}
