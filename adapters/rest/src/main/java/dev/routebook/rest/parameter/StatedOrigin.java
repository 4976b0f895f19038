package dev.routebook.rest.parameter;

import dev.routebook.application.call.Refusal;
import dev.routebook.domain.plan.TimeOrigin;
import jakarta.ws.rs.QueryParam;
import java.time.ZoneId;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jspecify.annotations.Nullable;

public record StatedOrigin(
        @QueryParam("timeOrigin")
        @Parameter(
                description =
                        "For VROOM's plans: the time that their seconds count from, or a date, whose clock in timeZone they are read on. It isn't added to seconds that are dates already.")
        @Nullable
        String text) {
    /** {@code null} if none is stated. */
    public @Nullable TimeOrigin in(@Nullable ZoneId zone) {
        if (text == null) {
            return null;
        }
        Value value = new Value("timeOrigin", text);
        if (!text.matches("\\d{4}-\\d\\d-\\d\\d")) {
            return TimeOrigin.of(value.timeWithOffset());
        }
        if (zone == null) {
            throw Refusal.invalid("timeOrigin is a date, and so needs a timeZone, such as Europe/Paris.");
        }
        return TimeOrigin.of(
                new Value("timeOrigin", text + "T00:00:00Z").timeWithOffset().toLocalDate(), zone);
    }
}
