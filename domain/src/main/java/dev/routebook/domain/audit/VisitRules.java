package dev.routebook.domain.audit;

import static dev.routebook.domain.finding.Code.REQUEST_MISMATCH;
import static dev.routebook.domain.finding.Code.VISIT_TOO_SHORT;

import dev.routebook.domain.finding.Miss;
import dev.routebook.domain.finding.Notes;
import dev.routebook.domain.finding.Subject;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.Vehicle;
import dev.routebook.domain.route.Loads;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.Visit;
import dev.routebook.domain.travel.Point;
import dev.routebook.domain.travel.Points;
import java.time.Duration;
import java.util.List;

/** A visit moves the loads, and takes at least the time, that were asked for. */
final class VisitRules {
    private VisitRules() {}

    /** @param along the vehicle's start, the stops, and its end */
    static void check(Route route, Request request, Points points, List<Point> along, Notes notes) {
        Vehicle vehicle = request.vehicleOf(route);
        for (int i = 0; i < route.visits().size(); i++) {
            Visit visit = route.visits().get(i);
            // After its last reported stop, a vehicle may have called at a place that is no longer on its route.
            Duration setup = i > 0 && route.isReported(i - 1)
                    ? Duration.ZERO
                    : points.setupAt(vehicle, along.get(i), along.get(i + 1));
            Duration needed = vehicle.timeFor(request.requestOf(visit)).plus(setup);
            if (!route.isReported(i)
                    && !route.isPlaceholder(i)
                    && route.visitSpan(i).compareTo(needed) < 0) {
                Miss miss = Miss.of(needed, route.visitSpan(i));
                notes.misses(
                        VISIT_TOO_SHORT,
                        Subject.visit(i),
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

    private static void checkDemands(Visit visit, int i, Request request, Notes notes) {
        Object asked;
        try {
            Loads demand = request.shipmentOf(visit).demandAt(visit.isPickup(), visit.visitRequestIndex());
            if (demand.sameAmounts(visit.loadDemands())) {
                return;
            }
            asked = demand;
        } catch (ArithmeticException overflow) {
            asked = "more than 64 bits hold";
        }
        notes.differs(
                REQUEST_MISMATCH,
                Subject.visit(i).at("/loadDemands"),
                asked,
                visit.loadDemands(),
                "Visit %s states the demands %s, but the request asks for %s.",
                i,
                visit.loadDemands(),
                asked);
    }
}
