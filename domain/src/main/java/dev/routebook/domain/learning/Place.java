package dev.routebook.domain.learning;

import dev.routebook.domain.geo.LatLng;
import dev.routebook.domain.request.Site;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Where a visit is, for telling that it has been made before: its position, or else its place ID, or else its tags. */
public record Place(@Nullable LatLng position, String placeId, List<String> tags) {
    /** Of a visit that names no place, and for all places. */
    public static final Place ANY = new Place(null, "", List.of());

    /** About a metre. */
    private static final double STEPS_PER_DEGREE = 1e5;

    public static Place of(Site site, Set<String> tags) {
        LatLng position = site.position();
        if (position != null) {
            return new Place(new LatLng(rounded(position.latitude()), rounded(position.longitude())), "", List.of());
        }
        return new Place(
                null,
                site.placeId(),
                site.placeId().isEmpty() ? tags.stream().sorted().toList() : List.of());
    }

    private static double rounded(double degrees) {
        return Math.round(degrees * STEPS_PER_DEGREE) / STEPS_PER_DEGREE;
    }
}
