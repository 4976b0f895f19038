package dev.routebook.rest.day;

import dev.routebook.application.call.Caller;
import dev.routebook.application.day.FindLinks;
import dev.routebook.application.day.IssueLink;
import dev.routebook.application.day.RevokeLink;
import dev.routebook.rest.answer.LinkUrls;
import dev.routebook.rest.contract.MayRefuse;
import dev.routebook.rest.parameter.IdOf;
import dev.routebook.rest.problem.ProblemType;
import io.quarkus.security.PermissionsAllowed;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.time.Instant;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

@Path("/v1/routes")
@Produces(MediaType.APPLICATION_JSON)
@Tag(ref = "Drivers")
@RequestScoped
public class LinksResource {

    private final Caller caller;
    private final IssueLink issueLink;
    private final FindLinks findLinks;
    private final RevokeLink revokeLink;

    LinksResource(Caller caller, IssueLink issueLink, FindLinks findLinks, RevokeLink revokeLink) {
        this.caller = caller;
        this.issueLink = issueLink;
        this.findLinks = findLinks;
        this.revokeLink = revokeLink;
    }

    @POST
    @Path("{id}/links")
    @Operation(
            operationId = "createLink",
            summary = "Make a link for the route's driver. Its url is shown only this once")
    @ResponseStatus(201)
    @MayRefuse({ProblemType.TOO_MANY_LINKS, ProblemType.NOT_ACTIVE})
    @PermissionsAllowed("write")
    public RestResponse<LinkJson> create(
            @PathParam("id") @IdOf("route") UUID id,
            @QueryParam("expireTime")
                    @Parameter(description = "Within 30 days. By default a day after the route's end, or after now.")
                    @Nullable
                    Instant expireTime,
            @Context UriInfo called) {
        IssueLink.Issued issued = issueLink.issue(caller, id, expireTime);
        String url = LinkUrls.ofDriver(called, issued.token());
        return RestResponse.ResponseBuilder.create(RestResponse.Status.CREATED, LinkJson.of(issued.link(), url))
                .header(
                        HttpHeaders.LOCATION,
                        "/v1/routes/" + id + "/links/" + issued.link().id())
                .header(HttpHeaders.CACHE_CONTROL, "no-store")
                .build();
    }

    @GET
    @Path("{id}/links")
    @Operation(operationId = "listLinks", summary = "List the route's links that still work, without their urls")
    @PermissionsAllowed("read")
    public LinkJson.Listed list(@PathParam("id") @IdOf("route") UUID id) {
        return LinkJson.Listed.of(findLinks.ofRoute(caller, id));
    }

    @DELETE
    @Path("{id}/links/{linkId}")
    @Operation(operationId = "revokeLink", summary = "Stop a link from working")
    @PermissionsAllowed("write")
    public void revoke(@PathParam("id") @IdOf("route") UUID id, @PathParam("linkId") @IdOf("link") UUID linkId) {
        revokeLink.revoke(caller, id, linkId);
    }
}
