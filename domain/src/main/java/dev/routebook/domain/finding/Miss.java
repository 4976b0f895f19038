package dev.routebook.domain.finding;

import dev.routebook.domain.route.Spans;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;

/** A limit, the value that is past it, and the distance between them. */
public record Miss(Object limit, Object value, Object by) {
    public static Miss of(Instant limit, Instant value) {
        return new Miss(limit, value, Spans.between(limit, value).abs());
    }

    public static Miss of(Duration limit, Duration value) {
        return new Miss(limit, value, value.minus(limit).abs());
    }

    public static Miss of(long limit, long value) {
        return new Miss(
                limit,
                value,
                BigInteger.valueOf(value).subtract(BigInteger.valueOf(limit)).abs());
    }
}
