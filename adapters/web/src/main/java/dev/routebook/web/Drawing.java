package dev.routebook.web;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.routebook.domain.cost.Cost;
import dev.routebook.domain.geo.LatLng;
import dev.routebook.domain.order.LabelRule;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.plan.SkippedShipment;
import dev.routebook.domain.plan.Source;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.Shipment;
import dev.routebook.domain.request.TimeWindow;
import dev.routebook.domain.request.VisitRequest;
import dev.routebook.domain.route.Route;
import io.quarkus.runtime.annotations.RegisterForReflection;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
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
    /** What the editor may choose from: all of the request's vehicles and shipments. */
    record Choices(List<Van> vehicles, List<Order> orders) {
        static Choices of(Request request) {
            return new Choices(
                    request.vehicles().stream()
                            .map(van -> new Van(
                                    van.name(), van.ignore(), van.loadLimits().keySet()))
                            .toList(),
                    request.shipments().stream().map(Order::of).toList());
        }
    }

    record Van(String label, boolean withdrawn, Set<String> loadTypes) {}

    record Order(
            String label,
            boolean cancelled,
            @Nullable Double penalty,
            Map<String, Long> demands,
            List<Asked> pickups,
            List<Asked> deliveries) {
        static Order of(Shipment it) {
            return new Order(
                    it.name(),
                    it.ignore(),
                    it.penaltyCost(),
                    it.loadDemands().toMap(),
                    it.pickups().stream().map(Asked::of).toList(),
                    it.deliveries().stream().map(Asked::of).toList());
        }
    }

    record Asked(@Nullable LatLng place, Duration duration, List<TimeWindow> windows) {
        static Asked of(VisitRequest it) {
            return new Asked(it.arrival().position(), it.duration(), it.timeWindows());
        }
    }

    record Vehicle(
            UUID id,
            int vehicleIndex,
            String label,
            boolean used,
            int served,
            @JsonUnwrapped @Nullable RouteDrawing route) {
        /** @param served how many of its stops are past */
        static Vehicle of(UUID id, Route route, @Nullable Cost cost, @Nullable Request request, int served) {
            String label = LabelRule.vehicle(route, request);
            RouteDrawing drawn = route.isUsed() ? RouteDrawing.of(route, cost, request) : null;
            return new Vehicle(id, route.vehicleIndex(), label, route.isUsed(), served, drawn);
        }

        /** For a timeline, which is fetched again and again. */
        Vehicle withoutPaths() {
            return new Vehicle(id, vehicleIndex, label, used, served, route == null ? null : route.withoutPaths());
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
