package dev.routebook.domain.travel;

/** A router's answer for one trip. */
public record Road(double seconds, double meters, String polyline) {
    /** A router starts from the nearest road, which may be this far from the place. */
    private static final double SNAP_METERS = 1_000;

    private static final double MAX_WINDING = 10;
    private static final double LONGEST_WAY_ROUND_METERS = 50_000;
    private static final double MAX_METERS_PER_SECOND = 70;
    private static final double MIN_METERS_PER_SECOND = 0.1;

    /** Whether it can be true. A wrong answer would show as a saving, or block a good place. */
    public boolean isPlausibleFor(Trip trip) {
        double straight = trip.straightMeters();
        return seconds >= 0
                && meters >= Math.max(0, straight - 2 * SNAP_METERS)
                && meters <= MAX_WINDING * straight + LONGEST_WAY_ROUND_METERS
                && meters <= MAX_METERS_PER_SECOND * (seconds + 1)
                && meters + SNAP_METERS >= MIN_METERS_PER_SECOND * seconds;
    }
}
