package dev.routebook.persistence.learning;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.routebook.application.call.Fleet;
import dev.routebook.domain.geo.LatLng;
import dev.routebook.domain.learning.AskedVisit;
import dev.routebook.domain.learning.Place;
import dev.routebook.domain.learning.VisitKind;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.List;

/** The digests by which like visits and vehicles are found. Each is one fleet's own. */
final class Keys {
    private Keys() {}

    static long ofKind(Fleet fleet, VisitKind kind) {
        return digest(fleet, List.of(List.of("kind", "" + kind.isPickup()), kind.types()));
    }

    static long ofPlace(Fleet fleet, AskedVisit visit) {
        Place place = visit.place();
        LatLng at = place.position();
        String position = at == null
                ? ""
                : Double.doubleToLongBits(at.latitude()) + " " + Double.doubleToLongBits(at.longitude());
        return digest(
                fleet,
                List.of(
                        List.of("place", "" + visit.kind().isPickup(), position, place.placeId()),
                        visit.kind().types(),
                        place.tags()));
    }

    static long ofVehicle(Fleet fleet, String profile, String label) {
        return digest(fleet, List.of(List.of("vehicle", profile, label)));
    }

    private static long digest(Fleet fleet, List<List<String>> parts) {
        StringBuilder text = new StringBuilder(fleet.name());
        for (List<String> part : parts) {
            text.append(';');
            part.forEach(word -> text.append(word.length()).append(':').append(word));
        }
        try {
            return ByteBuffer.wrap(MessageDigest.getInstance("SHA-256")
                            .digest(text.toString().getBytes(UTF_8)))
                    .getLong();
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
