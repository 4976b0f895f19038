package dev.routebook.domain.timing;

import java.time.Instant;
import java.util.List;

/** When a route starts and ends, and when each visit and break begins and ends. */
public record Timetable(Instant start, List<Slot> visits, List<Slot> breaks, Instant end) {
    public record Slot(Instant start, Instant end) {}
}
