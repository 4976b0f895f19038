package dev.routebook.domain.plan;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;

/**
 * What VROOM's seconds count from. They are read on the zone's clock, so 28,800 from a midnight is eight o'clock even on
 * the day that the clocks change.
 */
public record TimeOrigin(LocalDateTime start, ZoneId zone) {
    public static final TimeOrigin EPOCH = of(Instant.EPOCH.atOffset(ZoneOffset.UTC));

    /** Ten years. Nobody plans so far ahead of an origin, so such seconds are a date. */
    private static final long DATES_FROM = 315_360_000;

    public static TimeOrigin of(OffsetDateTime time) {
        return new TimeOrigin(time.toLocalDateTime(), time.getOffset());
    }

    public static TimeOrigin of(LocalDate day, ZoneId zone) {
        return new TimeOrigin(day.atStartOfDay(), zone);
    }

    /**
     * Reads its {@link #text}.
     *
     * @throws DateTimeException if that is none
     */
    public static TimeOrigin parse(String text) {
        int space = Math.max(0, text.indexOf(' '));
        return new TimeOrigin(LocalDateTime.parse(text.substring(0, space)), ZoneId.of(text.substring(space + 1)));
    }

    public static boolean isDate(long seconds) {
        return seconds >= DATES_FROM;
    }

    public boolean isEpoch() {
        return at(0).equals(Instant.EPOCH);
    }

    public Instant at(long seconds) {
        return start.plusSeconds(seconds).atZone(zone).toInstant();
    }

    /** Negative for a time before it. */
    public long secondsAt(Instant time) {
        return Duration.between(start, LocalDateTime.ofInstant(time, zone)).toSeconds();
    }

    public String text() {
        return start + " " + zone;
    }
}
