package dev.routebook.domain.timing;

import static java.util.Objects.requireNonNull;

import dev.routebook.domain.request.HardWindows;
import dev.routebook.domain.request.PrecedenceRule;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.Route;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a route's timing takes from the rest of its plan.
 *
 * @param formerStart the start that the route had, which it keeps if nothing speaks against it
 * @param others the first start and the last end of the other routes, if the plan pays for its whole span
 * @param elsewhere when the other routes' visits start, as far as precedence rules name them
 * @param elapsed what is past, once the day has begun
 */
public record Surroundings(
        @Nullable Instant formerStart,
        HardWindows.@Nullable Window others,
        Map<PrecedenceRule.Event, Instant> elsewhere,
        @Nullable Elapsed elapsed) {
    public static Surroundings of(
            @Nullable Instant formerStart, int vehicleIndex, List<Route> routes, Request request) {
        if (request.globalDurationCostPerHour() <= 0
                && request.precedenceRules().isEmpty()) {
            return new Surroundings(formerStart, null, Map.of(), null);
        }
        List<Route> others = routes.stream()
                .filter(route -> route.vehicleIndex() != vehicleIndex && route.isTimed())
                .toList();
        Map<PrecedenceRule.Event, Instant> elsewhere = new HashMap<>();
        if (!request.precedenceRules().isEmpty()) {
            others.forEach(route -> route.visits()
                    .forEach(visit -> elsewhere.put(
                            new PrecedenceRule.Event(visit.shipmentIndex(), !visit.isPickup()),
                            requireNonNull(visit.startTime()))));
        }
        return new Surroundings(formerStart, spanOf(others), elsewhere, null);
    }

    public Surroundings after(@Nullable Elapsed past) {
        return new Surroundings(formerStart, others, elsewhere, past);
    }

    /** How many of the route's visits are past. */
    public int served() {
        return elapsed == null ? 0 : elapsed.visits().size();
    }

    public boolean hasStarted() {
        return elapsed != null && elapsed.start() != null;
    }

    /** From the first start to the last end of the routes that are used. */
    public static HardWindows.@Nullable Window spanOf(List<Route> routes) {
        return routes.stream()
                .filter(Route::isTimed)
                .map(route -> new HardWindows.Window(route.start(), route.end()))
                .reduce(HardWindows.Window::spanning)
                .orElse(null);
    }
}
