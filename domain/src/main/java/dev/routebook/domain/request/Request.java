package dev.routebook.domain.request;

import static java.util.Objects.requireNonNullElse;

import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.Visit;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The {@code model} of an {@code OptimizeToursRequest}, as far as any rule reads it. */
public record Request(
        String label,
        List<Shipment> shipments,
        List<Vehicle> vehicles,
        @Nullable Integer maxActiveVehicles,
        Instant globalStartTime,
        Instant globalEndTime,
        double globalDurationCostPerHour,
        List<TransitionAttributes> transitionAttributes,
        List<TypeIncompatibility> typeIncompatibilities,
        List<TypeRequirement> typeRequirements,
        List<PrecedenceRule> precedenceRules) {

    public static final Instant DEFAULT_GLOBAL_START = Instant.EPOCH;
    public static final Instant DEFAULT_GLOBAL_END = Instant.parse("1971-01-01T00:00:00Z");

    public boolean hasVehicle(int index) {
        return index >= 0 && index < vehicles.size();
    }

    public boolean hasShipment(int index) {
        return index >= 0 && index < shipments.size();
    }

    public boolean has(Visit visit) {
        return hasShipment(visit.shipmentIndex())
                && visit.visitRequestIndex() >= 0
                && visit.visitRequestIndex()
                        < shipmentOf(visit).alternatives(visit.isPickup()).size();
    }

    /** Whether the route's vehicle and all its visits are in the model, as the look-ups below need. */
    public boolean covers(Route route) {
        return hasVehicle(route.vehicleIndex()) && route.visits().stream().allMatch(this::has);
    }

    public Vehicle vehicleOf(Route route) {
        return vehicles.get(route.vehicleIndex());
    }

    public Shipment shipmentOf(Visit visit) {
        return shipments.get(visit.shipmentIndex());
    }

    public VisitRequest requestOf(Visit visit) {
        return shipmentOf(visit).alternatives(visit.isPickup()).get(visit.visitRequestIndex());
    }

    /** The hard bounds of the stated windows, closed by the global times. No window at all means any time. */
    public HardWindows hardWindows(List<TimeWindow> stated) {
        if (stated.isEmpty()) {
            return new HardWindows(List.of(new HardWindows.Window(globalStartTime, globalEndTime)));
        }
        return new HardWindows(stated.stream()
                .map(window -> new HardWindows.Window(
                        requireNonNullElse(window.startTime(), globalStartTime),
                        requireNonNullElse(window.endTime(), globalEndTime)))
                .toList());
    }
}
