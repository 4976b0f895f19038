package dev.routebook.domain.audit;

import static dev.routebook.domain.finding.Code.COST_MISMATCH;

import dev.routebook.domain.cost.Tariff;
import dev.routebook.domain.finding.Findings;
import dev.routebook.domain.finding.Notes;
import dev.routebook.domain.finding.Pointer;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.Vehicle;
import dev.routebook.domain.route.Costs;
import dev.routebook.domain.route.Metrics;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.ShipmentVisits;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The rules that need the request. One instance serves one plan. */
public final class Audit {
    private final Request request;
    private final Tariff tariff;
    private final TypeRules typeRules;
    private final boolean overused;

    public Audit(Plan plan, Request request) {
        this.overused = request.isOverusedBy(plan.routes());
        this.request = request;
        this.tariff = new Tariff(request);
        this.typeRules = new TypeRules(request);
    }

    /** The signs that the request was made for another plan: indices that it lacks, and labels that differ. */
    public static Findings identity(Plan plan, Request request) {
        List<Findings> routes = new ArrayList<>();
        for (Route route : plan.routes()) {
            Notes notes = new Notes(2);
            IdentityRules.check(route, request, notes);
            routes.add(notes.toFindings());
        }
        return Findings.ofPlan(Findings.NONE, routes);
    }

    /** Checks a route that is unused or timed. */
    public void checkRoute(Route route, Metrics metrics, Map<Integer, ShipmentVisits> shipments, Notes notes) {
        checkRoute(route, metrics, shipments, 0, notes);
    }

    /** @param served how many of its visits are past, and so may have been shorter than was asked */
    public void checkRoute(
            Route route, Metrics metrics, Map<Integer, ShipmentVisits> shipments, int served, Notes notes) {
        IdentityRules.check(route, request, notes);
        if (overused || !route.isUsed() || !request.covers(route)) {
            return;
        }
        Vehicle vehicle = request.vehicleOf(route);
        WindowRules.check(route, request, notes);
        CapacityRules.check(route, request, shipments, notes);
        LimitRules.check(vehicle, metrics, notes);
        RestRules.check(route, vehicle.breakRule(), notes);
        ShipmentRules.check(route, request, shipments, notes);
        VisitRules.check(route, request, served, notes);
        typeRules.check(route, shipments, notes);
        if (!route.routeCosts().isEmpty() && !request.hasObjectives()) {
            checkCosts(route.routeCosts(), tariff.price(route, metrics), notes);
        }
    }

    /** Checks what no single route can tell. */
    public void checkPlan(Plan plan, Notes own, List<Notes> routes) {
        IdentityRules.check(plan, request, own);
        CoverageRules.check(plan, request, own);
        PrecedenceRules.check(plan, request, routes);
    }

    private static void checkCosts(Costs stated, Costs computed, Notes notes) {
        for (String key : stated.disagreements(computed)) {
            notes.differs(
                    COST_MISMATCH,
                    "/routeCosts" + Pointer.key(key),
                    computed.get(key),
                    stated.get(key),
                    "The cost %s is stated as %s, but the request's prices give %s.",
                    key,
                    stated.get(key),
                    computed.get(key));
        }
    }
}
