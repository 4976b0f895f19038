package dev.routebook.application.model.search;

import dev.routebook.application.call.Refusal;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** One way in which statistics are split. */
public enum Grouping {
    /** By the day on which a route starts, like the two below. */
    DAY,
    /** As ISO 8601 counts them, from Monday. */
    WEEK,
    MONTH,
    /** By the vehicle's label, within its fleet. */
    VEHICLE,
    /** By the driver's name, within their fleet. It is empty for the routes that have none. */
    DRIVER,
    FLEET,
    /** A route counts under each of its tags, and without tags under none. */
    TAG;

    public static final int MOST_AT_ONCE = 3;

    public boolean isByDate() {
        return compareTo(MONTH) <= 0;
    }

    /** Those that were asked for, and the fleet if that tells their vehicles or drivers apart. */
    public static List<Grouping> applied(List<Grouping> asked) {
        if (asked.size() > MOST_AT_ONCE || Set.copyOf(asked).size() < asked.size()) {
            throw Refusal.invalid("groupBy takes up to " + MOST_AT_ONCE + " groupings, each once.");
        }
        return (asked.contains(VEHICLE) || asked.contains(DRIVER)) && !asked.contains(FLEET)
                ? Stream.concat(asked.stream(), Stream.of(FLEET)).toList()
                : asked;
    }
}
