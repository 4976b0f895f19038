package dev.routebook.domain.account;

import dev.routebook.domain.cost.StatedCosts;
import dev.routebook.domain.draft.Retiming;
import dev.routebook.domain.draft.RouteMaker;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.Vehicle;
import dev.routebook.domain.request.VisitRequest;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.Spans;
import dev.routebook.domain.route.Visit;
import dev.routebook.domain.scheduler.Allowance;
import dev.routebook.domain.scheduler.Surroundings;
import dev.routebook.domain.travel.Estimator;
import dev.routebook.domain.travel.Leg;
import dev.routebook.domain.travel.Stop;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One vehicle's route on paper, from revision to revision. An edit during the day stores a route with its real times.
 * Here only the edit's own changes are made, and the day is left out.
 */
final class PaperRoute {
    private record Version(Route stored, Route paper) {}

    final Ledger ledger;

    private final List<Version> versions = new ArrayList<>();

    PaperRoute(Route first, Prices prices) {
        double price = prices.of(first);
        ledger = new Ledger(Prices.statedBy(first, price), Ledger.lengthOf(first));
        ledger.move(Effect.of(CostCause.REPRICED), price, Ledger.lengthOf(first));
        versions.add(new Version(first, first));
    }

    Route route() {
        return newest().paper;
    }

    /** @param before the request until this revision */
    void revise(Route stored, Revision revision, Request before, Retimer retimer) {
        // A restore brings back what was on paper then.
        Route paper = versions.subList(0, versions.size() - 1).stream()
                .filter(earlier -> StatedCosts.doTheSame(earlier.stored, stored))
                .map(Version::paper)
                .filter(retimer.request::covers)
                .findFirst()
                .orElseGet(() -> holdsTheDay(stored, revision) && retimer.request.covers(stored)
                        ? withoutTheDay(stored, before, retimer)
                        : stored);
        versions.add(new Version(stored, paper));
    }

    /** Whether all of the request that its times depend on is the same in both. */
    static boolean isTimedAlike(Route route, Request one, Request other) {
        return one.covers(route)
                && other.covers(route)
                && one.vehicleOf(route)
                        .priced(Vehicle.Rates.FREE)
                        .equals(other.vehicleOf(route).priced(Vehicle.Rates.FREE))
                && route.visits().stream()
                        .allMatch(visit -> one.shipmentOf(visit).equals(other.shipmentOf(visit)));
    }

    private Version newest() {
        return versions.get(versions.size() - 1);
    }

    private boolean holdsTheDay(Route stored, Revision revision) {
        boolean wasDue = route().isUsed()
                && stored.isUsed()
                && Spans.min(route().start(), stored.start()).isBefore(revision.time());
        return stored.reportedLegs() > 0 || stored.hasPlaceholders() || (revision.isLive() && wasDue);
    }

    private Route withoutTheDay(Route stored, Request before, Retimer retimer) {
        Route paper = route();
        Request request = retimer.request;
        List<Visit> visits = EditedOrder.of(paper, newest().stored, stored);
        List<Stop> stops = visits.stream().map(Stop::of).toList();
        if (paper.isUsed()
                && stops.equals(paper.visits().stream().map(Stop::of).toList())
                && isTimedAlike(paper, before, request)) {
            return paper;
        }
        Ways.OfVehicle ways = retimer.ways.of(
                stored.vehicleIndex(), keepsItsLegs(paper, before, request) ? List.of(stored, paper) : List.of(stored));
        List<Leg> legs = IntStream.rangeClosed(0, stops.size())
                .mapToObj(i -> ways.between(i == 0 ? null : stops.get(i - 1), i == stops.size() ? null : stops.get(i))
                        .usual())
                .toList();
        return Retiming.of(retimer.maker, paper.isUsed() ? paper : stored, retimer.others, visits, legs);
    }

    private static boolean keepsItsLegs(Route route, Request one, Request other) {
        return one.covers(route)
                && other.covers(route)
                && one.vehicleOf(route).equals(other.vehicleOf(route))
                && route.visits().stream()
                        .allMatch(visit -> placeOf(one.requestOf(visit)).equals(placeOf(other.requestOf(visit))));
    }

    private static List<?> placeOf(VisitRequest stop) {
        return List.of(stop.arrival(), stop.departure(), stop.tags());
    }

    /** What one revision's routes are timed with. */
    static final class Retimer {
        private final Request request;
        private final RouteMaker maker;
        private final Ways ways;
        private final Surroundings others;

        Retimer(Request request, List<Route> routes, Estimator estimator, Allowance allowance) {
            this.request = request;
            this.maker = new RouteMaker(request, estimator, allowance);
            this.ways = new Ways(request, estimator);
            this.others = Surroundings.of(request, routes);
        }
    }
}
