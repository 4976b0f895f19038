package dev.routebook.web;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.routebook.domain.cost.Cost;
import dev.routebook.domain.order.LabelRule;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.plan.SkippedShipment;
import dev.routebook.domain.plan.Source;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.Shipment;
import dev.routebook.domain.route.Route;
import io.quarkus.runtime.annotations.RegisterForReflection;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The type {@code DrawingData} of {@code types/drawing.d.ts}.
 *
 * @param routes a stream, so that only one is in memory at a time
 */
@RegisterForReflection(registerFullHierarchy = true)
record Drawing(
        Source source,
        Optional<MapTiles> tiles,
        Stream<Vehicle> routes,
        @Nullable List<Skipped> skipped,
        @Nullable Choices choices) {
    /**
     * What an editor may choose from.
     *
     * @param idle the orders that are on no route, by index
     * @param start with {@code end}, the times between which the request lets anything happen
     */
    record Choices(List<Van> vans, List<Idle> idle, Set<String> loadTypes, Instant start, Instant end) {
        static Choices of(Request request, List<SkippedShipment> skipped) {
            Set<Integer> isSkipped =
                    skipped.stream().map(SkippedShipment::index).collect(Collectors.toSet());
            List<Shipment> orders = request.shipments();
            return new Choices(
                    request.vehicles().stream()
                            .map(van -> new Van(van.name(), van.ignore()))
                            .toList(),
                    IntStream.range(0, orders.size())
                            .filter(i -> isSkipped.contains(i) || orders.get(i).ignore())
                            .mapToObj(i -> Idle.of(i, orders.get(i)))
                            .toList(),
                    request.vehicles().stream()
                            .flatMap(van -> van.loadLimits().keySet().stream())
                            .collect(Collectors.toCollection(TreeSet::new)),
                    request.globalStartTime(),
                    request.globalEndTime());
        }
    }

    record Van(String label, boolean withdrawn) {}

    record Idle(int shipmentIndex, String label, boolean cancelled, boolean hasPickup, boolean hasDelivery) {
        static Idle of(int index, Shipment it) {
            return new Idle(
                    index,
                    it.name(),
                    it.ignore(),
                    !it.pickups().isEmpty(),
                    !it.deliveries().isEmpty());
        }
    }

    record Vehicle(
            UUID id,
            int vehicleIndex,
            String label,
            boolean used,
            @JsonUnwrapped @Nullable RouteDrawing route) {
        static Vehicle of(UUID id, Route route, @Nullable Cost cost, @Nullable Request request) {
            String label = LabelRule.vehicle(route, request);
            RouteDrawing drawn = route.isUsed() ? RouteDrawing.of(route, cost, request) : null;
            return new Vehicle(id, route.vehicleIndex(), label, route.isUsed(), drawn);
        }

        /** For a timeline, which is fetched again and again. */
        Vehicle withoutPaths() {
            return new Vehicle(id, vehicleIndex, label, used, route == null ? null : route.withoutPaths());
        }
    }

    record Reason(String code, String loadType) {}

    record Skipped(int shipmentIndex, String label, List<Reason> reasons) {
        static List<Skipped> allOf(Plan plan, @Nullable Request request) {
            return plan.skippedShipments().stream()
                    .map(shipment -> of(shipment, request))
                    .toList();
        }

        private static Skipped of(SkippedShipment shipment, @Nullable Request request) {
            List<Reason> reasons = shipment.reasons().stream()
                    .map(why -> new Reason(why.code(), why.exampleExceededCapacityType()))
                    .toList();
            return new Skipped(shipment.index(), LabelRule.shipment(shipment, request), reasons);
        }
    }
}
