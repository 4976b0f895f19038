package dev.routebook.formats.json.vroom;

import dev.routebook.domain.geo.LatLng;
import org.jspecify.annotations.Nullable;

/** Where a task or a vehicle's end is: on the globe, in the matrices, both or neither. */
public record Spot(@Nullable LatLng position, @Nullable Integer index) {
    /** Wider than any rounding of coordinates. */
    private static final double SAME_PLACE_METERS = 25;

    public boolean isNowhere() {
        return position == null && index == null;
    }

    public boolean contradicts(Spot other) {
        if (index != null && other.index != null && !index.equals(other.index)) {
            return true;
        }
        return position != null && other.position != null && position.metersTo(other.position) > SAME_PLACE_METERS;
    }
}
