package dev.routebook.rest.parameter;

import jakarta.validation.constraints.Min;
import jakarta.ws.rs.QueryParam;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jspecify.annotations.Nullable;

public record RevisionRange(
        @QueryParam("from") @Parameter(description = "Defaults to the revision before `to`.") @Min(1) @Nullable
        Integer from,

        @QueryParam("to") @Parameter(description = "Defaults to the newest revision.") @Min(1) @Nullable
        Integer to) {}
