package dev.routebook.domain.learning;

import dev.routebook.domain.request.RoadProfile;
import dev.routebook.domain.request.Vehicle;

/**
 * What a request says of a vehicle, as far as its pace is learned.
 *
 * @param label empty if it has none, and so can't be known again
 * @param profile names all that decides which way it takes
 */
public record AskedVehicle(String label, String profile, double multiple) {
    public static AskedVehicle of(Vehicle vehicle) {
        return of(vehicle.name(), vehicle.profile(), vehicle.travelDurationMultiple());
    }

    public static AskedVehicle of(String label, RoadProfile profile, double multiple) {
        return new AskedVehicle(
                label,
                profile.mode() + " " + profile.name() + " "
                        + profile.avoided().stream().sorted().toList(),
                multiple);
    }
}
