package dev.routebook.formats.details;

import dev.routebook.domain.details.Details;
import dev.routebook.domain.details.Requirement;
import dev.routebook.domain.details.SentDetails;
import dev.routebook.domain.details.Slot;
import dev.routebook.formats.input.TooLarge;
import dev.routebook.formats.input.Unreadable;
import java.text.Normalizer;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** The one rule for a text of an order's details, whichever kind of file brings it. */
final class Cells {
    private Cells() {}

    /** Without the spaces around it, and with one spelling for its accents and its line ends. */
    static String plain(String text) {
        String lines =
                text.indexOf('\r') < 0 ? text : text.replace("\r\n", "\n").replace('\r', '\n');
        return Normalizer.normalize(StringUtils.strip(lines.strip(), " \u00a0\u202f\u200b\ufeff"), Normalizer.Form.NFC);
    }

    static String within(String text, int most, Function<String, Unreadable> refusal) {
        String plain = plain(text);
        int length = plain.codePointCount(0, plain.length());
        if (length > most) {
            throw refusal.apply("This may have " + most + " characters, but has " + length + ".");
        }
        return plain;
    }

    static Requirement requirement(String name, Function<String, Unreadable> refusal) {
        return Stream.of(Requirement.values())
                .filter(it -> it.name().equalsIgnoreCase(name.strip()))
                .findFirst()
                .orElseThrow(() ->
                        refusal.apply(Unreadable.quote(name) + " isn't one of PHOTO, SIGNATURE, NAME and BARCODES."));
    }

    /** {@code null} if it has neither end. */
    static @Nullable Slot slot(@Nullable Instant start, @Nullable Instant end, Function<String, Unreadable> refusal) {
        if (start == null && end == null) {
            return null;
        }
        if (start == null || end == null || end.isBefore(start)) {
            throw refusal.apply("A slot needs a start, and an end that isn't before it.");
        }
        return new Slot(start.truncatedTo(ChronoUnit.MICROS), end.truncatedTo(ChronoUnit.MICROS));
    }

    static Details checked(Details details, Function<String, Unreadable> refusal) {
        if (details.barcodes().size() > Details.MOST_BARCODES
                || details.attributes().size() > Details.MOST_ATTRIBUTES) {
            throw refusal.apply("An order may have " + Details.MOST_BARCODES + " barcodes and "
                    + Details.MOST_ATTRIBUTES + " attributes.");
        }
        return details;
    }

    static void requireRoom(int rows) {
        if (rows >= SentDetails.MOST_AT_ONCE) {
            throw new TooLarge(
                    "One call takes the details of " + SentDetails.MOST_AT_ONCE + " orders. Send the rest in another.");
        }
    }
}
