package dev.routebook.formats.json.request;

import dev.routebook.domain.geo.LatLng;
import dev.routebook.formats.json.schema.Message;
import dev.routebook.formats.json.schema.MessageReader;
import dev.routebook.formats.json.schema.Scalars;
import dev.routebook.formats.json.schema.Schema;
import dev.routebook.formats.json.syntax.Cursor;
import java.util.Optional;
import java.util.function.Function;

/** Reads a request's positions. A place id, or an empty position, gives none. */
final class LocationReader {
    private LocationReader() {}

    /** Declares the two fields that can give one place, such as {@code startLocation} and {@code startWaypoint}. */
    static Function<Message, Optional<LatLng>> place(Schema owner, String role) {
        var location = owner.field(role + "Location", latLng(), Optional.empty());
        var waypoint = owner.field(role + "Waypoint", waypoint(), Optional.empty());
        return read -> read.get(location).or(() -> read.get(waypoint));
    }

    private static MessageReader<Optional<LatLng>> waypoint() {
        Schema waypoint = Schema.skipping();
        var location = waypoint.field("location", location(), Optional.empty());
        return waypoint.into(read -> read.get(location));
    }

    private static MessageReader<Optional<LatLng>> location() {
        Schema location = Schema.skipping();
        var latLng = location.field("latLng", latLng(), Optional.empty());
        return location.into(read -> read.get(latLng));
    }

    private static MessageReader<Optional<LatLng>> latLng() {
        Schema position = Schema.skipping();
        var latitude = position.field("latitude", in -> degrees(in, 90), 0.0);
        var longitude = position.field("longitude", in -> degrees(in, 180), 0.0);
        return position.into(read -> read.get(latitude) == 0 && read.get(longitude) == 0
                ? Optional.empty()
                : Optional.of(new LatLng(read.get(latitude), read.get(longitude))));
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
