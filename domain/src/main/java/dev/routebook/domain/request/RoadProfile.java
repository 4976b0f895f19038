package dev.routebook.domain.request;

import java.util.Set;
import java.util.regex.Pattern;

/**
 * All that decides which way a vehicle takes. One vehicle's leg is another's only if these are equal.
 *
 * @param name VROOM's profile, or empty
 */
public record RoadProfile(TravelMode mode, String name, Set<Avoided> avoided) {
    public static final RoadProfile DRIVING = new RoadProfile(TravelMode.DRIVING, "", Set.of());

    private static final Pattern ON_FOOT =
            Pattern.compile("foot|walk|pedestrian|hiking|wheelchair", Pattern.CASE_INSENSITIVE);
    private static final Pattern BY_BICYCLE = Pattern.compile("(?<!motor[-_]?)(bike|cycl)", Pattern.CASE_INSENSITIVE);

    public enum Avoided {
        TOLLS,
        HIGHWAYS,
        FERRIES,
        INDOOR
    }

    /** The routers behind VROOM each have their own names for going on foot and by bicycle. */
    public static RoadProfile named(String name) {
        TravelMode mode = ON_FOOT.matcher(name).find()
                ? TravelMode.WALKING
                : BY_BICYCLE.matcher(name).find() ? TravelMode.CYCLING : TravelMode.DRIVING;
        return new RoadProfile(mode, name, Set.of());
    }
}
