package dev.routebook.rest.answer;

import dev.routebook.application.store.FindingCounts;
import dev.routebook.application.store.StoredRoute;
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
        FindingJson.Counts findingCounts,
        List<FindingJson> findings,
        @Schema(ref = "ShipmentRoute") RawJson route) {
    public static StoredRouteJson of(StoredRoute stored) {
        return new StoredRouteJson(
                stored.id(),
                stored.planId(),
                stored.revision(),
                stored.tags(),
                stored.createTime(),
                stored.updateTime(),
                FindingJson.Counts.of(FindingCounts.of(stored.findings())),
                FindingJson.of(stored.findings()),
                new RawJson(stored.route().json()));
    }
}
