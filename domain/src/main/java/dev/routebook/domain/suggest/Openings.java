package dev.routebook.domain.suggest;

import dev.routebook.domain.draft.Draft;
import dev.routebook.domain.draft.Hop;
import dev.routebook.domain.draft.RouteMaker;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.Vehicle;
import dev.routebook.domain.scheduler.Score;
import dev.routebook.domain.scheduler.Shift;
import dev.routebook.domain.travel.Point;
import dev.routebook.domain.travel.Stop;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The places for one shipment in one {@link PreparedRoute}, each with a price that its true one can't be below. They come in
 * groups, by where the shipment's first visit goes, so that most pairs of places need never be looked at.
 */
final class Openings {
    /** All places whose first visit is that one, in that leg. The figures are the least that any of them adds. */
    record Group(End first, int leg, double price, long travel) {}

    /**
     * @param price of the whole route
     * @param excess how far it is past limits other than time, as a share of them
     */
    record Opening(Placement placement, double price, long travel, double late, double excess) {
        static Opening of(PreparedRoute prepared, Placement placement, Sums added, Score timing, double excess) {
            Sums sums = prepared.sums.plus(added);
            return new Opening(
                    placement,
                    sums.priceAt(prepared.vehicle.rates()) + timing.price(),
                    sums.travel(),
                    timing.late(),
                    excess);
        }
    }

    /** One of the shipment's pickups or deliveries, with the way to it and from it in each leg. */
    record End(Stop stop, Point point, Sums own, List<Hop> there, List<Hop> onward) {
        /** What it adds in that leg. */
        Sums detour(int leg, PreparedRoute prepared) {
            return own.plus(there.get(leg)).plus(onward.get(leg)).minus(prepared.hops.get(leg));
        }

        /** The same with the other straight after it. */
        Sums together(End second, Hop between, int leg, PreparedRoute prepared) {
            return own.plus(second.own)
                    .plus(there.get(leg))
                    .plus(between)
                    .plus(second.onward.get(leg))
                    .minus(prepared.hops.get(leg));
        }
    }

    /** From one of the pickups to one of the deliveries. */
    private record Link(Hop between, long longestRide) {}

    private final PreparedRoute prepared;
    private final Request request;
    private final RouteMaker maker;
    private final PlacementLimits limits;
    private final List<End> firsts;
    private final List<End> seconds;
    private final Map<Stop, TimedAlone> timings = new HashMap<>();
    private final Map<Stop, PairBound> bounds = new HashMap<>();
    private final Map<List<Stop>, Link> links = new HashMap<>();

    Openings(PreparedRoute prepared, Draft draft, int shipmentIndex, PlacementLimits limits) {
        this.prepared = prepared;
        this.request = draft.request();
        this.maker = draft.maker();
        this.limits = limits;
        List<End> pickups = draft.commitments().isPickedUp(shipmentIndex) ? List.of() : ends(shipmentIndex, true);
        List<End> deliveries = ends(shipmentIndex, false);
        this.firsts = pickups.isEmpty() ? deliveries : pickups;
        this.seconds = pickups.isEmpty() ? List.of() : deliveries;
    }

    List<Group> groups() {
        Vehicle.Rates rates = prepared.vehicle.rates();
        List<Group> groups = new ArrayList<>();
        for (End first : firsts) {
            List<Hop> betweens =
                    seconds.stream().map(second -> link(first, second).between).toList();
            double laterPrice = Double.POSITIVE_INFINITY;
            long laterTravel = Long.MAX_VALUE / 2;
            for (int leg = prepared.hops.size() - 1; leg >= prepared.around.served(); leg--) {
                Sums alone = first.detour(leg, prepared);
                double price = alone.leastPriceAt(rates) + (seconds.isEmpty() ? 0 : laterPrice);
                long travel = alone.travel() + (seconds.isEmpty() ? 0 : laterTravel);
                for (int i = 0; i < seconds.size(); i++) {
                    Sums together = first.together(seconds.get(i), betweens.get(i), leg, prepared);
                    Sums apart = seconds.get(i).detour(leg, prepared);
                    price = Math.min(price, together.leastPriceAt(rates));
                    travel = Math.min(travel, together.travel());
                    laterPrice = Math.min(laterPrice, apart.leastPriceAt(rates));
                    laterTravel = Math.min(laterTravel, apart.travel());
                }
                if (sideOf(first.stop).allowsPosition(leg)) {
                    groups.add(new Group(
                            first, leg, prepared.sums.leastPriceAt(rates) + price, prepared.sums.travel() + travel));
                }
            }
        }
        return groups;
    }

    /** Those of the group in which no event need be later than the tolerance. */
    List<Opening> open(Group group, long tolerance) {
        return isForPair() ? openPairs(group, tolerance, false) : openOne(group, timedAlone(group, tolerance));
    }

    /** Those that are past no limit, and make the route no later than it is. */
    List<Opening> openFitting(Group group) {
        List<Opening> timed = isForPair()
                ? openPairs(group, prepared.lateness, true)
                : openOne(group, timing(group.first).in(group.leg));
        return timed.stream()
                .filter(it -> it.excess == 0 && it.late <= prepared.lateness)
                .toList();
    }

