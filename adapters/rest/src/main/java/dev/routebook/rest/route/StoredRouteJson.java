package dev.routebook.rest.route;

import dev.routebook.application.model.ExternalId;
import dev.routebook.application.model.FindingCounts;
import dev.routebook.application.model.route.StoredRoute;
import dev.routebook.rest.answer.FindingJson;
import dev.routebook.rest.answer.RawJson;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(name = "StoredRoute", description = "One revision of a route, made at updateTime. A lone route has no planId.")
public record StoredRouteJson(
        UUID id,
        @Nullable UUID planId,
        int revision,
        List<String> tags,
        Instant createTime,
        Instant updateTime,

        @Schema(description = "What it costs, whatever the route itself states. Absent if that isn't known.") @Nullable
        Double routeTotalCost,

        FindingJson.Counts findingCounts,
        List<FindingJson> findings,
        @Schema(ref = "ShipmentRoute") RawJson route,
        String fleet,

        @Schema(description = "The zone that its days go by.")
        String timeZone,

        @Schema(description = "A lone route's.") @Nullable String externalId) {
    public static StoredRouteJson of(StoredRoute stored) {
        return new StoredRouteJson(
                stored.id(),
                stored.planId(),
                stored.revision(),
                stored.tags(),
                stored.createTime(),
                stored.updateTime(),
                stored.cost(),
                FindingJson.Counts.of(FindingCounts.of(stored.findings())),
                FindingJson.of(stored.findings()),
                new RawJson(stored.route().json()),
                stored.fleet().name(),
                stored.timeZone().getId(),
                ExternalId.nameOf(stored.externalId()));
    }
}
