package dev.routebook.domain.audit;

import static dev.routebook.domain.finding.Code.REQUEST_MISMATCH;

import dev.routebook.domain.finding.Miss;
import dev.routebook.domain.finding.Notes;
import dev.routebook.domain.finding.Pointer;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.Vehicle;
import dev.routebook.domain.route.Loads;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.Visit;
import java.time.Duration;

/** A visit moves the loads, and takes at least the time, that were asked for. */
final class VisitRules {
    private VisitRules() {}

    /** @param served how many visits are past, and took the time that they took */
    static void check(Route route, Request request, int served, Notes notes) {
        Vehicle vehicle = request.vehicleOf(route);
        for (int i = 0; i < route.visits().size(); i++) {
            Visit visit = route.visits().get(i);
            Duration needed = vehicle.timeFor(request.requestOf(visit));
            if (i >= served && !route.isPlaceholder(i) && route.visitSpan(i).compareTo(needed) < 0) {
                Miss miss = Miss.of(needed, route.visitSpan(i));
                notes.misses(
                        REQUEST_MISMATCH,
                        Pointer.visit(i),
                        miss,
                        "Visit %s lasts %s, %s less than the %s that the request asks for.",
                        i,
                        miss.value(),
                        miss.by(),
                        needed);
            }
            if (!visit.loadDemands().isEmpty()) {
                checkDemands(visit, i, request, notes);
            }
        }
    }

    /**
     * The change of load that the request asks of the visit.
     *
     * @throws ArithmeticException if that is out of the 64-bit range
     */
    static Loads demandOf(Visit visit, Request request) {
        return request.shipmentOf(visit).demandAt(visit.isPickup(), visit.visitRequestIndex());
    }

    private static void checkDemands(Visit visit, int i, Request request, Notes notes) {
        Object asked;
        try {
            Loads demand = demandOf(visit, request);
            if (demand.sameAmounts(visit.loadDemands())) {
                return;
            }
            asked = demand;
        } catch (ArithmeticException overflow) {
            asked = "more than 64 bits hold";
        }
        notes.differs(
                REQUEST_MISMATCH,
                Pointer.visit(i) + "/loadDemands",
                asked,
                visit.loadDemands(),
                "Visit %s states the demands %s, but the request asks for %s.",
                i,
                visit.loadDemands(),
                asked);
    }
}
