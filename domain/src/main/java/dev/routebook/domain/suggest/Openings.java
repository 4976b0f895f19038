package dev.routebook.domain.suggest;

import dev.routebook.domain.draft.Draft;
import dev.routebook.domain.draft.Hop;
import dev.routebook.domain.draft.RouteMaker;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.Vehicle;
import dev.routebook.domain.timing.Event;
import dev.routebook.domain.timing.Score;
import dev.routebook.domain.timing.Shift;
import dev.routebook.domain.timing.Sweep;
import dev.routebook.domain.travel.Point;
import dev.routebook.domain.travel.Stop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The places for one shipment in one {@link Room}, each with a price that its true one can't be below. They come in
 * groups, by where the shipment's first visit goes, so that most pairs of places need never be looked at.
 */
final class Openings {
    /** All places whose first visit is that one, in that leg. The figures are the least that any of them adds. */
    record Group(End first, int leg, double price, long travel) {}

    /**
     * @param price of the whole route
     * @param excess how far it is past limits other than time, as a share of them
     */
    record Opening(Placement placement, double price, long travel, double late, double excess) {}

    /** One of the shipment's pickups or deliveries, with the way to it and from it in each leg. */
    record End(Stop stop, Point point, Sums own, List<Hop> there, List<Hop> onward) {}

    private final Room room;
    private final Request request;
    private final RouteMaker maker;
    private final Wish wish;
    private final List<End> firsts;
    private final List<End> seconds;
    private final Map<Stop, Alone> alone = new HashMap<>();

    Openings(Room room, Draft draft, int shipmentIndex, Wish wish) {
        this.room = room;
        this.request = draft.request();
        this.maker = draft.maker();
        this.wish = wish;
        List<End> pickups = draft.commitments().isPickedUp(shipmentIndex) ? List.of() : ends(shipmentIndex, true);
        List<End> deliveries = ends(shipmentIndex, false);
        this.firsts = pickups.isEmpty() ? deliveries : pickups;
        this.seconds = pickups.isEmpty() ? List.of() : deliveries;
    }

    List<Group> groups() {
        Vehicle.Rates rates = room.vehicle.rates();
        List<Group> groups = new ArrayList<>();
        for (End first : firsts) {
            double laterPrice = Double.POSITIVE_INFINITY;
            long laterTravel = Long.MAX_VALUE / 2;
            for (int leg = room.hops.size() - 1; leg >= room.around.served(); leg--) {
                Sums alone = detour(first, leg);
                double price = alone.leastPriceAt(rates) + (seconds.isEmpty() ? 0 : laterPrice);
                long travel = alone.travel() + (seconds.isEmpty() ? 0 : laterTravel);
                for (End second : seconds) {
                    Sums together = together(first, second, leg);
                    Sums apart = detour(second, leg);
                    price = Math.min(price, together.leastPriceAt(rates));
                    travel = Math.min(travel, together.travel());
                    laterPrice = Math.min(laterPrice, apart.leastPriceAt(rates));
                    laterTravel = Math.min(laterTravel, apart.travel());
                }
                if (sideOf(first.stop).allowsPosition(leg)) {
                    groups.add(
                            new Group(first, leg, room.sums.leastPriceAt(rates) + price, room.sums.travel() + travel));
                }
            }
        }
        return groups;
    }

    /** Those of the group in which no event need be later than the tolerance. */
    List<Opening> open(Group group, long tolerance) {
        End first = group.first;
        int leg = group.leg;
        Halves halves = room.halves(tolerance);
        Sweep.Past past =
                halves.sweep.then(halves.before(leg), first.there.get(leg).gap(), halves.shift.visit(first.stop));
        List<Opening> openings = new ArrayList<>();
        if (!seconds.isEmpty()) {
            seconds.forEach(second -> openPairs(group, second, halves, past, openings));
        } else if (past.isPossible()) {
            Placement.Slot slot = new Placement.Slot(leg, first.stop.alternative());
            Placement placement = new Placement(
                    room.vehicleIndex, first.stop.isPickup() ? slot : null, first.stop.isPickup() ? null : slot);
            halves.sweep
                    .join(past, first.onward.get(leg).gap(), halves.after(leg))
                    .ifPresent(timing ->
                            openings.add(opening(placement, detour(first, leg), timing, overloadOfOne(group))));
        }
        return openings;
    }

    /** How far the first visit alone would overload the vehicle, whatever the times. */
    double leastOverload(Group group) {
        return seconds.isEmpty()
                ? overloadOfOne(group)
                : room.holds.stream()
                        .mapToDouble(hold -> hold.excessOfPair(
                                group.leg,
                                room.hops.size() - 1,
                                hold.loadOn(group.leg),
                                hold.changeAt(group.first.stop, request),
                                Double.NEGATIVE_INFINITY))
                        .sum();
    }

