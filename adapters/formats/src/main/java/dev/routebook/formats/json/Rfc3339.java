package dev.routebook.formats.json;

import dev.routebook.formats.input.Unreadable;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Times as text: RFC 3339, and the variations on it that leave no doubt. */
public final class Rfc3339 {
    private static final long FIRST_SECOND =
            Instant.parse("0001-01-01T00:00:00Z").getEpochSecond();
    private static final long LAST_SECOND =
            Instant.parse("9999-12-31T23:59:59Z").getEpochSecond();
    private static final String USUAL_SHAPE = "0000-00-00T00:00:00Z";
    private static final Pattern ANY_SHAPE = Pattern.compile(
            "(\\d{4}-\\d\\d-\\d\\d)[T ](\\d\\d:\\d\\d(?::\\d\\d(?:[.,]\\d{1,9})?)?)(?:(?<=\\d{9})0+)? ?(Z|UTC|[+-]\\d\\d(?::?\\d\\d)?)?",
            Pattern.CASE_INSENSITIVE);

    private Rfc3339() {}

    /** @throws DateTimeException with a message for the user */
    public static Instant parse(CharSequence text) {
        Instant time =
                hasUsualShape(text) ? usual(text) : unusual(text.toString().strip());
        if (!isInRange(time.getEpochSecond())) {
            throw wrong(text, "is outside the years 1 to 9999.");
        }
        return time;
    }

    public static boolean isInRange(long epochSecond) {
        return epochSecond >= FIRST_SECOND && epochSecond <= LAST_SECOND;
    }

    private static boolean hasUsualShape(CharSequence text) {
        if (text.length() != USUAL_SHAPE.length()) {
            return false;
        }
        for (int i = 0; i < USUAL_SHAPE.length(); i++) {
            char expected = USUAL_SHAPE.charAt(i);
            char found = text.charAt(i);
            if (expected == '0' ? found < '0' || found > '9' : found != expected) {
                return false;
            }
        }
        return true;
    }

    private static Instant usual(CharSequence text) {
        try {
            LocalDate date = LocalDate.of(100 * pair(text, 0) + pair(text, 2), pair(text, 5), pair(text, 8));
            LocalTime time = LocalTime.of(pair(text, 11), pair(text, 14), pair(text, 17));
            return Instant.ofEpochSecond(date.toEpochSecond(time, ZoneOffset.UTC));
        } catch (DateTimeException impossible) {
            throw notOnTheCalendar(text);
        }
    }

    private static int pair(CharSequence text, int at) {
        return 10 * (text.charAt(at) - '0') + text.charAt(at + 1) - '0';
    }

    private static Instant unusual(String text) {
        Matcher parts = ANY_SHAPE.matcher(text);
        if (!parts.matches()) {
            throw wrong(text, "isn't a time such as \"2026-03-02T08:00:00Z\".");
        }
        String zone = parts.group(3);
        if (zone == null) {
            throw wrong(text, "has no time zone. Add Z for UTC, or an offset such as +01:00.");
        }
        try {
            ZoneOffset offset = Character.isLetter(zone.charAt(0)) ? ZoneOffset.UTC : ZoneOffset.of(zone);
            return LocalDate.parse(parts.group(1))
                    .atTime(LocalTime.parse(parts.group(2).replace(',', '.')))
                    .toInstant(offset);
        } catch (DateTimeException impossible) {
            throw notOnTheCalendar(text);
        }
    }

    private static DateTimeException notOnTheCalendar(CharSequence text) {
        return wrong(text, "names a day, time or offset that doesn't exist.");
    }

    private static DateTimeException wrong(CharSequence text, String cause) {
        return new DateTimeException(Unreadable.quote(text.toString()) + " " + cause);
    }
}
