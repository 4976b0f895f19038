package dev.routebook.domain.route;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

/** Arithmetic and spelling of durations, exact to the nanosecond. */
public final class Spans {
    private Spans() {}

    /** As {@link Duration#between}, which is slow and finds long spans by catching an overflow. */
    public static Duration between(Instant from, Instant to) {
        return Duration.ofSeconds(to.getEpochSecond() - from.getEpochSecond(), (long) to.getNano() - from.getNano());
    }

    /** The first whole second from that time on. */
    public static Instant ceiling(Instant time) {
        return time.plusNanos(999_999_999).truncatedTo(ChronoUnit.SECONDS);
    }

    /** In whole seconds, rounded up. */
    public static long ceiling(Duration span) {
        return span.getSeconds() + (span.getNano() > 0 ? 1 : 0);
    }

    public static Duration orZero(@Nullable Duration stated) {
        return stated == null ? Duration.ZERO : stated;
    }

    public static boolean isPositive(Duration span) {
        return !span.isNegative() && !span.isZero();
    }

    public static <T extends Comparable<? super T>> T max(T a, T b) {
        return a.compareTo(b) >= 0 ? a : b;
    }

    public static <T extends Comparable<? super T>> T min(T a, T b) {
        return a.compareTo(b) <= 0 ? a : b;
    }

    public static double hours(Duration span) {
        return (span.getSeconds() + span.getNano() / 1e9) / 3600;
    }

    public static BigDecimal seconds(Duration span) {
        BigDecimal whole = BigDecimal.valueOf(span.getSeconds());
        return span.getNano() == 0
                ? whole
                : whole.add(BigDecimal.valueOf(span.getNano(), 9).stripTrailingZeros());
    }

    /** @throws ArithmeticException if the value is finer than a nanosecond or out of range */
    public static Duration ofSeconds(BigDecimal seconds) {
        BigDecimal whole = seconds.setScale(0, RoundingMode.FLOOR);
        return Duration.ofSeconds(
                whole.longValueExact(),
                seconds.subtract(whole).movePointRight(9).longValueExact());
    }

    /** Google's spelling, such as {@code 3.5s}. */
    public static String format(Duration span) {
        return span.getNano() == 0 ? span.getSeconds() + "s" : seconds(span).toPlainString() + "s";
    }

    /** To the nearest second, unless the factor is 1. */
    public static Duration times(Duration span, double factor) {
        return factor == 1 ? span : Duration.ofSeconds(Math.round(seconds(span).doubleValue() * factor));
    }
}
