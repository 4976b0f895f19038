package dev.routebook.rest.search;

import dev.routebook.application.model.search.Analysis;
import dev.routebook.application.model.search.Area;
import dev.routebook.application.model.search.RouteFilter;
import jakarta.ws.rs.QueryParam;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jspecify.annotations.Nullable;

public record RouteAnalysis(
        @QueryParam("externalId")
        @Parameter(description = "It, or its plan, has exactly this name of your own.")
        @Nullable
        String externalId,

        @QueryParam("minCost") @Parameter(description = "Is known to cost at least this.") @Nullable
        Double minCost,

        @QueryParam("maxCost") @Parameter(description = "Is known to cost at most this.") @Nullable
        Double maxCost,

        @QueryParam("late")
        @Parameter(description = "Whether it misses a hard or a soft window, as planned or as driven.")
        @Nullable
        Boolean late,

        @QueryParam("bbox")
        @Parameter(description = "Has a stop within west,south,east,north, in degrees.")
        @Schema(type = SchemaType.STRING, implementation = String.class)
        @Nullable
        Area area) {

    RouteFilter narrowing(RouteSearch search) {
        return search.toFilter(externalId, new Analysis(minCost, maxCost, late, area));
    }
}
