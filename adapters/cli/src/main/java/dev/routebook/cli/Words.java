package dev.routebook.cli;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.Locale;

/** Figures for a person. */
final class Words {
    private Words() {}

    static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** As "1h 5m 30s". */
    static String span(Duration span) {
        String iso = span.abs().toString().substring(2).toLowerCase(Locale.ROOT);
        return (span.isNegative() ? "-" : "") + iso.replaceAll("([hm])(?=.)", "$1 ");
    }

    static String decimal(double number, int places) {
        return BigDecimal.valueOf(number).setScale(places, RoundingMode.HALF_UP).toPlainString();
    }
}
