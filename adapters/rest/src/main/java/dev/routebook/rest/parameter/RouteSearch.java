package dev.routebook.rest.parameter;

import dev.routebook.application.search.RouteFilter;
import dev.routebook.application.store.Status;
import dev.routebook.domain.finding.Code;
import dev.routebook.domain.finding.Severity;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.QueryParam;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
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
        List<Status> statuses) {

    @Schema(type = SchemaType.STRING, implementation = String.class)
    public record FindingName(String name) {
        static FindingName of(Value value) {
            return value.oneOf(Stream.concat(Arrays.stream(Code.values()), Arrays.stream(Severity.values()))
                    .collect(Collectors.toMap(Object::toString, known -> new FindingName(known.toString()))));
        }
    }

    public RouteFilter toFilter() {
        return new RouteFilter(
                planId,
                tags,
                vehicleLabel,
                shipmentLabel,
                range.toPeriod(),
                used,
                finding == null ? null : finding.name(),
                Set.copyOf(statuses));
    }
}
