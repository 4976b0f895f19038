package dev.routebook.rest.day;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.routebook.application.day.LinkedRoutes;
import dev.routebook.application.day.ReportedRoute;
import dev.routebook.application.model.day.StoredReport;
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
import dev.routebook.domain.request.VisitRequest;
import dev.routebook.domain.route.Loads;
import dev.routebook.domain.route.Visit;
import dev.routebook.domain.route.VisitKey;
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
            Integer fetchGroup) {
        static CallJson of(
                StopProgress stop, Optional<LatLng> position, @Nullable Request request, @Nullable Integer fetchGroup) {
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
                    fetchGroup);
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
            DriverReport.@Nullable Outcome outcome) {

        static SentJson of(ReportsJson.ReportJson it) {
            return new SentJson(it.id(), it.kind(), it.time(), it.shipmentIndex(), it.isPickup(), it.outcome());
        }
    }

    public static DriverJson of(ReportedRoute outcome, LinkedRoutes.Leads leads) {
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
                                fetches.get(stop.key())))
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
}
