package dev.routebook.domain.audit;

import static dev.routebook.domain.finding.Code.CAPACITY;

import dev.routebook.domain.finding.Miss;
import dev.routebook.domain.finding.Notes;
import dev.routebook.domain.finding.Pointer;
import dev.routebook.domain.request.LoadLimit;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.Loads;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.ShipmentVisits;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The vehicle carries no more than it may, and starts and ends with the loads it must. */
final class CapacityRules {
    /** The highest load of one type, and the first transition that carries it. */
    private record Peak(long amount, int transition) {}

    private CapacityRules() {}

    static void check(Route route, Request request, Map<Integer, ShipmentVisits> shipments, Notes notes) {
        Map<String, LoadLimit> limits = request.vehicleOf(route).loadLimits();
        if (limits.isEmpty()) {
            return;
        }
        boolean stated = route.statesLoads();
        Map<String, Peak> peaks = stated ? statedPeaks(route) : demandedPeaks(route, request, shipments);
        limits.forEach((type, limit) -> {
            Peak peak = peaks.get(type);
            if (peak != null && limit.maxLoad() != null && peak.amount() > limit.maxLoad()) {
                report(type, peak.transition(), Miss.of(limit.maxLoad(), peak.amount()), "over its maxLoad", notes);
            }
            // The solver may add ballast to meet an interval, so demands alone can't tell.
            if (stated) {
                checkInterval(route, 0, type, limit.startLoadInterval(), "startLoadInterval", notes);
                checkInterval(route, route.visits().size(), type, limit.endLoadInterval(), "endLoadInterval", notes);
            }
        });
    }

    private static Map<String, Peak> statedPeaks(Route route) {
        Map<String, Peak> peaks = new HashMap<>();
        for (int i = 0; i < route.transitions().size(); i++) {
            Loads loads = route.transitions().get(i).vehicleLoads();
            for (int j = 0; j < loads.size(); j++) {
                peaks.merge(loads.typeAt(j), new Peak(loads.amountAt(j), i), CapacityRules::higher);
            }
        }
        return peaks;
    }

    /** Leaving the loads out of a route doesn't empty the vehicle: the request says what it carries. */
    private static Map<String, Peak> demandedPeaks(
            Route route, Request request, Map<Integer, ShipmentVisits> shipments) {
        Map<String, Long> aboard = new HashMap<>();
        Map<String, Peak> peaks = new HashMap<>();
        try {
            for (ShipmentVisits shipment : shipments.values()) {
                if (!shipment.hasPickup()) {
                    load(
                            Loads.NONE.minus(VisitRules.demandOf(route.visits().get(shipment.delivery()), request)),
                            0,
                            aboard,
                            peaks);
                }
            }
            for (int i = 0; i < route.visits().size(); i++) {
                load(VisitRules.demandOf(route.visits().get(i), request), i + 1, aboard, peaks);
            }
        } catch (ArithmeticException overflow) {
            // No load can be stated beyond 64 bits; the peaks up to here still hold.
            return peaks;
        }
        return peaks;
    }

    private static void load(Loads change, int transition, Map<String, Long> aboard, Map<String, Peak> peaks) {
        for (int i = 0; i < change.size(); i++) {
            long amount = aboard.merge(change.typeAt(i), change.amountAt(i), Math::addExact);
            peaks.merge(change.typeAt(i), new Peak(amount, transition), CapacityRules::higher);
        }
    }

    private static Peak higher(Peak earlier, Peak later) {
        return later.amount() > earlier.amount() ? later : earlier;
    }

    private static void checkInterval(
            Route route, int transition, String type, LoadLimit.@Nullable Interval interval, String name, Notes notes) {
        if (interval == null) {
            return;
        }
        long load = route.transitions().get(transition).vehicleLoads().amount(type);
        if (load < interval.min()) {
            report(type, transition, Miss.of(interval.min(), load), "under its " + name + " minimum", notes);
        } else if (interval.max() != null && load > interval.max()) {
            report(type, transition, Miss.of(interval.max(), load), "over its " + name + " maximum", notes);
        }
    }

    private static void report(String type, int transition, Miss miss, String side, Notes notes) {
        notes.misses(
                CAPACITY,
                Pointer.transition(transition) + "/vehicleLoads" + Pointer.key(type),
                miss,
                "On transition %s the vehicle carries %s of \"%s\", %s %s of %s.",
                transition,
                miss.value(),
                type,
                miss.by(),
                side,
                miss.limit());
    }
}
