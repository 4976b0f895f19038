package dev.routebook.domain.request;

import dev.routebook.domain.geo.LatLng;
import org.jspecify.annotations.Nullable;

/** A place, as a request names it. */
public record Site(@Nullable LatLng position, String placeId) {
    public boolean isNamed() {
        return position != null || !placeId.isEmpty();
    }
}
