package dev.routebook.rest.answer;

import dev.routebook.application.search.FoundVisit;
import dev.routebook.application.search.Page;
import dev.routebook.formats.json.JsonWriter;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(name = "VisitPage", description = "A page of visits. The last has no nextPageToken.")
public record VisitsJson(List<VisitJson> visits, @Nullable String nextPageToken) {
    @Schema(name = "FoundVisit", description = "A visit, and the route that makes it.")
    public record VisitJson(
            UUID routeId,
            @Nullable UUID planId,
            String vehicleLabel,
            int visitIndex,
            @Schema(ref = "Visit") RawJson visit,
            Instant endTime) {
        static VisitJson of(FoundVisit found) {
            return new VisitJson(
                    found.routeId(),
                    found.planId(),
                    found.vehicleLabel(),
                    found.visitIndex(),
                    new RawJson(JsonWriter.WHOLE.toBytes(found.visit())),
                    found.endTime());
        }
    }

    public static VisitsJson of(Page<FoundVisit> page) {
        return new VisitsJson(page.map(VisitJson::of).items(), page.nextToken());
    }
}
