package dev.routebook.rest.parameter;

import dev.routebook.application.refusal.Refusal;
import dev.routebook.application.search.Period;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.QueryParam;
import java.time.Instant;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jspecify.annotations.Nullable;

public record TimeRange(
        @QueryParam("from")
        @Parameter(description = "Is under way at or after this RFC 3339 time, or the start of this date.")
        @Nullable
        DayOrTime from,

        @QueryParam("to")
        @Parameter(description = "Is under way before this RFC 3339 time, or the end of this date.")
        @Nullable
        DayOrTime to,

        @BeanParam LocalClock clock) {
    Period toPeriod() {
        Instant start = from == null ? null : from.instant(clock.zone(), 0);
        Instant end = to == null ? null : to.instant(clock.zone(), 1);
        if (to != null && to.day() != null && Objects.equals(start, end)) {
            throw Refusal.invalid("from is later than to.");
        }
        return new Period(start, end);
    }
}
