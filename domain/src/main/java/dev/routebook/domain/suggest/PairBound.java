package dev.routebook.domain.suggest;

import dev.routebook.domain.draft.Hop;
import dev.routebook.domain.request.Vehicle;
import dev.routebook.domain.scheduler.Score;

/**
 * One visit of a pair, alone in each leg of a punctual route. The other visit can't make that timing cheaper unless it
 * is a short cut, so the timing of single places bounds the price of every pair of them.
 */
final class PairBound {
    private final PreparedRoute prepared;
    private final Vehicle.Rates rates;
    private final Openings.End end;
    private final TimedAlone timing;
    private final Sums[] detours;
    private final boolean[] isShortCut;

    PairBound(PreparedRoute prepared, Openings.End end, TimedAlone timing) {
        this.prepared = prepared;
        this.rates = prepared.vehicle.rates();
        this.end = end;
        this.timing = timing;
        this.detours = new Sums[prepared.hops.size()];
        this.isShortCut = new boolean[detours.length];

        for (int leg = 0; leg < detours.length; leg++) {
            detours[leg] = end.detour(leg, prepared);
            isShortCut[leg] = isShortCut(
                    prepared.hops.get(leg), end.there().get(leg), end.onward().get(leg));
        }
    }

    /** The least price of the route with this pickup in that leg, and the delivery in any later one. */
    double leastApart(int at, PairBound delivery) {
        Sums withPickup = prepared.sums.plus(detours[at]);
        double least = Double.POSITIVE_INFINITY;
        for (int leg = at + 1; leg < detours.length; leg++) {
            double timed = Math.max(
                    delivery.isShortCut[leg] ? 0 : timingPrice(at), isShortCut[at] ? 0 : delivery.timingPrice(leg));
            if (Double.isFinite(timed)) {
                least = Math.min(least, leastPrice(withPickup.plus(delivery.detours[leg]), timed));
            }
        }
        return least;
    }

    /** The same with the delivery straight after it. */
    double leastTogether(int at, PairBound delivery, Hop between, Sums added) {
        boolean pickupShortens =
                isShortCut(delivery.end.there().get(at), end.there().get(at), between);
        boolean deliveryShortens = delivery.isShortCut(
                end.onward().get(at), between, delivery.end.onward().get(at));
        return leastPrice(
                prepared.sums.plus(added),
                Math.max(deliveryShortens ? 0 : timingPrice(at), pickupShortens ? 0 : delivery.timingPrice(at)));
    }

    private double leastPrice(Sums sums, double timed) {
        return Math.max(sums.leastPriceAt(rates), sums.priceAt(rates) + timed);
    }

    /** Infinite if some window would be missed. */
    private double timingPrice(int leg) {
        return timing.in(leg).map(Score::price).orElse(Double.POSITIVE_INFINITY);
    }

    /** Whether some timetable that goes by way of this visit would not do for the direct hop. No break overlaps a delay. */
    private boolean isShortCut(Hop direct, Hop there, Hop onward) {
        return direct.delay() > onward.delay()
                || direct.setup() > onward.setup()
                || direct.seconds() > there.seconds() + end.own().standing() + onward.seconds();
    }
}
