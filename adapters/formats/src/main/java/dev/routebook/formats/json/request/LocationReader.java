package dev.routebook.formats.json.request;

import static java.util.Objects.requireNonNullElse;

import dev.routebook.domain.geo.LatLng;
import dev.routebook.domain.request.Site;
import dev.routebook.formats.json.schema.Message;
import dev.routebook.formats.json.schema.MessageReader;
import dev.routebook.formats.json.schema.Scalars;
import dev.routebook.formats.json.schema.Schema;
import dev.routebook.formats.json.syntax.Cursor;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads a request's places. An empty position gives none. */
final class LocationReader {

    private record Location(
            @Nullable LatLng position, @Nullable Integer heading) {}

    private LocationReader() {}

    /** Declares the two fields that can give one place, such as {@code startLocation} and {@code startWaypoint}. */
    static Function<Message, Site> place(Schema owner, String role) {
        return place(owner, role, latLng(), waypoint());
    }

    /** As {@link #place}, for fields that stored requests may hold in any shape. */
    static Function<Message, Site> lenientPlace(Schema owner, String role) {
        return place(owner, role, lenient(latLng(), Optional.empty()), lenient(waypoint(), Site.NOWHERE));
    }

    private static Function<Message, Site> place(
            Schema owner,
            String role,
            Function<Cursor, Optional<LatLng>> latLngReader,
            Function<Cursor, Site> waypointReader) {
        var location = owner.field(role + "Location", latLngReader, Optional.empty());
        var waypoint = owner.field(role + "Waypoint", waypointReader, Site.NOWHERE);
        return read -> read.get(location).map(Site::at).orElse(read.get(waypoint));
    }

    private static <T> Function<Cursor, T> lenient(MessageReader<T> reader, T absent) {
        return in -> requireNonNullElse(in.leniently(reader), absent);
    }

    private static MessageReader<Site> waypoint() {
        Schema waypoint = Schema.skipping();
        var location = waypoint.optional("location", location());
        var placeId = waypoint.optional("placeId", in -> requireNonNullElse(in.leniently(Cursor::string), ""), "");
        waypoint.oneof("locationType", Map.of(1, location, 2, placeId));
        var sideOfRoad = waypoint.lenient("sideOfRoad", Scalars::bool, false);
        var stopover = waypoint.lenient("vehicleStopover", Scalars::bool, false);
        return waypoint.into(read -> {
            if (read.get(location) == null && read.get(placeId) == null) {
                read.objectToUnknownFields();
            }
            Location stated = requireNonNullElse(read.get(location), new Location(null, null));
            return new Site(
                    stated.position,
                    requireNonNullElse(read.get(placeId), ""),
                    new Site.Approach(stated.heading, read.get(sideOfRoad), read.get(stopover), false));
        });
    }

    private static MessageReader<Location> location() {
        Schema location = Schema.skipping();
        var latLng = location.optional("latLng", latLng());
        var heading = location.lenientOptional("heading", Scalars::int32, 0);
        return location.into(read -> {
            if (read.get(latLng) == null) {
                read.objectToUnknownFields();
            }
            return new Location(
                    requireNonNullElse(read.get(latLng), Optional.<LatLng>empty())
                            .orElse(null),
                    read.get(heading));
        });
    }

    private static MessageReader<Optional<LatLng>> latLng() {
        Schema position = Schema.skipping();
        var latitude = position.optional("latitude", in -> degrees(in, 90));
        var longitude = position.optional("longitude", in -> degrees(in, 180));
        return position.into(read -> {
            if (read.get(latitude) == null || read.get(longitude) == null) {
                read.objectToUnknownFields();
            }
            LatLng given = new LatLng(
                    requireNonNullElse(read.get(latitude), 0.0), requireNonNullElse(read.get(longitude), 0.0));
            return given.latitude() == 0 && given.longitude() == 0 ? Optional.empty() : Optional.of(given);
        });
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
