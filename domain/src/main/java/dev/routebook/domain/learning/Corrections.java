package dev.routebook.domain.learning;

import java.time.LocalDate;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What is to change in a request, and how that did on the latest days. What stays as it is has no entry.
 *
 * @param dayCount the days with measurements that were looked at, which are the latest few
 * @param heldOutFrom the first of the days that it was tried on; {@code null} if there are too few to hold any out
 */
public record Corrections(
        Map<AskedVisit, Correction> visits,
        Map<AskedVehicle, Correction> vehicles,
        int dayCount,
        @Nullable LocalDate heldOutFrom,
        Evidence ofVisits,
        Evidence ofLegs) {
    public static Corrections fromTooFewDays(int dayCount) {
        return new Corrections(Map.of(), Map.of(), dayCount, null, Evidence.NONE, Evidence.NONE);
    }
}
