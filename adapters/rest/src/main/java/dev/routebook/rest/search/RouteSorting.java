package dev.routebook.rest.search;

import dev.routebook.application.model.search.Sort;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.QueryParam;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;

public record RouteSorting(
        @QueryParam("orderBy")
        @DefaultValue("createTime desc")
        @Parameter(description = "What lacks that time or figure comes last.")
        @Schema(
                type = SchemaType.STRING,
                implementation = String.class,
                enumeration = {
                    "createTime",
                    "createTime desc",
                    "vehicleStartTime",
                    "vehicleStartTime desc",
                    "routeTotalCost",
                    "routeTotalCost desc",
                    "travelDistanceMeters",
                    "travelDistanceMeters desc",
                    "totalDuration",
                    "totalDuration desc"
                })
        Sort order) {}
