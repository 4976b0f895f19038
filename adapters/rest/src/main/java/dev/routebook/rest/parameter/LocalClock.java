package dev.routebook.rest.parameter;

import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.QueryParam;
import java.time.ZoneId;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;

public record LocalClock(
        @QueryParam("timeZone")
        @DefaultValue("UTC")
        @Parameter(description = "The zone of dates, days and spreadsheet times, such as Europe/Paris or +02:00.")
        @Schema(type = SchemaType.STRING, implementation = String.class)
        ZoneId zone) {}
