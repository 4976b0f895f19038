package dev.routebook.domain.audit;

import static dev.routebook.domain.finding.Code.BREAK_RULE;
import static dev.routebook.domain.finding.Code.CAPACITY;

import dev.routebook.domain.finding.Amount;
import dev.routebook.domain.finding.Miss;
import dev.routebook.domain.finding.Notes;
import dev.routebook.domain.finding.Subject;
import dev.routebook.domain.request.BreakRule;
import dev.routebook.domain.request.LoadLimit;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.Vehicle;
import dev.routebook.domain.route.Break;
import dev.routebook.domain.route.Loads;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.ShipmentVisits;
import dev.routebook.domain.route.Visit;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The vehicle carries no more than it may, and starts and ends with the loads it must. Its route's word for that isn't
 * enough: the request's demands count too.
 */
final class CapacityRules {
    private final Route route;
    private final String type;
    private final LoadProfile demanded;
    private final Notes notes;

    private CapacityRules(Route route, String type, LoadProfile demanded, Notes notes) {
        this.route = route;
        this.type = type;
        this.demanded = demanded;
        this.notes = notes;
    }

    static void check(Route route, Request request, Map<Integer, ShipmentVisits> shipments, Notes notes) {
        Vehicle vehicle = request.vehicleOf(route);
        if (vehicle.loadLimits().isEmpty() && !vehicle.breakRule().limitsLoad()) {
            return;
        }
        Set<String> aboard = typesOn(route, request);
        boolean statesLoads = route.statesLoads();
        Map<String, CapacityRules> byType = new HashMap<>();
        // A type that is nowhere on the route takes no pass over it.
        Function<String, CapacityRules> rules = type -> byType.computeIfAbsent(
                type, first -> new CapacityRules(route, type, LoadProfile.of(route, request, shipments, type), notes));
        vehicle.loadLimits().forEach((type, limit) -> {
            if (aboard.contains(type) || asksForBallast(limit)) {
                rules.apply(type).check(limit, statesLoads);
            }
        });
        List<BreakRule.BreakRequest> asked = vehicle.breakRule().breakRequests();
        for (int i = 0, leg = 0;
                i < asked.size() && asked.size() == route.breaks().size();
                i++) {
            leg = legOf(route.breaks().get(i), route, leg);
            Loads most = asked.get(i).maxLoad();
            for (int j = 0; j < most.size(); j++) {
                if (aboard.contains(most.typeAt(j))) {
                    rules.apply(most.typeAt(j)).checkBreak(i, leg, most.amountAt(j));
                }
            }
        }
    }

    private static Set<String> typesOn(Route route, Request request) {
        Set<String> types = new HashSet<>();
        Consumer<Loads> add = loads -> {
            for (int i = 0; i < loads.size(); i++) {
                types.add(loads.typeAt(i));
            }
        };
        route.transitions().forEach(leg -> add.accept(leg.vehicleLoads()));
        for (Visit visit : route.visits()) {
            add.accept(request.shipmentOf(visit).loadDemands());
            add.accept(request.requestOf(visit).loadDemands());
            add.accept(request.requestOf(visit).collects());
        }
        return types;
    }

    private static boolean asksForBallast(LoadLimit limit) {
        return (limit.startLoadInterval() != null && limit.startLoadInterval().min() > 0)
                || (limit.endLoadInterval() != null && limit.endLoadInterval().min() > 0);
    }

    /** The transition that holds the break. Before the start that is the first, and after the end the last. */
    private static int legOf(Break rest, Route route, int from) {
        int leg = from;
        while (leg < route.visits().size() && rest.end().isAfter(route.visitStart(leg))) {
            leg++;
        }
        return leg;
    }

    private void check(LoadLimit limit, boolean statesLoads) {
        int last = route.visits().size();
        int fullest = 0;
        for (int leg = 1; leg <= last; leg++) {
            fullest = carried(leg) > carried(fullest) ? leg : fullest;
        }
        checkMost(fullest, limit.maxLoad(), "over its maxLoad");
        checkInterval(0, limit.startLoadInterval(), "startLoadInterval", statesLoads);
        checkInterval(last, limit.endLoadInterval(), "endLoadInterval", statesLoads);
    }

    private void checkInterval(int leg, LoadLimit.@Nullable Interval interval, String name, boolean statesLoads) {
        if (interval != null && statesLoads && stated(leg) < interval.min()) {
            report(
                    leg,
                    "carries",
                    Miss.of(interval.min(), stated(leg), Amount.Unit.LOAD),
                    "under its " + name + " minimum");
        } else if (interval != null) {
            checkMost(leg, interval.max(), "over its " + name + " maximum");
        }
    }

    private void checkMost(int leg, @Nullable Long most, String side) {
        if (most != null && carried(leg) > most) {
            report(
                    leg,
                    stated(leg) < demanded.on(leg) ? "must, by the request's demands, carry" : "carries",
                    Miss.of(most, carried(leg), Amount.Unit.LOAD),
                    side);
        }
    }

    private void checkBreak(int index, int leg, long most) {
        if (carried(leg) > most) {
            Miss miss = Miss.of(most, carried(leg), Amount.Unit.LOAD);
            notes.misses(
                    BREAK_RULE,
                    Subject.driverBreak(index).ofLoad(type),
                    miss,
                    "During break %s the vehicle carries %s of \"%s\", %s over the break's max_load of %s.",
                    index,
                    miss.value(),
                    type,
                    miss.by(),
                    most);
        }
    }

    private long carried(int leg) {
        return Math.max(stated(leg), demanded.on(leg));
    }

    private long stated(int leg) {
        return route.transitions().get(leg).vehicleLoads().amount(type);
    }

    private void report(int leg, String verb, Miss miss, String side) {
        notes.misses(
                CAPACITY,
                Subject.load(leg, type),
                miss,
                "On transition %s the vehicle %s %s of \"%s\", %s %s of %s.",
                leg,
                verb,
                miss.value(),
                type,
                miss.by(),
                side,
                miss.limit());
    }
}
