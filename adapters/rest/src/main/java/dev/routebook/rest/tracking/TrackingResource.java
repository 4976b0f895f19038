package dev.routebook.rest.tracking;

import dev.routebook.application.call.Caller;
import dev.routebook.application.tracking.TrackOrder;
import dev.routebook.rest.answer.Downloads;
import dev.routebook.rest.contract.MayRefuse;
import dev.routebook.rest.problem.ProblemType;
import io.quarkus.security.PermissionsAllowed;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;

@Path("/v1/tracking")
@Produces(MediaType.APPLICATION_JSON)
@Tag(
        name = "Tracking",
        description =
                "A recipient's link. Its token, sent as the bearer token, opens the calls under /v1/tracking and no others.")
@RequestScoped
public class TrackingResource {
    private final Caller caller;
    private final TrackOrder trackOrder;
    private final Optional<String> firmName;

    TrackingResource(
            Caller caller,
            TrackOrder trackOrder,
            @ConfigProperty(name = "routebook.firm-name") Optional<String> firmName) {
        this.caller = caller;
        this.trackOrder = trackOrder;
        this.firmName = firmName;
    }

    @GET
    @Operation(operationId = "getTracking", summary = "Read how the link's order stands")
    @MayRefuse({ProblemType.NOT_FOUND, ProblemType.UNSCHEDULABLE})
    @PermissionsAllowed("track")
    public RestResponse<TrackingJson> track() {
        return RestResponse.ResponseBuilder.ok(TrackingJson.of(trackOrder.track(caller), firmName.orElse(null)))
                .header(HttpHeaders.CACHE_CONTROL, "no-store")
                .build();
    }

    @GET
    @Path("attachments/{attachmentId}")
    @Operation(operationId = "getTrackingAttachment", summary = "Read a picture of the link's own proof")
    @APIResponse(responseCode = "200", ref = "Picture")
    @PermissionsAllowed("track")
    public Response picture(@PathParam("attachmentId") String attachmentId) {
        return Downloads.of(trackOrder.picture(caller, attachmentId));
    }
}
