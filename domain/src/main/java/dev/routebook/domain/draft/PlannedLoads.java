package dev.routebook.domain.draft;

import dev.routebook.domain.forecast.Forecast;
import dev.routebook.domain.request.LoadLimit;
import dev.routebook.domain.request.Vehicle;
import dev.routebook.domain.route.Loads;
import dev.routebook.domain.route.ShipmentVisits;
import dev.routebook.domain.route.Visit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What a vehicle carries on each leg. */
final class PlannedLoads {
    private static final int MOST_AMOUNTS = 2_000_000;

    private PlannedLoads() {}

    /**
     * Whatever is only delivered is aboard from the start. As the solver does, it adds ballast where the vehicle must
     * start or end with more than that.
     *
     * @param demands of each visit; none for one that has failed
     * @param underWay of a vehicle that has left, and so carries what it left with, wanted or not
     * @throws ArithmeticException if an amount leaves the 64-bit range, or there are too many
     */
    static List<Loads> along(Vehicle vehicle, List<Visit> visits, List<Loads> demands, @Nullable Forecast underWay) {
        Set<String> types = new TreeSet<>(vehicle.loadLimits().keySet());
        demands.forEach(demand -> IntStream.range(0, demand.size()).forEach(i -> types.add(demand.typeAt(i))));
        if ((long) types.size() * visits.size() > MOST_AMOUNTS) {
            throw new ArithmeticException();
        }
        Set<Integer> pickedUp = visits.stream()
                .filter(Visit::isPickup)
                .map(Visit::shipmentIndex)
                .collect(Collectors.toSet());
        Set<Integer> planned = underWay == null
                ? Set.of()
                : ShipmentVisits.of(underWay.planned()).keySet();
        Map<String, Long> first = new HashMap<>();
        for (String type : types) {
            long preloaded = 0;
            long givenSince = 0;
            long change = 0;
            long lowest = 0;
            for (int i = 0; i < visits.size(); i++) {
                Visit visit = visits.get(i);
                long amount = demands.get(i).amount(type);
                if (!pickedUp.contains(visit.shipmentIndex()) && !demands.get(i).isEmpty()) {
                    long delivered = Math.subtractExact(visit.collects().amount(type), amount);
                    preloaded = Math.addExact(preloaded, delivered);
                    givenSince += planned.contains(visit.shipmentIndex()) ? 0 : delivered;
                }
                change = Math.addExact(change, amount);
                lowest = Math.min(lowest, change);
            }
            // A delivery that a vehicle on the road has been given since is taken to be aboard too.
            long least = underWay == null
                    ? ballast(vehicle.loadLimits().get(type), change)
                    : Math.addExact(
                            underWay.route().transitions().get(0).vehicleLoads().amount(type), givenSince);
            first.put(type, Math.max(Math.max(preloaded, Math.negateExact(lowest)), least));
        }
        List<Loads> loads = new ArrayList<>(List.of(Loads.of(first)));
        demands.forEach(demand -> loads.add(loads.get(loads.size() - 1).plus(demand)));
        return loads;
    }

    private static long ballast(@Nullable LoadLimit limit, long change) {
        return limit == null
                ? 0
                : Math.max(
                        least(limit.startLoadInterval()), Math.subtractExact(least(limit.endLoadInterval()), change));
    }

    private static long least(LoadLimit.@Nullable Interval interval) {
        return interval == null ? 0 : interval.min();
    }
}