    /** False only if each of the group's places is past some limit, whatever the times. */
    boolean mayFit(Group group) {
        if (!isForPair()) {
            return excessOfOne(group) == 0;
        }
        if (prepared.rides.isLimited(group.first.stop) || !prepared.rides.isEmpty()) {
            return seconds.stream()
                    .anyMatch(second -> !places(group, second, true).isEmpty());
        }
        return prepared.capacities.stream()
                .allMatch(spare -> spare.excessOfPair(
                                group.leg,
                                prepared.hops.size() - 1,
                                spare.loadOn(group.leg),
                                spare.changeAt(group.first.stop, request),
                                Double.NEGATIVE_INFINITY)
                        == 0);
    }

    /** How late the route is with the first visit alone. */
    double latenessOfFirst(Group group) {
        return timedAlone(group, Shift.ANY_LATENESS).map(Score::late).orElse(Double.POSITIVE_INFINITY);
    }

    /** Works out now what later steps would need the route's curves for, apart from opening a group of pairs. */
    void timeEachAlone() {
        if (!isForPair() || prepared.lateness == 0) {
            Stream.concat(firsts.stream(), seconds.stream()).map(this::timing).forEach(TimedAlone::timeEveryLeg);
        }
    }

    /** For a pair in a punctual route: a bound that knows of waiting, breaks and windows. Infinite if no place is left. */
    double closerPrice(Group group) {
        PairBound pickup = bound(group.first);
        double least = Double.POSITIVE_INFINITY;
        for (End second : seconds) {
            Hop between = link(group.first, second).between;
            least = Math.min(least, pickup.leastApart(group.leg, bound(second)));
            least = Math.min(
                    least,
                    pickup.leastTogether(
                            group.leg,
                            bound(second),
                            between,
                            group.first.together(second, between, group.leg, prepared)));
        }
        return least;
    }

    boolean isForPair() {
        return !seconds.isEmpty();
    }

    private List<Opening> openPairs(Group group, long tolerance, boolean onlyFitting) {
        return seconds.stream()
                .flatMap(second -> places(group, second, onlyFitting).timed(tolerance).stream())
                .toList();
    }

    private PairPlaces places(Group group, End second, boolean onlyFitting) {
        Link link = link(group.first, second);
        return new PairPlaces(prepared, group, second, limits.delivery(), link.between, link.longestRide, onlyFitting);
    }

    private List<Opening> openOne(Group group, Optional<Score> timing) {
        Stop stop = group.first.stop;
        Placement.Slot slot = new Placement.Slot(group.leg, stop.alternative());
        Placement placement =
                new Placement(prepared.vehicleIndex, stop.isPickup() ? slot : null, stop.isPickup() ? null : slot);
        return timing.map(score -> List.of(Opening.of(
                        prepared, placement, group.first.detour(group.leg, prepared), score, excessOfOne(group))))
                .orElse(List.of());
    }

    private double excessOfOne(Group group) {
        Sums added = group.first.detour(group.leg, prepared);
        double excess = prepared.excess(prepared.sums.plus(added))
                + prepared.rides.excess(group.leg, added.seconds(), group.leg, 0);
        for (SpareCapacity spare : prepared.capacities) {
            excess += spare.excessOfOne(group.leg, group.first.stop, request);
        }
        return excess;
    }

    private Optional<Score> timedAlone(Group group, long tolerance) {
        SplitTiming split = prepared.split(tolerance);
        return split.with(group.first, split.shift.visit(group.first.stop), group.leg);
    }

    private TimedAlone timing(End end) {
        return timings.computeIfAbsent(end.stop, stop -> new TimedAlone(prepared, end));
    }

    private PairBound bound(End end) {
        return bounds.computeIfAbsent(end.stop, stop -> new PairBound(prepared, end, timing(end)));
    }

    private Link link(End first, End second) {
        return links.computeIfAbsent(
                List.of(first.stop, second.stop),
                stops -> new Link(
                        maker.hop(prepared.vehicleIndex, first.point, second.point),
                        prepared.rides.allowed(first.stop, second.stop)));
    }

    private List<End> ends(int shipmentIndex, boolean isPickup) {
        return IntStream.range(
                        0,
                        request.shipments()
                                .get(shipmentIndex)
                                .alternatives(isPickup)
                                .size())
                .mapToObj(alternative -> new Stop(shipmentIndex, isPickup, alternative))
                .filter(stop -> sideOf(stop).allowsAlternative(stop.alternative()))
                .map(this::end)
                .toList();
    }

    private End end(Stop stop) {
        Point point = maker.points().of(stop);
        List<Hop> there = new ArrayList<>(prepared.hops.size());
        List<Hop> onward = new ArrayList<>(prepared.hops.size());
        for (int leg = 0; leg < prepared.hops.size(); leg++) {
            // Nothing goes into a leg that is past, so no router is asked about it.
            boolean isPast = leg < prepared.around.served();
            there.add(
                    isPast
                            ? prepared.hops.get(leg)
                            : maker.hop(prepared.vehicleIndex, prepared.points.get(leg), point));
            onward.add(
                    isPast
                            ? prepared.hops.get(leg)
                            : maker.hop(prepared.vehicleIndex, point, prepared.points.get(leg + 1)));
        }
        return new End(stop, point, prepared.sumsOf(stop), there, onward);
    }

    private PlacementLimits.Side sideOf(Stop stop) {
        return stop.isPickup() ? limits.pickup() : limits.delivery();
    }
}
