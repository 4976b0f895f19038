package dev.routebook.application.day;

import dev.routebook.application.model.details.Attachment;
import dev.routebook.application.model.details.StoredDetails;
import dev.routebook.application.port.AttachmentStore;
import dev.routebook.application.port.DetailsStore;
import dev.routebook.domain.forecast.Forecast;
import dev.routebook.domain.route.Visit;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** Adds to a route's progress whom its stops are for, and the pictures that have come. */
@Singleton
public final class DriversSheet {
    /** @param details by shipment index */
    public record Sheet(ReportedRoute route, Map<Integer, StoredDetails> details, List<Attachment> attachments) {}

    private final DetailsStore details;
    private final AttachmentStore attachments;

    public DriversSheet(DetailsStore details, AttachmentStore attachments) {
        this.details = details;
        this.attachments = attachments;
    }

    /** @param route as its caller has just been given it */
    public Sheet of(ReportedRoute route) {
        Forecast forecast = route.progress().progress().forecast();
        UUID planId = route.planId();
        return new Sheet(
                route,
                planId == null
                        ? Map.of()
                        : details.of(
                                planId,
                                forecast.planned().visits().stream()
                                        .map(Visit::shipmentIndex)
                                        .toList()),
                attachments.onRoute(route.progress().routeId()).stream()
                        .filter(it -> it.isOfOrderIn(forecast.request()))
                        .toList());
    }
}
