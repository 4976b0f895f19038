package dev.routebook.web;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.routebook.domain.plan.SkippedShipment;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.Route;
import io.quarkus.runtime.annotations.RegisterForReflection;
import java.util.List;
import java.util.Optional;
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
        Optional<MapTiles> tiles,
        Stream<Vehicle> routes,
        @Nullable List<Skipped> skipped) {
    record Vehicle(
            UUID id,
            int vehicleIndex,
            String label,
            boolean used,
            @JsonUnwrapped @Nullable RouteDrawing route) {
        static Vehicle of(UUID id, Route route, @Nullable Request request) {
            String label = request == null || !route.vehicleLabel().isEmpty()
                    ? route.vehicleLabel()
                    : request.vehicleOf(route).label();
            RouteDrawing drawn = route.isUsed() ? RouteDrawing.of(route, request) : null;
            return new Vehicle(id, route.vehicleIndex(), label, route.isUsed(), drawn);
        }
    }

    record Reason(String code, String loadType) {}

    record Skipped(int shipmentIndex, String label, List<Reason> reasons) {
        static Skipped of(SkippedShipment shipment) {
            List<Reason> reasons = shipment.reasons().stream()
                    .map(why -> new Reason(why.code(), why.exampleExceededCapacityType()))
                    .toList();
            return new Skipped(shipment.index(), shipment.label(), reasons);
        }
    }
}
