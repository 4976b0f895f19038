package dev.routebook.domain.audit;

import static dev.routebook.domain.finding.Code.DELAY_TOO_SHORT;
import static dev.routebook.domain.finding.Code.REQUEST_MISMATCH;
import static dev.routebook.domain.finding.Code.TRAVEL_TOO_SHORT;

import dev.routebook.domain.cost.TransitionDelays;
import dev.routebook.domain.cost.TransitionDistances;
import dev.routebook.domain.finding.Miss;
import dev.routebook.domain.finding.Notes;
import dev.routebook.domain.finding.Subject;
import dev.routebook.domain.geo.LatLng;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.Spans;
import dev.routebook.domain.route.Transition;
import dev.routebook.domain.travel.Leg;
import dev.routebook.domain.travel.Point;
import dev.routebook.domain.travel.RequestedTravel;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Each leg takes the time and the delay that its request says, reaches its place, and is no longer than it may be. */
final class TravelRules {
    /** A solver starts from the nearest road, which is seldom over 100 m from the place. */
    private static final double OFF_ROAD_METERS = 5_000;

    /** Models of the globe differ by this much, and VROOM rounds a vehicle's speed to it. */
    private static final double ROUNDING = 0.005;

    /** A router measures a route a little differently than the table that it was planned by. */
    private static final double REMEASURING = 0.01;

    private final Request request;
    private final TransitionDelays delays;
    private final TransitionDistances distances;

    TravelRules(Request request) {
        this.request = request;
        this.delays = new TransitionDelays(request.transitionAttributes());
        this.distances = new TransitionDistances(request.transitionAttributes());
    }

    /**
     * @param points the vehicle's start, the stops, and its end
     * @return the metres that the route leaves out, of those that its request says it must drive
     */
    double check(Route route, List<Point> points, RequestedTravel requested, Notes notes) {
        boolean statesDistances = route.transitions().stream().anyMatch(leg -> leg.travelDistanceMeters() > 0);
        double leftOut = 0;
        for (int i = 0; i < route.transitions().size(); i++) {
            if (!route.isDriven(i)) {
                continue;
            }
            Transition leg = route.transitions().get(i);
            Point from = points.get(i);
            Point to = points.get(i + 1);
            double meters = leg.travelDistanceMeters();
            if (!route.isReported(i)) {
                checkDelay(leg, i, from, to, notes);
                if (leg.estimate() == null) {
                    Leg laidDown = requested.between(from, to);
                    if (laidDown != null) {
                        checkTime(leg, i, laidDown, slack(laidDown, route, requested), notes);
                    }
                    meters = requested.hasMatrix()
                            ? byMatrix(leg, i, laidDown, statesDistances, notes)
                            : byStraightLine(leg, i, from, to, statesDistances, notes);
                }
            }
            checkLength(i, from, to, meters, notes);
            leftOut += meters - leg.travelDistanceMeters();
        }
        return leftOut;
    }

    /** The seconds by which the solver's own rounding may differ from ours. */
    private double slack(Leg laidDown, Route route, RequestedTravel requested) {
        double multiple = request.vehicleOf(route).travelDurationMultiple();
        if (!requested.hasMatrix()) {
            return 1 + ROUNDING * laidDown.seconds();
        }
        return multiple == 1 ? 0 : 2 + ROUNDING * laidDown.seconds() / multiple;
    }

    private static void checkTime(Transition leg, int index, Leg laidDown, double slack, Notes notes) {
        if (Spans.ceiling(leg.travel()) + slack < laidDown.seconds()) {
            Miss miss = Miss.of(Duration.ofSeconds(laidDown.seconds()), leg.travel());
            notes.misses(
                    TRAVEL_TOO_SHORT,
                    Subject.transition(index).at("/travelDuration"),
                    miss,
                    "Transition %s travels for %s, %s less than the %s that the request gives for this leg.",
                    index,
                    miss.value(),
                    miss.by(),
                    miss.limit());
        }
    }

    private static double byMatrix(
            Transition leg, int index, @Nullable Leg laidDown, boolean statesDistances, Notes notes) {
        double stated = leg.travelDistanceMeters();
        if (laidDown == null || (statesDistances && stated + 1 >= laidDown.meters() * (1 - REMEASURING))) {
            return stated;
        }
        if (statesDistances) {
            notes.differs(
                    REQUEST_MISMATCH,
                    Subject.transition(index).at("/travelDistanceMeters"),
                    laidDown.meters(),
                    stated,
                    "Transition %s is %s m long, but the request's matrix gives %s m.",
                    index,
                    stated,
                    laidDown.meters());
        }
        return laidDown.meters();
    }

    private static double byStraightLine(
            Transition leg, int index, Point from, Point to, boolean statesDistances, Notes notes) {
        double stated = leg.travelDistanceMeters();
        LatLng origin = from.departure().position();
        LatLng destination = to.arrival().position();
        double straight = origin == null || destination == null ? 0 : Math.rint(origin.metersTo(destination));
        if (straight - stated <= OFF_ROAD_METERS) {
            return stated;
        }
        if (statesDistances) {
            notes.misses(
                    TRAVEL_TOO_SHORT,
                    Subject.transition(index).at("/travelDistanceMeters"),
                    Miss.ofMeters((long) straight, stated),
                    "Transition %s is %s m long, but the request puts its two ends %s m apart. Has a place moved?",
                    index,
                    stated,
                    straight);
        }
        return straight - OFF_ROAD_METERS;
    }

    private void checkDelay(Transition leg, int index, Point from, Point to, Notes notes) {
        long needed = delays.between(from.tags(), to.tags());
        if (Spans.ceiling(leg.delay()) < needed) {
            Miss miss = Miss.of(Duration.ofSeconds(needed), leg.delay());
            notes.misses(
                    DELAY_TOO_SHORT,
                    Subject.transition(index).at("/delayDuration"),
                    miss,
                    "Transition %s has a delay of %s, %s less than the %s of its transitionAttributes.",
                    index,
                    miss.value(),
                    miss.by(),
                    miss.limit());
        }
    }

    private void checkLength(int index, Point from, Point to, double meters, Notes notes) {
        distances
                .passedBy(from.tags(), to.tags(), meters)
                .ifPresent(max -> LimitRules.checkDistance(
                        Subject.transition(index),
                        "Transition " + index,
                        meters,
                        "the distanceLimit of its transitionAttributes",
                        max,
                        notes));
    }
}
