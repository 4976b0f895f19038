package dev.routebook.domain.solver;

import dev.routebook.domain.request.CostMatrices;
import dev.routebook.domain.request.DistanceLimit;
import dev.routebook.domain.request.LoadLimit;
import dev.routebook.domain.request.PrecedenceRule;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.Shipment;
import dev.routebook.domain.request.TransitionAttributes;
import dev.routebook.domain.request.TravelMode;
import dev.routebook.domain.request.Vehicle;
import dev.routebook.domain.request.VisitRequest;
import dev.routebook.domain.scheduler.Allowance;
import dev.routebook.domain.travel.SolverLegs;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A request in the terms of Google's solver, which refuses the whole for one broken rule. What is valid stays as it is,
 * so a valid request stays equal.
 *
 * @param warnings what lost its meaning on the way
 */
public record GoogleRequest(Request request, List<String> warnings) {

    /** @param solved the plan, which estimates are fitted to */
    public static GoogleRequest of(Request asked, SolverLegs.Solved solved, Allowance allowance) {
        Set<String> warnings = new LinkedHashSet<>();
        warnOfVroomsTerms(asked, solved.request(), warnings);
        Request request = MatrixGrowth.of(
                asked,
                solved,
                usesDistances(asked)
                        ? EnumSet.allOf(MatrixGrowth.Need.class)
                        : EnumSet.of(MatrixGrowth.Need.EVERY_VEHICLE),
                warnings,
                allowance);
        Horizon horizon = Horizon.of(request.globalStartTime(), GoogleBreaks.endNeededBy(request));
        if (horizon.end().isAfter(request.globalEndTime())) {
            warnings.add("The globalEndTime is now " + horizon.end() + ", so that the breaks fit before it.");
        }
        GoogleShipments shipments = new GoogleShipments(request, horizon, allowance);
        GoogleVehicles vehicles = new GoogleVehicles(request, horizon);
        boolean dropsRequirements = !request.typeRequirements().isEmpty()
                && request.shipments().stream().anyMatch(Shipment::ignore);
        if (dropsRequirements) {
            warnings.add("The shipmentTypeRequirements are left out, since the solver refuses them beside ignore.");
        }
        return new GoogleRequest(
                new Request(
                        request.label(),
                        request.shipments().stream().map(shipments::of).toList(),
                        request.vehicles().stream().map(vehicles::of).toList(),
                        request.maxActiveVehicles(),
                        horizon.start(),
                        horizon.end(),
                        request.globalDurationCostPerHour(),
                        request.transitionAttributes().stream()
                                .map(rule -> within(horizon, rule))
                                .toList(),
                        request.typeIncompatibilities(),
                        dropsRequirements ? List.of() : request.typeRequirements(),
                        request.precedenceRules().stream()
                                .filter(rule -> has(request, rule.first()) && has(request, rule.second()))
                                .toList(),
                        request.hidesPrices(),
                        request.travel().cappedAt((double) horizon.length().toSeconds(), allowance::take),
                        CostMatrices.NONE,
                        request.frozen(),
                        request.unknownFields()),
                List.copyOf(warnings));
    }

    private static void warnOfVroomsTerms(Request request, Request original, Set<String> warnings) {
        List<Shipment> open =
                request.shipments().stream().filter(order -> !order.ignore()).toList();
        List<VisitRequest> stops = open.stream().flatMap(Shipment::stops).toList();
        Map<String, Boolean> terms = new LinkedHashMap<>();
        terms.put("max_tasks", request.vehicles().stream().anyMatch(vehicle -> vehicle.maxTasks() != null));
        terms.put(
                "a break's max_load",
                request.vehicles().stream()
                        .anyMatch(vehicle -> vehicle.breakRule().limitsLoad()));
        terms.put("the matrices of costs", !request.costMatrices().matrices().isEmpty());
        terms.put(
                "the pickup of a job with both amounts",
                stops.stream().anyMatch(stop -> !stop.collects().isEmpty()));
        terms.put(
                "a setup that stops at one place share",
                stops.stream().anyMatch(stop -> !stop.setup().isNone()));
        terms.put("priority", original.shipments().stream().anyMatch(order -> order.priority() != 0));
        terms.put(
                "profiles",
                request.travel().matrices().isEmpty()
                        && request.vehicles().stream()
                                .map(Vehicle::profile)
                                .anyMatch(profile -> !profile.name().matches("|car|driving-car|auto")
                                        && profile.mode() != TravelMode.WALKING));
        terms.values().removeIf(isUsed -> !isUsed);
        if (!terms.isEmpty()) {
            warnings.add(
                    "Google's request can't say these parts of VROOM's input, so its answer may break or misjudge them: "
                            + String.join(", ", terms.keySet()) + ". format=vroom keeps them.");
        }
    }

    private static boolean usesDistances(Request request) {
        return request.vehicles().stream()
                        .anyMatch(vehicle -> vehicle.rates().costPerKilometer() != 0
                                || !vehicle.routeDistanceLimit().equals(DistanceLimit.NONE)
                                || vehicle.loadLimits().values().stream()
                                        .anyMatch(limit ->
                                                !limit.costPerKilometer().equals(LoadLimit.LoadCost.FREE)))
                || request.transitionAttributes().stream()
                        .anyMatch(rule -> rule.costPerKilometer() != 0
                                || !rule.distanceLimit().equals(DistanceLimit.NONE));
    }

    private static TransitionAttributes within(Horizon horizon, TransitionAttributes rule) {
        // The solver takes only a soft limit on one leg's distance.
        DistanceLimit limit = rule.distanceLimit();
        return new TransitionAttributes(
                rule.source(),
                rule.destination(),
                rule.cost(),
                rule.costPerKilometer(),
                new DistanceLimit(
                        null,
                        limit.softMaxMeters(),
                        limit.costPerKilometerBelowSoftMax(),
                        limit.costPerKilometerAboveSoftMax()),
                horizon.capped(rule.delay()));
    }

    /** An order whose goods were handed over has lost its pickup. */
    private static boolean has(Request request, PrecedenceRule.Event event) {
        return request.hasShipment(event.shipmentIndex())
                && !request.shipments()
                        .get(event.shipmentIndex())
                        .alternatives(!event.isDelivery())
                        .isEmpty();
    }
}