    /** How late the route is with the first visit alone. */
    double latenessOfFirst(Group group) {
        Halves halves = room.halves(Shift.ANY_LATENESS);
        Sweep.Past past = halves.sweep.then(
                halves.before(group.leg), group.first.there.get(group.leg).gap(), halves.shift.visit(group.first.stop));
        return halves.sweep
                .join(past, group.first.onward.get(group.leg).gap(), halves.after(group.leg))
                .map(Score::late)
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** For a pair in a punctual route: a bound that knows of waiting, breaks and windows. Infinite if no place is left. */
    double closerPrice(Group group) {
        Alone pickup = alone(group.first);
        double least = Double.POSITIVE_INFINITY;
        for (End second : seconds) {
            Hop between = maker.hop(room.vehicleIndex, group.first.point, second.point);
            least = Math.min(least, pickup.leastApart(group.leg, alone(second)));
            least = Math.min(
                    least,
                    pickup.leastTogether(group.leg, alone(second), between, together(group.first, second, group.leg)));
        }
        return least;
    }

    boolean isForPair() {
        return !seconds.isEmpty();
    }

    private void openPairs(Group group, End second, Halves halves, Sweep.Past pickedUp, List<Opening> openings) {
        End first = group.first;
        Event delivery = halves.shift.visit(second.stop);
        double[] peaks = new double[room.holds.size()];
        Arrays.fill(peaks, Double.NEGATIVE_INFINITY);
        double[] loaded = room.holds.stream()
                .mapToDouble(hold -> hold.changeAt(first.stop, request))
                .toArray();
        double[] unloaded = room.holds.stream()
                .mapToDouble(hold -> hold.changeAt(second.stop, request))
                .toArray();
        Sums firstDetour = detour(first, group.leg);
        Sweep.Past past = pickedUp;
        for (int leg = group.leg; leg < room.hops.size() && past.isPossible(); leg++) {
            boolean isNext = leg == group.leg;
            double overload = 0;
            for (int i = 0; i < peaks.length; i++) {
                Hold hold = room.holds.get(i);
                peaks[i] = Math.max(peaks[i], hold.loadOn(leg));
                overload += hold.excessOfPair(group.leg, leg, peaks[i], loaded[i], unloaded[i]);
            }
            if (wish.delivery().allowsPosition(leg + 1)) {
                Hop there = isNext ? maker.hop(room.vehicleIndex, first.point, second.point) : second.there.get(leg);
                Optional<Score> timing = halves.sweep.join(
                        halves.sweep.then(past, there.gap(), delivery),
                        second.onward.get(leg).gap(),
                        halves.after(leg));
                if (timing.isPresent()) {
                    Placement placement = new Placement(
                            room.vehicleIndex,
                            new Placement.Slot(group.leg, first.stop.alternative()),
                            new Placement.Slot(leg + 1, second.stop.alternative()));
                    openings.add(opening(
                            placement,
                            isNext ? together(first, second, leg) : firstDetour.plus(detour(second, leg)),
                            timing.get(),
                            overload));
                }
            }
            past = halves.sweep.then(
                    past, (isNext ? first.onward : room.hops).get(leg).gap(), halves.events.get(leg + 1));
        }
    }

    private Alone alone(End end) {
        return alone.computeIfAbsent(end.stop, stop -> new Alone(room, end, leg -> detour(end, leg)));
    }

    private Opening opening(Placement placement, Sums added, Score timing, double overload) {
        Sums sums = room.sums.plus(added);
        return new Opening(
                placement,
                sums.priceAt(room.vehicle.rates()) + timing.price(),
                sums.travel(),
                timing.late(),
                overload + room.excess(sums));
    }

    private double overloadOfOne(Group group) {
        double overload = 0;
        for (Hold hold : room.holds) {
            overload +=
                    hold.excessOfOne(group.leg, group.first.stop.isPickup(), hold.changeAt(group.first.stop, request));
        }
        return overload;
    }

    private Sums detour(End end, int leg) {
        return end.own.plus(end.there.get(leg)).plus(end.onward.get(leg)).minus(room.hops.get(leg));
    }

    private Sums together(End first, End second, int leg) {
        return first.own
                .plus(second.own)
                .plus(first.there.get(leg))
                .plus(maker.hop(room.vehicleIndex, first.point, second.point))
                .plus(second.onward.get(leg))
                .minus(room.hops.get(leg));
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
        List<Hop> there = new ArrayList<>(room.hops.size());
        List<Hop> onward = new ArrayList<>(room.hops.size());
        for (int leg = 0; leg < room.hops.size(); leg++) {
            // Nothing goes into a leg that is past, so no router is asked about it.
            boolean isPast = leg < room.around.served();
            there.add(isPast ? room.hops.get(leg) : maker.hop(room.vehicleIndex, room.points.get(leg), point));
            onward.add(isPast ? room.hops.get(leg) : maker.hop(room.vehicleIndex, point, room.points.get(leg + 1)));
        }
        return new End(stop, point, room.sumsOf(stop), there, onward);
    }

    private Wish.Side sideOf(Stop stop) {
        return stop.isPickup() ? wish.pickup() : wish.delivery();
    }
}
