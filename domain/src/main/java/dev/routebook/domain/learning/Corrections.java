package dev.routebook.domain.learning;

import java.time.LocalDate;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What is to change in a request, and how that did on the latest days. What stays as it is has no entry.
 *
 * @param heldOutFrom the first of those days; {@code null} if there are too few to hold any out
 */
public record Corrections(
        Map<AskedVisit, Correction> visits,
        Map<AskedVehicle, Correction> vehicles,
        @Nullable LocalDate heldOutFrom,
        Evidence ofVisits,
        Evidence ofLegs) {
    /** Of a fleet with too few days. */
    public static final Corrections NONE = new Corrections(Map.of(), Map.of(), null, Evidence.NONE, Evidence.NONE);
}
