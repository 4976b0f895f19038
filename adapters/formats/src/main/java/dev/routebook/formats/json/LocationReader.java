package dev.routebook.formats.json;

import static dev.routebook.formats.json.Field.LATITUDE;
import static dev.routebook.formats.json.Field.LAT_LNG;
import static dev.routebook.formats.json.Field.LOCATION;
import static dev.routebook.formats.json.Field.LONGITUDE;

import dev.routebook.domain.geo.LatLng;
import org.jspecify.annotations.Nullable;

/** Reads a request's positions. A place id, or an empty position, gives none. */
final class LocationReader {
    private static final Schema WAYPOINT = Schema.skipping(LOCATION);
    private static final Schema HEADED_LOCATION = Schema.skipping(LAT_LNG);
    private static final Schema POSITION = Schema.skipping(LATITUDE, LONGITUDE);

    private LocationReader() {}

    static @Nullable LatLng waypoint(Cursor in) {
        LatLng position = null;
        Message waypoint = in.open(WAYPOINT);
        while (waypoint.next()) {
            Message location = in.open(HEADED_LOCATION);
            while (location.next()) {
                position = latLng(in);
            }
        }
        return position;
    }

    static @Nullable LatLng latLng(Cursor in) {
        double latitude = 0;
        double longitude = 0;
        Message position = in.open(POSITION);
        while (position.next()) {
            switch (position.field()) {
                case LATITUDE -> latitude = degrees(in, 90);
                case LONGITUDE -> longitude = degrees(in, 180);
                default -> throw position.unhandled();
            }
        }
        return latitude == 0 && longitude == 0 ? null : new LatLng(latitude, longitude);
    }

    private static double degrees(Cursor in, int limit) {
        double degrees = Scalars.real(in);
        if (Math.abs(degrees) > limit) {
            throw in.refuse(
                    degrees + " is off the globe: it must lie between -" + limit + " and " + limit + " degrees.");
        }
        return degrees;
    }
}
