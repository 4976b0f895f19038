package dev.routebook.rest.parameter;

import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.QueryParam;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;

public record DryRun(
        @QueryParam("dryRun") @DefaultValue("false") @Parameter(description = "Answer as if, but make no revision.")
        boolean isGiven) {}
