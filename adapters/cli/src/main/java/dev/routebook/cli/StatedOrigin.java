package dev.routebook.cli;

import static java.util.Objects.requireNonNull;

import dev.routebook.domain.plan.TimeOrigin;
import dev.routebook.formats.json.schema.Rfc3339;
import java.time.DateTimeException;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/** Reads {@code --time-origin}. */
final class StatedOrigin {
    private StatedOrigin() {}

    static @Nullable TimeOrigin of(@Nullable String timeOrigin, @Nullable ZoneId timeZone) {
        if (timeOrigin == null) {
            return null;
        }
        boolean isDate = timeOrigin.matches("\\d{4}-\\d\\d-\\d\\d");
        if (isDate && timeZone == null) {
            throw new Trouble("--time-origin is a date, and so needs --time-zone, such as Europe/Paris.");
        }
        String time = isDate ? timeOrigin + "T00:00:00Z" : timeOrigin;
        try {
            OffsetDateTime stated = Rfc3339.parse(time).atOffset(Rfc3339.offsetOf(time));
            return isDate ? TimeOrigin.of(stated.toLocalDate(), requireNonNull(timeZone)) : TimeOrigin.of(stated);
        } catch (DateTimeException wrong) {
            throw new Trouble("--time-origin: " + wrong.getMessage());
        }
    }
}
