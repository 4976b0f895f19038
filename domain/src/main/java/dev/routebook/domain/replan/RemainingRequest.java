package dev.routebook.domain.replan;

import static java.util.Objects.requireNonNullElse;

import dev.routebook.domain.day.Day;
import dev.routebook.domain.forecast.RouteState;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.request.Frozen;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.Shipment;
import dev.routebook.domain.request.TimeWindow;
import dev.routebook.domain.request.Vehicle;
import dev.routebook.domain.route.Spans;
import dev.routebook.domain.solver.Horizon;
import dev.routebook.domain.travel.SolverLegs;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * A request for what remains of a day, with every index as it was. It injects nothing: no relaxation lifts windows or
 * travel times, so one late arrival could fail the whole request.
 *
 * @param solved the plan that it was made of, which tells how its vehicles travel
 * @param warnings what lost its meaning on the way
 * @param missed by shipment, when each delivery whose deadline is now soft is reached if nothing changes
 */
public record RemainingRequest(
        Request request, SolverLegs.Solved solved, List<String> warnings, Map<Integer, Instant> missed) {
    /** The solver's roads may be slower than the plan's. */
    private static final Duration LEEWAY = Duration.ofMinutes(15);

    private static final Duration OVERTIME = Duration.ofHours(12);

    public static RemainingRequest of(Plan plan, Request request, Day day, Instant at, String label) {
        Instant now = Spans.ceiling(at);
        Map<Integer, RunningVehicle> running = new TreeMap<>();
        day.forecasts().stream()
                .filter(forecast -> forecast.state() == RouteState.UNDER_WAY)
                .forEach(forecast -> running.put(forecast.route().vehicleIndex(), RunningVehicle.of(forecast, now)));
        Horizon horizon = horizonOf(request, running.values(), now);
        Set<String> warnings = new LinkedHashSet<>();
        if (horizon.end().isAfter(request.globalEndTime())) {
            warnings.add("The day runs past the request's globalEndTime, which is now " + horizon.end() + ".");
        }
        RemainingShipments shipments = new RemainingShipments(request, day, running, horizon, warnings);
        RemainingVehicles remaining = new RemainingVehicles(request, day, running, horizon, now, warnings);
        List<Shipment> open = shipments.all();
        List<Vehicle> vehicles = remaining.all();
        if (!running.isEmpty() && !request.typeIncompatibilities().isEmpty()) {
            warnings.add("The shipmentTypeIncompatibilities no longer see the shipments that have been served.");
        }
        if (!request.frozen().isEmpty()) {
            warnings.add("The injectedSolutionConstraint is left out, so the solver may move what it froze.");
        }
        long silent = plan.routes().stream()
                .filter(route -> route.isUsed()
                        && route.start().isBefore(now)
                        && day.factsOf(route.vehicleIndex()).isEmpty()
                        && !day.hasEnded(route.vehicleIndex()))
                .count();
        if (silent > 0) {
            warnings.add("Vehicles that should have left but have reported nothing are taken to be at their start: "
                    + silent + ".");
        }
        return new RemainingRequest(
                new Request(
                        label,
                        open,
                        vehicles,
                        remaining.maxActive(vehicles),
                        horizon.start(),
                        horizon.end(),
                        request.globalDurationCostPerHour(),
                        request.transitionAttributes(),
                        request.typeIncompatibilities(),
                        request.typeRequirements(),
                        shipments.precedenceRules(open),
                        request.hidesPrices(),
                        remaining.travel(),
                        request.costMatrices(),
                        Frozen.NOTHING,
                        List.of()),
                new SolverLegs.Solved(plan.routes(), request),
                List.copyOf(warnings),
                Map.copyOf(shipments.missed()));
    }

    /** For a solver with no soft windows, to which being later still would cost nothing. */
    public Request withDeadlinesJustWidened() {
        List<Shipment> shipments = new ArrayList<>(request.shipments());
        missed.forEach((index, reached) -> {
            Shipment order = shipments.get(index);
            shipments.set(
                    index,
                    order.withVisits(
                            order.pickups(),
                            order.deliveries().stream()
                                    .map(stop -> stop.open(stop.timeWindows().stream()
                                            .map(window -> closing(window, reached))
                                            .toList()))
                                    .toList()));
        });
        return request.with(shipments, request.vehicles());
    }

    private TimeWindow closing(TimeWindow window, Instant reached) {
        Instant deadline = window.softEndTime();
        return deadline == null
                ? window
                : Horizon.hard(
                        requireNonNullElse(window.startTime(), request.globalStartTime()),
                        Spans.min(
                                request.globalEndTime(),
                                Spans.max(deadline, reached).plus(LEEWAY)));
    }

    /** The request's own, unless a vehicle is on the road outside them. */
    private static Horizon horizonOf(Request request, Collection<RunningVehicle> running, Instant now) {
        Instant needed = running.stream().map(RunningVehicle::ends).reduce(now, Spans::max);
        return Horizon.of(
                running.stream().map(RunningVehicle::leaves).reduce(request.globalStartTime(), Spans::min),
                needed.isBefore(request.globalEndTime()) ? request.globalEndTime() : needed.plus(OVERTIME));
    }
}
