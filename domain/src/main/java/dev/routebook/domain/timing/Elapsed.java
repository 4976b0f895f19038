package dev.routebook.domain.timing;

import dev.routebook.domain.route.Spans;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is past for a vehicle, and so can't be timed again. All times are whole seconds.
 *
 * @param now nothing that is still to come starts earlier
 * @param start {@code null} if the vehicle hasn't left yet
 * @param free when its next leg begins, as if any break since its last visit had come first
 */
public record Elapsed(
        Instant now, @Nullable Instant start, List<Timetable.Slot> visits, List<Timetable.Slot> breaks, Instant free) {

    public static Elapsed nothingUntil(Instant now) {
        return new Elapsed(now, null, List.of(), List.of(), now);
    }

    /** The earliest start of the next break. */
    Instant rested() {
        return breaks.isEmpty()
                ? free
                : Spans.max(free, breaks.get(breaks.size() - 1).end());
    }
}
