package dev.routebook.domain.suggest;

import dev.routebook.domain.request.Request;
import dev.routebook.domain.travel.Stop;
import java.util.List;
import java.util.stream.IntStream;

/** One type of load along a route, to tell in constant time how far a shipment would overload it. */
final class SpareCapacity {
    private final String type;
    private final double allowed;
    private final double[] loads;
    private final double[] peakUpTo;
    private final double[] peakFrom;

    /** Ballast is left out, so the true peak is never lower than what this says. */
    SpareCapacity(String type, double allowed, List<Stop> stops, Request request) {
        this.type = type;
        this.allowed = allowed;
        loads = new double[stops.size() + 1];
        double[] changes =
                stops.stream().mapToDouble(stop -> changeAt(stop, request)).toArray();
        IntStream.range(0, stops.size())
                .filter(i -> request.shipments()
                        .get(stops.get(i).shipmentIndex())
                        .pickups()
                        .isEmpty())
                .forEach(i -> loads[0] += collectedAt(stops.get(i), request) - changes[i]);
        IntStream.range(0, stops.size()).forEach(i -> loads[i + 1] = loads[i] + changes[i]);
        peakUpTo = loads.clone();
        peakFrom = loads.clone();
        for (int i = 1; i < loads.length; i++) {
            peakUpTo[i] = Math.max(peakUpTo[i], peakUpTo[i - 1]);
            peakFrom[loads.length - 1 - i] = Math.max(peakFrom[loads.length - 1 - i], peakFrom[loads.length - i]);
        }
    }

    double changeAt(Stop stop, Request request) {
        double amount = (double) request.shipments()
                        .get(stop.shipmentIndex())
                        .loadDemands()
                        .amount(type)
                + (double) stop.askedBy(request).loadDemands().amount(type);
        return stop.isPickup() ? amount : collectedAt(stop, request) - amount;
    }

    private double collectedAt(Stop stop, Request request) {
        return (double) stop.askedBy(request).collects().amount(type);
    }

    double loadOn(int leg) {
        return loads[leg];
    }

    /** With one visit put into that leg, as a share of what is allowed. */
    double excessOfOne(int leg, Stop stop, Request request) {
        double change = changeAt(stop, request);
        double after = stop.isPickup() ? change : collectedAt(stop, request);
        return excess(Math.max(peakUpTo[leg] + after - change, peakFrom[leg] + after));
    }

    /** @param peakBetween of the legs from the first to the last, without the shipment */
    double excessOfPair(int firstLeg, int lastLeg, double peakBetween, double pickedUp, double delivered) {
        return excess(Math.max(
                Math.max(peakUpTo[firstLeg], peakBetween + pickedUp), peakFrom[lastLeg] + pickedUp + delivered));
    }

    private double excess(double peak) {
        return Math.max(0, peak - allowed) / Math.max(1, allowed);
    }
}
