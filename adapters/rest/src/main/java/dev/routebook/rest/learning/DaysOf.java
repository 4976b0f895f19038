package dev.routebook.rest.learning;

import dev.routebook.application.model.search.Period;
import dev.routebook.rest.parameter.DayOrTime;
import dev.routebook.rest.parameter.LocalClock;
import dev.routebook.rest.parameter.TimeRange;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.QueryParam;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jspecify.annotations.Nullable;

/** The days to learn from. */
public record DaysOf(
        @QueryParam("from")
        @Parameter(
                description = "Goes by the routes that start at or after this RFC 3339 time, or on this date or later.")
        @Nullable
        DayOrTime from,

        @QueryParam("to")
        @Parameter(description = "Goes by the routes that start before this RFC 3339 time, or on this date or earlier.")
        @Nullable
        DayOrTime to,

        @BeanParam LocalClock clock) {

    Period toPeriod() {
        return new TimeRange(from, to, clock).toPeriod();
    }
}
