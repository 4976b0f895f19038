package dev.routebook.domain.travel;

import dev.routebook.domain.request.RoadProfile;
import dev.routebook.domain.request.Site;
import org.jspecify.annotations.Nullable;

/**
 * What a leg is known by: its two places, and perhaps the stops there, since traffic makes one way take different
 * times on different routes.
 *
 * @param vehicleIndex that of a leg from a start or to an end, or {@link #ANY}
 */
record LegKey(
        @Nullable Stop fromStop, Site from, @Nullable Stop toStop, Site to, RoadProfile profile, int vehicleIndex) {
    private static final int ANY = -1;

    static LegKey ofStops(Point from, Point to, RoadProfile profile, int vehicleIndex) {
        return new LegKey(
                from.stop(),
                from.departure(),
                to.stop(),
                to.arrival(),
                profile,
                from.stop() == null || to.stop() == null ? vehicleIndex : ANY);
    }

    static LegKey ofPlaces(Point from, Point to, RoadProfile profile) {
        return new LegKey(null, from.departure(), null, to.arrival(), profile, ANY);
    }
}
