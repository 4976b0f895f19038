package dev.routebook.domain.request;

import java.util.Set;

/** Types of shipment that don't travel together. */
public record TypeIncompatibility(Set<String> types, Mode mode) {
    /** In the order of Google's numbers. */
    public enum Mode {
        INCOMPATIBILITY_MODE_UNSPECIFIED,
        NOT_PERFORMED_BY_SAME_VEHICLE,
        NOT_IN_SAME_VEHICLE_SIMULTANEOUSLY
    }
}
