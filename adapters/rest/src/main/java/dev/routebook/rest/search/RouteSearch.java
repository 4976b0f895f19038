package dev.routebook.rest.search;

import dev.routebook.application.model.Status;
import dev.routebook.application.model.search.Analysis;
import dev.routebook.application.model.search.RouteFilter;
import dev.routebook.rest.parameter.FindingName;
import dev.routebook.rest.parameter.InFleets;
import dev.routebook.rest.parameter.TimeRange;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.QueryParam;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jspecify.annotations.Nullable;

public record RouteSearch(
        @QueryParam("planId") @Parameter(description = "Belongs to this plan.") @Nullable
        UUID planId,

        @QueryParam("tag") @Parameter(description = "Has all of these tags.")
        List<String> tags,

        @QueryParam("vehicleLabel") @Parameter(description = "Exactly this vehicle label.") @Nullable
        String vehicleLabel,

        @QueryParam("shipmentLabel") @Parameter(description = "Visits a shipment with exactly this label.") @Nullable
        String shipmentLabel,

        @BeanParam TimeRange range,

        @QueryParam("used") @Parameter(description = "Whether the vehicle drives at all.") @Nullable
        Boolean used,

        @QueryParam("finding")
        @Parameter(description = "Has a finding of this code or severity, such as TIME_WINDOW or VIOLATION.")
        @Nullable
        FindingName finding,

        @QueryParam("status")
        @Parameter(
                description =
                        "Its plan has any of these. Without this or planId, only ACTIVE, which a lone route always is.")
        List<Status> statuses,

        @BeanParam InFleets fleets) {

    public RouteFilter toFilter() {
        return toFilter(null, Analysis.NONE);
    }

    RouteFilter toFilter(@Nullable String externalId, Analysis analysis) {
        return new RouteFilter(
                planId,
                tags,
                vehicleLabel,
                shipmentLabel,
                range.toPeriod(),
                used,
                finding == null ? null : finding.name(),
                Set.copyOf(statuses),
                fleets.toSet(),
                externalId,
                analysis);
    }
}
