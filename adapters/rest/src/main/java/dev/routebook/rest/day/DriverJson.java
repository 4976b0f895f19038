package dev.routebook.rest.day;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.routebook.application.day.DriversSheet;
import dev.routebook.application.day.LinkedRoutes;
import dev.routebook.application.day.ReportedRoute;
import dev.routebook.application.model.day.Link;
import dev.routebook.application.model.day.StoredReport;
import dev.routebook.application.model.details.Attachment;
import dev.routebook.application.model.details.StoredDetails;
import dev.routebook.domain.details.Contact;
import dev.routebook.domain.details.Details;
import dev.routebook.domain.details.Requirement;
import dev.routebook.domain.forecast.Ending;
import dev.routebook.domain.forecast.Forecast;
import dev.routebook.domain.forecast.Progress;
import dev.routebook.domain.forecast.RouteState;
import dev.routebook.domain.forecast.StopProgress;
import dev.routebook.domain.geo.LatLng;
import dev.routebook.domain.map.RouteMap;
import dev.routebook.domain.order.LabelRule;
import dev.routebook.domain.plan.Source;
import dev.routebook.domain.report.DriverReport;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.TravelMode;
import dev.routebook.domain.request.VisitRequest;
import dev.routebook.domain.route.Loads;
import dev.routebook.domain.route.Visit;
import dev.routebook.domain.route.VisitKey;
import dev.routebook.rest.answer.DetailsJson;
import dev.routebook.rest.answer.SlotJson;
import dev.routebook.rest.route.StateJson;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(name = "DriversRoute", description = "What a driver needs of a route, and nothing of its costs.")
public record DriverJson(
        UUID routeId,

        @Schema(description = "What a report gives as its routeRevision.")
        int revision,

        @Schema(description = "The server's clock.") Instant now,

        @Schema(description = "Given if the link's own plan has been superseded.") @Nullable
        Superseded superseded,

        String vehicleLabel,
        TravelMode travelMode,
        RouteState state,
        @Nullable Ending endedBy,
        Duration delay,
        @Nullable Instant expectedEndTime,
        List<CallJson> stops,

        @Schema(description = "The breaks that are still to take.")
        List<SpanJson> breaks,

        @Schema(description = "Those that stand.") List<SentJson> reports,

        @Schema(description = "The solver in whose format its plan came.")
        Source source) {

    public enum Superseded {
        /** This is its vehicle's route in the plan that has taken that one's place. */
        FOLLOWED,
        /** That plan has no such vehicle, so there are no stops. */
        NO_VEHICLE
    }

    @Schema(name = "DriversStop", description = "A stop, with where it is, when it is open, and what changes hands.")
    public record CallJson(
            @JsonUnwrapped StopJson progress,
            String visitLabel,
            StateJson.@Nullable Location location,
            @Nullable String placeId,
            List<SpanJson> timeWindows,
            Loads loadDemands,

            @Schema(description = "The part of loadDemands that a delivery takes along in exchange.") @Nullable
            Loads collects,

            @Schema(description = "For a pickup that fetches goods. Those with the same number are one stop.") @Nullable
            Integer fetchGroup,

            @Nullable DoorJson details,

            @Schema(description = "Only an order's last stop has it.") @Nullable
            SlotJson slot,

            @Schema(description = "The pictures of this stop that have been stored.")
            List<PictureJson> attachments) {
        static CallJson of(
                StopProgress stop,
                Optional<LatLng> position,
                @Nullable Request request,
                @Nullable Integer fetchGroup,
                boolean isLast,
                DriversSheet.Sheet sheet) {
            StoredDetails kept = sheet.details().getOrDefault(stop.visit().shipmentIndex(), StoredDetails.NONE);
            Visit visit = stop.visit();
            Optional<VisitRequest> asked = Optional.ofNullable(request).map(model -> model.requestOf(visit));
            return new CallJson(
                    StopJson.of(stop),
                    LabelRule.visit(visit, request),
                    position.map(place -> new StateJson.Location(place.latitude(), place.longitude()))
                            .orElse(null),
                    asked.map(it -> it.arrival().placeId())
                            .filter(id -> !id.isEmpty())
                            .orElse(null),
                    asked.stream()
                            .flatMap(it -> it.timeWindows().stream())
                            .map(window -> new SpanJson(window.startTime(), window.endTime()))
                            .toList(),
                    visit.loadDemands(),
                    visit.collects().isEmpty() ? null : visit.collects(),
                    fetchGroup,
                    DoorJson.of(kept.details(), isLast, fetchGroup != null),
                    isLast ? SlotJson.ofAny(kept.slot()) : null,
                    sheet.attachments().stream()
                            .filter(it -> it.stop().equals(stop.key()))
                            .map(PictureJson::of)
                            .toList());
        }
    }

    @Schema(
            name = "StopDetails",
            description =
                    "What a driver needs of an order's details at one stop. Only its last stop requires anything.")
    public record DoorJson(
            @Nullable String reference,
            @Nullable String name,
            @Nullable String address,
            @Nullable String phone,
            @Nullable String instructions,
            List<String> barcodes,
            List<Requirement> requires) {
        static @Nullable DoorJson of(Details it, boolean isLast, boolean isFetch) {
            Contact contact = it.contactAt(isLast, isFetch);
            return it.equals(Details.NONE)
                    ? null
                    : new DoorJson(
                            DetailsJson.stated(it.reference()),
                            DetailsJson.stated(contact.name()),
                            DetailsJson.stated(contact.address()),
                            DetailsJson.stated(contact.phone()),
                            DetailsJson.stated(contact.instructions()),
                            it.barcodes(),
                            isLast ? it.requires() : List.of());
        }
    }

    @Schema(name = "DriversPicture", description = "A picture that has been stored.")
    public record PictureJson(String id, Attachment.Kind kind) {
        static PictureJson of(Attachment it) {
            return new PictureJson(it.id(), it.kind());
        }
    }

    @Schema(name = "TimeSpan", description = "From one time to another. An end that is left out is open.")
    public record SpanJson(
            @Nullable Instant startTime, @Nullable Instant endTime) {}

    @Schema(name = "DriversReport", description = "A report, as far as its driver needs it.")
    public record SentJson(
            String id,
            DriverReport.Kind kind,
            Instant time,
            @Nullable Integer shipmentIndex,
            @Nullable Boolean isPickup,
            DriverReport.@Nullable Outcome outcome,

            @Schema(description = "Whether it came with a key or a token, and not through a link.")
            boolean fromOffice) {

        static SentJson of(ReportsJson.ReportJson it) {
            return new SentJson(
                    it.id(),
                    it.kind(),
                    it.time(),
                    it.shipmentIndex(),
                    it.isPickup(),
                    it.outcome(),
                    !Link.isHolder(it.actor()));
        }
    }

    public static DriverJson of(DriversSheet.Sheet sheet, LinkedRoutes.Leads leads) {
        ReportedRoute outcome = sheet.route();
        Progress progress = outcome.progress().progress();
        Forecast forecast = progress.forecast();
        RouteMap map = new RouteMap(forecast.planned(), forecast.request());
        Map<VisitKey, Integer> positions = VisitKey.positionsIn(forecast.planned());
        Map<VisitKey, Integer> fetches = progress.fetchGroups();
        boolean hasStops = !leads.isStranded();
        return new DriverJson(
                outcome.progress().routeId(),
                outcome.progress().revision(),
                outcome.at(),
                leads.isStranded() ? Superseded.NO_VEHICLE : leads.formerId() == null ? null : Superseded.FOLLOWED,
                forecast.vehicleLabel(),
                travelModeOf(forecast),
                forecast.state(),
                forecast.ending(),
                progress.delay(),
                hasStops ? forecast.route().vehicleEndTime() : null,
                progress.stops().stream()
                        .filter(any -> hasStops)
                        .map(stop -> CallJson.of(
                                stop,
                                map.stop(requireNonNull(positions.get(stop.key()))),
                                forecast.request(),
                                fetches.get(stop.key()),
                                isLast(stop.key(), positions, forecast.request()),
                                sheet))
                        .toList(),
                forecast.route().breaks().stream()
                        .filter(any -> hasStops)
                        .skip(forecast.elapsed().breaks().size())
                        .map(rest -> new SpanJson(rest.start(), rest.end()))
                        .toList(),
                outcome.reports().stream()
                        .filter(StoredReport::stands)
                        .map(report -> SentJson.of(ReportsJson.ReportJson.of(report)))
                        .toList(),
                outcome.source());
    }

    private static TravelMode travelModeOf(Forecast forecast) {
        Request request = forecast.request();
        return request == null || !request.hasVehicle(forecast.planned().vehicleIndex())
                ? TravelMode.DRIVING
                : request.vehicleOf(forecast.planned()).profile().mode();
    }

    private static boolean isLast(VisitKey stop, Map<VisitKey, Integer> route, @Nullable Request request) {
        return !stop.isPickup()
                || (request == null
                        ? !route.containsKey(stop.other())
                        : request.shipments()
                                .get(stop.shipmentIndex())
                                .deliveries()
                                .isEmpty());
    }
}
