package dev.routebook.domain.suggest;

import dev.routebook.domain.draft.Hop;
import dev.routebook.domain.scheduler.Sweep;
import dev.routebook.domain.scheduler.TimedStop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The places for a pickup in one leg with one of its deliveries, and how far each is past the limits that need no timing. */
final class PairPlaces {
    /** @param there the way to the delivery, which goes into that leg */
    private record Place(int leg, Hop there, Sums added, double excess) {}

    private final PreparedRoute prepared;
    private final Openings.Group group;
    private final Openings.End delivery;
    private final List<Place> places = new ArrayList<>();

    /**
     * @param between from the pickup straight to the delivery
     * @param longestRide in seconds
     * @param onlyFitting whether to leave out the places that are past a limit
     */
    PairPlaces(
            PreparedRoute prepared,
            Openings.Group group,
            Openings.End delivery,
            PlacementLimits.Side limits,
            Hop between,
            long longestRide,
            boolean onlyFitting) {
        this.prepared = prepared;
        this.group = group;
        this.delivery = delivery;
        Openings.End pickup = group.first();
        int first = group.leg();
        double[] peaks = new double[prepared.capacities.size()];
        Arrays.fill(peaks, Double.NEGATIVE_INFINITY);
        double[] loaded = changesAt(pickup);
        double[] unloaded = changesAt(delivery);
        Sums pickupDetour = pickup.detour(first, prepared);
        for (int leg = first; leg < prepared.hops.size(); leg++) {
            boolean isNext = leg == first;
            long aboard = pickup.own().standing()
                    + (isNext ? 0 : pickup.onward().get(first).seconds() + prepared.rides.between(first, leg));
            if (onlyFitting && aboard > longestRide) {
                break;
            }
            double excess = 0;
            for (int i = 0; i < peaks.length; i++) {
                SpareCapacity spare = prepared.capacities.get(i);
                peaks[i] = Math.max(peaks[i], spare.loadOn(leg));
                excess += spare.excessOfPair(first, leg, peaks[i], loaded[i], unloaded[i]);
            }
            Hop there = isNext ? between : delivery.there().get(leg);
            Sums added = isNext
                    ? pickup.together(delivery, between, leg, prepared)
                    : pickupDetour.plus(delivery.detour(leg, prepared));
            excess += (double) Math.max(0, aboard + there.seconds() - longestRide) / Math.max(1, longestRide)
                    + prepared.rides.excess(
                            first, pickupDetour.seconds(), leg, added.seconds() - pickupDetour.seconds())
                    + prepared.excess(prepared.sums.plus(added));
            if (limits.allowsPosition(leg + 1) && (excess == 0 || !onlyFitting)) {
                places.add(new Place(leg, there, added, excess));
            }
        }
    }

    boolean isEmpty() {
        return places.isEmpty();
    }

    /** Those in which no event need be later than the tolerance. */
    List<Openings.Opening> timed(long tolerance) {
        List<Openings.Opening> openings = new ArrayList<>();
        if (places.isEmpty()) {
            return openings;
        }
        Openings.End pickup = group.first();
        SplitTiming split = prepared.split(tolerance);
        TimedStop delivered = split.shift.visit(delivery.stop());
        int leg = group.leg();
        Sweep.Past past = split.then(split.before(leg), pickup.there().get(leg), split.shift.visit(pickup.stop()));
        for (Place place : places) {
            for (; leg < place.leg && past.isPossible(); leg++) {
                Hop onward = (leg == group.leg() ? pickup.onward() : prepared.hops).get(leg);
                past = split.then(past, onward, split.eventAfter(leg));
            }
            if (!past.isPossible()) {
                break;
            }
            Placement placement = new Placement(
                    prepared.vehicleIndex,
                    new Placement.Slot(group.leg(), pickup.stop().alternative()),
                    new Placement.Slot(leg + 1, delivery.stop().alternative()));
            split.rejoin(
                            split.then(past, place.there, delivered),
                            delivery.onward().get(leg),
                            leg)
                    .ifPresent(timing ->
                            openings.add(Openings.Opening.of(prepared, placement, place.added, timing, place.excess)));
        }
        return openings;
    }

    private double[] changesAt(Openings.End end) {
        return prepared.capacities.stream()
                .mapToDouble(spare -> spare.changeAt(end.stop(), prepared.request))
                .toArray();
    }
}
