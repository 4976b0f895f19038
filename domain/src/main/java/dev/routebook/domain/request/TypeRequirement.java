package dev.routebook.domain.request;

import java.util.Set;

/** Types of shipment that need one of some other types on their vehicle. */
public record TypeRequirement(Set<String> requiredAlternatives, Set<String> dependentTypes, Mode mode) {
    /** In the order of Google's numbers. */
    public enum Mode {
        REQUIREMENT_MODE_UNSPECIFIED,
        PERFORMED_BY_SAME_VEHICLE,
        IN_SAME_VEHICLE_AT_PICKUP_TIME,
        IN_SAME_VEHICLE_AT_DELIVERY_TIME
    }
}
