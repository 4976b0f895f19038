package dev.routebook.rest.parameter;

import jakarta.ws.rs.HeaderParam;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jspecify.annotations.Nullable;

public record Cached(
        @HeaderParam("If-None-Match") @Parameter(description = "The ETag of the copy that the caller has.") @Nullable
        String tag) {}
