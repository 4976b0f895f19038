package dev.routebook.domain.request;

import java.time.Duration;
import java.util.Map;

/** The time that a stop takes beyond its own, unless the vehicle is at its place already. */
public record Setup(Duration usual, Map<String, Duration> byVehicleType) {
    public static final Setup NONE = new Setup(Duration.ZERO, Map.of());

    public boolean isNone() {
        return usual.isZero() && byVehicleType.isEmpty();
    }

    public Duration on(Vehicle vehicle) {
        return byVehicleType.getOrDefault(vehicle.type(), usual);
    }
}
