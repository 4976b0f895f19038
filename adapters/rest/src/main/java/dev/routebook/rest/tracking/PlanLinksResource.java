package dev.routebook.rest.tracking;

import dev.routebook.application.call.Caller;
import dev.routebook.application.call.Refusal;
import dev.routebook.application.day.IssueLink;
import dev.routebook.application.model.details.TrackingLink;
import dev.routebook.application.tracking.FindTrackingLinks;
import dev.routebook.application.tracking.IssueTrackingLinks;
import dev.routebook.application.tracking.RevokeTrackingLink;
import dev.routebook.formats.export.ExportFormat;
import dev.routebook.rest.answer.LinkUrls;
import dev.routebook.rest.contract.MayRefuse;
import dev.routebook.rest.parameter.IdOf;
import dev.routebook.rest.problem.ProblemType;
import io.quarkus.security.PermissionsAllowed;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import jakarta.ws.rs.core.UriInfo;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

@Path("/v1/plans")
@Produces(MediaType.APPLICATION_JSON)
@Tag(ref = "Tracking")
@RequestScoped
public class PlanLinksResource {
    public enum Holders {
        DRIVERS,
        RECIPIENTS
    }

    @Schema(name = "TrackingLink", description = "A recipient's link. Only the answer that makes it has its url.")
    public record TrackingLinkJson(UUID id, @Nullable String url, Instant expireTime, String actor) {
        static TrackingLinkJson of(TrackingLink link, @Nullable String url) {
            return new TrackingLinkJson(link.id(), url, link.expireTime(), link.actor());
        }
    }

    @Schema(name = "TrackingLinks", description = "The links that lead to an order and still work, the oldest first.")
    public record ListedJson(List<TrackingLinkJson> links) {}

    private final Caller caller;
    private final IssueTrackingLinks forRecipients;
    private final IssueLink forDrivers;
    private final FindTrackingLinks findLinks;
    private final RevokeTrackingLink revokeLink;

    PlanLinksResource(
            Caller caller,
            IssueTrackingLinks forRecipients,
            IssueLink forDrivers,
            FindTrackingLinks findLinks,
            RevokeTrackingLink revokeLink) {
        this.caller = caller;
        this.forRecipients = forRecipients;
        this.forDrivers = forDrivers;
        this.findLinks = findLinks;
        this.revokeLink = revokeLink;
    }

    @POST
    @Path("{id}/orders/{shipmentIndex}/links")
    @Operation(
            operationId = "createTrackingLink",
            summary = "Make a link for an order's recipient. Its url is shown only this once")
    @ResponseStatus(201)
    @MayRefuse({ProblemType.TOO_MANY_LINKS, ProblemType.NOT_ACTIVE, ProblemType.ERASED})
    @PermissionsAllowed("write")
    public RestResponse<TrackingLinkJson> create(
            @PathParam("id") @IdOf("plan") UUID id,
            @PathParam("shipmentIndex") Integer shipmentIndex,
            @QueryParam("expireTime")
                    @Parameter(description = "Within 30 days. By default a week after the plan's end, or after now.")
                    @Nullable
                    Instant expireTime,
            @Context UriInfo called) {
        IssueTrackingLinks.Issued issued = forRecipients.issue(caller, id, shipmentIndex, expireTime);
        return RestResponse.ResponseBuilder.create(
                        RestResponse.Status.CREATED,
                        TrackingLinkJson.of(issued.link(), LinkUrls.ofRecipient(called, issued.token())))
                .header(
                        HttpHeaders.LOCATION,
                        "/v1/plans/" + id + "/orders/" + shipmentIndex + "/links/"
                                + issued.link().id())
                .header(HttpHeaders.CACHE_CONTROL, "no-store")
                .build();
    }

    @GET
    @Path("{id}/orders/{shipmentIndex}/links")
    @Operation(operationId = "listTrackingLinks", summary = "List the links that lead to an order, without their urls")
    @PermissionsAllowed("read")
    public ListedJson list(@PathParam("id") @IdOf("plan") UUID id, @PathParam("shipmentIndex") Integer shipmentIndex) {
        return new ListedJson(findLinks.ofOrder(caller, id, shipmentIndex).stream()
                .map(link -> TrackingLinkJson.of(link, null))
                .toList());
    }

    @DELETE
    @Path("{id}/orders/{shipmentIndex}/links/{linkId}")
    @Operation(operationId = "revokeTrackingLink", summary = "Stop a recipient's link from working")
    @PermissionsAllowed("write")
    public void revoke(
            @PathParam("id") @IdOf("plan") UUID id,
            @PathParam("shipmentIndex") Integer shipmentIndex,
            @PathParam("linkId") @IdOf("link") UUID linkId) {
        revokeLink.revoke(caller, id, shipmentIndex, linkId);
    }

    @POST
    @Path("{id}/links")
    @Operation(
            operationId = "createPlanLinks",
            summary = "Make a link for each used route's driver, or for each order's recipient, all or none")
    @APIResponse(
            responseCode = "200",
            description = "The new links. Their urls are shown only this once.",
            content = {
                @Content(
                        mediaType = MediaType.APPLICATION_JSON,
                        schema = @Schema(implementation = PlanLinksJson.class)),
                @Content(mediaType = "text/csv", schema = @Schema(type = SchemaType.STRING, format = "binary"))
            })
    @MayRefuse({ProblemType.TOO_MANY_LINKS, ProblemType.NOT_ACTIVE})
    @PermissionsAllowed("write")
    public Response createAll(
            @PathParam("id") @IdOf("plan") UUID id,
            @QueryParam("for")
                    @Parameter(required = true)
                    @Schema(
                            implementation = String.class,
                            enumeration = {"drivers", "recipients"})
                    @Nullable
                    Holders holders,
            @QueryParam("format")
                    @DefaultValue("json")
                    @Schema(
                            implementation = String.class,
                            enumeration = {"json", "csv"})
                    ExportFormat format,
            @QueryParam("expireTime") @Parameter(description = "Within 30 days. By default as for one link.") @Nullable
                    Instant expireTime,
            @Context UriInfo called) {
        if (holders == null) {
            throw Refusal.invalid("for is required: say drivers or recipients.");
        }
        PlanLinksJson links = new PlanLinksJson(
                holders == Holders.DRIVERS
                        ? forDrivers.issueAll(caller, id, expireTime).stream()
                                .map(it -> PlanLinksJson.LinkJson.of(it, called))
                                .toList()
                        : forRecipients.issueAll(caller, id, expireTime).stream()
                                .map(it -> PlanLinksJson.LinkJson.of(it, called))
                                .toList());
        return (format == ExportFormat.CSV
                        ? Response.ok(
                                (StreamingOutput) out -> links.writeCsv(holders == Holders.DRIVERS, out),
                                format.mediaType())
                        : Response.ok(links, MediaType.APPLICATION_JSON))
                .header(HttpHeaders.CACHE_CONTROL, "no-store")
                .build();
    }
}
