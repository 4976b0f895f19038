package dev.routebook.domain.request;

import dev.routebook.domain.geo.LatLng;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A place, as a request names it. */
public record Site(@Nullable LatLng position, String placeId, Approach approach) {
    public static final Site NOWHERE = at(null);

    /**
     * How a vehicle must come and go there. The way to a place depends on it.
     *
     * @param heading in degrees from north
     */
    public record Approach(
            @Nullable Integer heading, boolean sideOfRoad, boolean vehicleStopover, boolean avoidUTurns) {
        public static final Approach ANY = new Approach(null, false, false, false);
    }

    public static Site at(@Nullable LatLng position) {
        return new Site(position, "", Approach.ANY);
    }

    public boolean isNamed() {
        return position != null || !placeId.isEmpty();
    }

    /** Whether a vehicle that stands here stands there too. The two kerbs of a road may share their coordinates. */
    public boolean isSameKerb(Site other) {
        return isNamed()
                && Objects.equals(position, other.position)
                && placeId.equals(other.placeId)
                && Objects.equals(approach.heading, other.approach.heading)
                && approach.sideOfRoad == other.approach.sideOfRoad;
    }

    public Site avoidingUTurns() {
        return new Site(
                position, placeId, new Approach(approach.heading, approach.sideOfRoad, approach.vehicleStopover, true));
    }
}
