package dev.routebook.formats.export;

import dev.routebook.domain.route.Spans;
import java.math.BigDecimal;
import java.time.Duration;

/** Numbers for readers that don't take an exponent. */
final class Decimals {
    private Decimals() {}

    static String plain(double value) {
        return plain(BigDecimal.valueOf(value));
    }

    static String seconds(Duration span) {
        return plain(Spans.seconds(span));
    }

    private static String plain(BigDecimal value) {
        return value.stripTrailingZeros().toPlainString();
    }
}
