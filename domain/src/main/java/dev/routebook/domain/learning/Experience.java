package dev.routebook.domain.learning;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;

/**
 * One fleet's measurements within some period. It is only ever asked for the latest few of something, so that learning
 * from a year takes no longer than from a month.
 */
public interface Experience {

    /** A visit that was measured. */
    record Sample(Instant time, long planned, long actual) {
        long error() {
            return actual - planned;
        }
    }

    /** A route's measured legs. */
    record Drive(UUID routeId, double multiple, List<Measurements.MeasuredLeg> legs) {}

    /** The days from that one on, or those before it. */
    record Days(LocalDate boundary, boolean areBefore) {}

    /** The latest first, as in each list here. */
    List<LocalDate> latestDays(int most);

    /**
     * For each, the visits of its kind at its place, or anywhere if that is {@link Place#ANY}.
     *
     * @param asPlanned whether they must have been planned for its seconds
     */
    List<List<Sample>> visitsLike(List<AskedVisit> visits, boolean asPlanned, Days days, int most);

    /** Of every kind. */
    List<Sample> visits(Days days, int most);

    /** For each, the routes with its profile, and with its label unless that is empty. */
    List<List<Drive>> drivesLike(List<AskedVehicle> vehicles, Days days, int most);
}
