package dev.routebook.rest.parameter;

import jakarta.ws.rs.QueryParam;
import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jspecify.annotations.Nullable;

public record AsOf(
        @QueryParam("at")
        @Parameter(description = "Goes by the reports whose time isn't later. Defaults to now.")
        @Nullable
        Instant at) {}
