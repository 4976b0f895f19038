package dev.routebook.persistence.column;

import jakarta.persistence.Embeddable;
import java.time.Instant;
import java.time.temporal.ChronoUnit;

/** When something is under way: PostgreSQL's microseconds, and the nanoseconds that they leave over. */
@Embeddable
public record SpanColumns(Instant startTime, short startNanos, Instant endTime, short endNanos) {
    public static SpanColumns of(Instant start, Instant end) {
        return new SpanColumns(
                start.truncatedTo(ChronoUnit.MICROS),
                leftOver(start),
                end.truncatedTo(ChronoUnit.MICROS),
                leftOver(end));
    }

    private static short leftOver(Instant time) {
        return (short) ChronoUnit.NANOS.between(time.truncatedTo(ChronoUnit.MICROS), time);
    }

    public Instant start() {
        return startTime.plusNanos(startNanos);
    }

    public Instant end() {
        return endTime.plusNanos(endNanos);
    }
}
