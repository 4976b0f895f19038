package dev.routebook.rest.day;

import dev.routebook.application.day.StorePicture;
import dev.routebook.application.model.details.Attachment;
import dev.routebook.domain.report.SentReport;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jspecify.annotations.Nullable;

/** Which picture a body is, and of which stop. */
public record NewPicture(
        @PathParam("attachmentId")
        @Parameter(description = "The sender's own, such as a UUID, so that a retry stores it once.")
        String id,

        @QueryParam("shipmentIndex") @Parameter(required = true) @NotNull(message = "is required.")
        Integer shipmentIndex,

        @QueryParam("isPickup")
        @Parameter(description = "Needed where the route has both of the order's stops.")
        @Nullable
        Boolean isPickup,

        @QueryParam("kind") @Parameter(required = true) @NotNull(message = "is required.")
        Attachment.Kind kind,

        @QueryParam("routeRevision")
        @Parameter(description = "As for a report: the revision that its sender saw.")
        @Min(1)
        @Nullable
        Integer routeRevision,

        @QueryParam("routeId") @Parameter(description = "As for a report: the route that its sender saw.") @Nullable
        UUID routeId) {

    StorePicture.Sent toSent() {
        return new StorePicture.Sent(
                id, shipmentIndex, isPickup, kind, new SentReport.Sender(routeId, routeRevision, null));
    }
}
