package dev.routebook.rest.learning;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.routebook.application.learning.FindSlowPlaces;
import dev.routebook.application.model.learning.SlowPlace;
import dev.routebook.domain.geo.LatLng;
import dev.routebook.domain.learning.Place;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(name = "SlowPlaces", description = "The places whose visits take longest against their plan, the worst first.")
public record SlowPlacesJson(
        List<PlaceJson> places,

        @Schema(
                description =
                        "The period's first day, unless that is a time or nothing has been measured. Likewise its last.")
        @Nullable
        LocalDate firstDay,

        @Nullable LocalDate lastDay,

        @Schema(description = "Closed routes that have yet to be measured, as just after an import.")
        long pendingRouteCount) {

    @Schema(
            name = "SlowPlace",
            description =
                    "The measured visits of one side and type at one place, which has a position, or else a placeId, or else tags.")
    public record PlaceJson(
            String fleet,
            @Nullable Double latitude,
            @Nullable Double longitude,
            @Nullable String placeId,
            List<String> tags,
            @JsonProperty("isPickup") boolean isPickup,
            List<String> visitTypes,
            long visitCount,

            @Schema(description = "A median, like the next two.")
            Duration plannedDuration,

            Duration actualDuration,

            @Schema(description = "How much longer than planned each took.")
            Duration overrun,

            @Schema(description = "Of the latest of them, like its order.")
            UUID planId,

            int shipmentIndex,
            String shipmentLabel) {

        static PlaceJson of(SlowPlace slow) {
            Place place = slow.place();
            LatLng position = place.position();
            return new PlaceJson(
                    slow.fleet().name(),
                    position == null ? null : position.latitude(),
                    position == null ? null : position.longitude(),
                    place.placeId().isEmpty() ? null : place.placeId(),
                    place.tags(),
                    slow.kind().isPickup(),
                    slow.kind().types(),
                    slow.visitCount(),
                    slow.planned(),
                    slow.actual(),
                    slow.overrun(),
                    slow.planId(),
                    slow.shipmentIndex(),
                    slow.shipmentLabel());
        }
    }

    static SlowPlacesJson of(FindSlowPlaces.Found found) {
        return new SlowPlacesJson(
                found.places().stream().map(PlaceJson::of).toList(),
                found.period().firstDay(),
                found.period().lastDay(),
                found.pendingRouteCount());
    }
}
