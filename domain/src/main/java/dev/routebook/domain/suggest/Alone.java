package dev.routebook.domain.suggest;

import dev.routebook.domain.draft.Hop;
import dev.routebook.domain.request.Vehicle;
import dev.routebook.domain.timing.Event;
import dev.routebook.domain.timing.Score;
import dev.routebook.domain.timing.Sweep;
import java.util.Arrays;
import java.util.function.IntFunction;

/**
 * One visit of a pair, alone in each leg of a punctual route. The other visit can't make that timing cheaper unless it
 * is a short cut, so the timing of single places bounds the price of every pair of them.
 */
final class Alone {
    private final Room room;
    private final Vehicle.Rates rates;
    private final Openings.End end;
    private final Halves halves;
    private final Event visit;
    private final Sums[] detours;
    private final boolean[] isShortCut;
    private final double[] timingPrices;

    Alone(Room room, Openings.End end, IntFunction<Sums> detour) {
        this.room = room;
        this.rates = room.vehicle.rates();
        this.end = end;
        this.halves = room.halves(0);
        this.visit = halves.shift.visit(end.stop());
        this.detours = new Sums[room.hops.size()];
        this.isShortCut = new boolean[detours.length];
        this.timingPrices = new double[detours.length];
        Arrays.fill(timingPrices, Double.NaN);
        for (int leg = 0; leg < detours.length; leg++) {
            detours[leg] = detour.apply(leg);
            isShortCut[leg] = isShortCut(
                    room.hops.get(leg), end.there().get(leg), end.onward().get(leg));
        }
    }

    /** The least price of the route with this pickup in that leg, and the delivery in any later one. */
    double leastApart(int at, Alone delivery) {
        Sums withPickup = room.sums.plus(detours[at]);
        double least = Double.POSITIVE_INFINITY;
        for (int leg = at + 1; leg < detours.length; leg++) {
            double timing = Math.max(
                    delivery.isShortCut[leg] ? 0 : timingPrice(at), isShortCut[at] ? 0 : delivery.timingPrice(leg));
            if (Double.isFinite(timing)) {
                least = Math.min(least, leastPrice(withPickup.plus(delivery.detours[leg]), timing));
            }
        }
        return least;
    }

    /** The same with the delivery straight after it. */
    double leastTogether(int at, Alone delivery, Hop between, Sums added) {
        boolean pickupShortens =
                isShortCut(delivery.end.there().get(at), end.there().get(at), between);
        boolean deliveryShortens = delivery.isShortCut(
                end.onward().get(at), between, delivery.end.onward().get(at));
        return leastPrice(
                room.sums.plus(added),
                Math.max(deliveryShortens ? 0 : timingPrice(at), pickupShortens ? 0 : delivery.timingPrice(at)));
    }

    private double leastPrice(Sums sums, double timing) {
        return Math.max(sums.leastPriceAt(rates), sums.priceAt(rates) + timing);
    }

    /** Infinite if some window would be missed. */
    private double timingPrice(int leg) {
        if (Double.isNaN(timingPrices[leg])) {
            Sweep.Past past =
                    halves.sweep.then(halves.before(leg), end.there().get(leg).gap(), visit);
            timingPrices[leg] = past.isPossible()
                    ? halves.sweep
                            .join(past, end.onward().get(leg).gap(), halves.after(leg))
                            .map(Score::price)
                            .orElse(Double.POSITIVE_INFINITY)
                    : Double.POSITIVE_INFINITY;
        }
        return timingPrices[leg];
    }

    /** Whether some timetable that goes by way of this visit would not do for the direct hop. No break overlaps a delay. */
    private boolean isShortCut(Hop direct, Hop there, Hop onward) {
        return direct.delay() > onward.delay()
                || seconds(direct) > seconds(there) + end.own().standing() + seconds(onward);
    }

    private static long seconds(Hop hop) {
        return hop.leg().seconds() + hop.delay();
    }
}
