package dev.routebook.domain.finding;

import dev.routebook.domain.route.Spans;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collection;
import java.util.Locale;

/** Writes values into findings the way the API spells them. */
final class FindingText {
    private static final int MAX_LENGTH = 300;

    private FindingText() {}

    static String sentence(String template, Object... arguments) {
        return String.format(
                Locale.ROOT,
                template,
                Arrays.stream(arguments).map(FindingText::of).toArray());
    }

    static String of(Object value) {
        if (value instanceof Duration duration) {
            return Spans.format(duration);
        }
        if (value instanceof Double number && (number == 0 || (Math.abs(number) > 1e-9 && Math.abs(number) < 1e18))) {
            return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
        }
        if (value instanceof Collection<?> items) {
            StringBuilder text = new StringBuilder("[");
            for (var rest = items.iterator(); rest.hasNext() && text.length() <= MAX_LENGTH; ) {
                text.append(of(rest.next())).append(rest.hasNext() ? ", " : "");
            }
            return shortened(text + "]");
        }
        return shortened(value.toString());
    }

    // A label or a list can be of any length, and many findings may quote the same one.
    private static String shortened(String text) {
        if (text.length() <= MAX_LENGTH) {
            return text;
        }
        return text.substring(0, Character.isHighSurrogate(text.charAt(MAX_LENGTH - 1)) ? MAX_LENGTH - 1 : MAX_LENGTH)
                + "…";
    }
}
