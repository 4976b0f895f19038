package dev.routebook.domain.travel;

import dev.routebook.domain.geo.LatLng;
import dev.routebook.domain.request.TravelMode;

/** What a router is asked. */
public record Trip(LatLng from, LatLng to, TravelMode mode) {
    double straightMeters() {
        return from.metersTo(to);
    }
}
