package dev.routebook.rest.change;

import static java.util.Objects.requireNonNullElse;

import jakarta.ws.rs.QueryParam;
import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jspecify.annotations.Nullable;

public record TimeOrigin(
        @QueryParam("timeOrigin")
        @Parameter(description = "For VROOM's plans: the time that their seconds count from. By default, 1970's start.")
        @Nullable
        Instant stated) {
    public Instant time() {
        return requireNonNullElse(stated, Instant.EPOCH);
    }
}
