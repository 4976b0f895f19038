package dev.routebook.formats.json.vroom.write;

import dev.routebook.domain.request.DurationLimit;
import dev.routebook.domain.request.LoadLimit;
import dev.routebook.domain.request.RideLimit;
import dev.routebook.domain.request.Shipment;
import dev.routebook.domain.request.Site;
import dev.routebook.domain.request.Vehicle;
import dev.routebook.domain.request.VisitRequest;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Names what edits have brought into a plan from Google's terms, and VROOM's input can't say. */
final class Unsayable {
    private Unsayable() {}

    static void warnOf(List<Shipment> orders, List<Vehicle> vehicles, Set<String> warnings) {
        List<VisitRequest> stops = orders.stream().flatMap(Shipment::stops).toList();
        Map<String, Boolean> terms = new LinkedHashMap<>();
        terms.put(
                "soft time windows",
                Stream.concat(
                                stops.stream().map(VisitRequest::timeWindows),
                                vehicles.stream()
                                        .flatMap(it -> Stream.of(
                                                it.start().timeWindows(),
                                                it.end().timeWindows())))
                        .flatMap(List::stream)
                        .anyMatch(window -> window.softStartTime() != null || window.softEndTime() != null));
        terms.put(
                "alternative places",
                orders.stream()
                        .anyMatch(
                                it -> it.pickups().size() > 1 || it.deliveries().size() > 1));
        terms.put(
                "an order's own costs and penalty",
                orders.stream()
                                .anyMatch(it -> it.penaltyCost() != null
                                        || !it.costsPerVehicle().isEmpty())
                        || stops.stream().anyMatch(it -> it.cost() != 0));
        terms.put(
                "limits on a ride",
                orders.stream().anyMatch(it -> !it.rideLimit().equals(RideLimit.NONE)));
        terms.put(
                "a side of the road, or another place to leave from",
                stops.stream()
                        .anyMatch(it -> it.statedDeparture().isNamed()
                                || !it.arrival().approach().equals(Site.Approach.ANY)));
        terms.put(
                "the price of waiting and resting",
                vehicles.stream().anyMatch(it -> it.rates().costPerHour() != 0));
        terms.put(
                "fractions of a vehicle's prices",
                vehicles.stream()
                        .map(Vehicle::rates)
                        .anyMatch(it -> DoubleStream.of(
                                        it.fixedCost(),
                                        it.costPerTraveledHour(),
                                        it.costPerKilometer(),
                                        it.costPerTaskHour())
                                .anyMatch(price -> price != Math.rint(price))));
        terms.put(
                "routeDurationLimit",
                vehicles.stream().anyMatch(it -> !it.routeDurationLimit().equals(DurationLimit.NONE)));
        terms.put(
                "soft limits",
                vehicles.stream()
                        .anyMatch(it -> it.travelDurationLimit().softMaxDuration() != null
                                || it.routeDistanceLimit().softMaxMeters() != null
                                || it.loadLimits().values().stream()
                                        .anyMatch(limit -> !limit.equals(LoadLimit.upTo(limit.maxLoad())))));
        terms.put(
                "routeModifiers",
                vehicles.stream().anyMatch(it -> !it.profile().avoided().isEmpty()));
        terms.put(
                "unloadingPolicy",
                vehicles.stream()
                        .anyMatch(it -> it.unloadingPolicy() != Vehicle.UnloadingPolicy.UNLOADING_POLICY_UNSPECIFIED));
        terms.put(
                "frequencyConstraints",
                vehicles.stream()
                        .anyMatch(it -> !it.breakRule().frequencyConstraints().isEmpty()));
        terms.values().removeIf(isUsed -> !isUsed);
        if (!terms.isEmpty()) {
            warnings.add("VROOM's input can't say these, and has only the hard limits: "
                    + String.join(", ", terms.keySet()) + ".");
        }
    }
}
