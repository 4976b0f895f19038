package dev.routebook.rest.answer;

import dev.routebook.application.search.FoundVisit;
import dev.routebook.application.search.Page;
import dev.routebook.formats.json.JsonWriter;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

public record VisitsJson(List<VisitJson> visits, @Nullable String nextPageToken) {
    public record VisitJson(
            UUID routeId, @Nullable UUID planId, String vehicleLabel, int visitIndex, RawJson visit, Instant endTime) {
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
