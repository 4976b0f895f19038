package dev.routebook.domain.audit;

import static java.util.Objects.requireNonNull;

import dev.routebook.domain.request.LoadLimit;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.ShipmentVisits;
import dev.routebook.domain.route.Visit;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The least of one type that a vehicle must carry on each leg to meet its request's demands, whatever loads its route
 * states.
 */
final class LoadProfile {
    private final long[] loads;

    private LoadProfile(long[] loads) {
        this.loads = loads;
    }

    /** A sum past 64 bits stays at the most that they hold, which is over any limit. */
    static LoadProfile of(Route route, Request request, Map<Integer, ShipmentVisits> shipments, String type) {
        boolean statesLoads = route.statesLoads();
        long[] loads = new long[route.transitions().size()];
        long preloaded = 0;
        long lowest = 0;
        boolean isAsStated = statesLoads;
        for (int i = 0; i < route.visits().size(); i++) {
            Visit visit = route.visits().get(i);
            // A stop that failed, or won't be made, moves nothing, and its route says so.
            long change = route.isPlaceholder(i) || (statesLoads && route.isReported(i))
                    ? visit.loadDemands().amount(type)
                    : demandOf(visit, request, type);
            if (!visit.isPickup()
                    && !requireNonNull(shipments.get(visit.shipmentIndex())).hasPickup()) {
                long collected = change == demandOf(visit, request, type)
                        ? request.requestOf(visit).collects().amount(type)
                        : 0;
                preloaded = plus(preloaded, plus(collected, negated(change)));
            }
            isAsStated &= change == visit.loadDemands().amount(type);
            loads[i + 1] = plus(loads[i], change);
            lowest = Math.min(lowest, loads[i + 1]);
        }
        if (isAsStated) {
            // The route's own loads then say it all. Google's may count goods that it collects toward later deliveries.
            return new LoadProfile(new long[loads.length]);
        }
        long first = Math.max(preloaded, negated(lowest));
        LoadLimit limit = request.vehicleOf(route).loadLimits().get(type);
        if (limit != null && !route.isReported(0)) {
            // Ballast makes up for what the intervals ask beyond the shipments.
            first = Math.max(
                    first,
                    Math.max(
                            least(limit.startLoadInterval()),
                            plus(least(limit.endLoadInterval()), negated(loads[loads.length - 1]))));
        }
        for (int i = 0; i < loads.length; i++) {
            loads[i] = plus(loads[i], first);
        }
        return new LoadProfile(loads);
    }

    long on(int transition) {
        return loads[transition];
    }

    private static long demandOf(Visit visit, Request request, String type) {
        long amount = plus(
                request.shipmentOf(visit).loadDemands().amount(type),
                request.requestOf(visit).loadDemands().amount(type));
        return visit.isPickup()
                ? amount
                : plus(request.requestOf(visit).collects().amount(type), negated(amount));
    }

    private static long least(LoadLimit.@Nullable Interval interval) {
        return interval == null ? 0 : interval.min();
    }

    private static long plus(long a, long b) {
        long sum = a + b;
        return ((a ^ sum) & (b ^ sum)) >= 0 ? sum : a < 0 ? Long.MIN_VALUE : Long.MAX_VALUE;
    }

    private static long negated(long amount) {
        return amount == Long.MIN_VALUE ? Long.MAX_VALUE : -amount;
    }
}
