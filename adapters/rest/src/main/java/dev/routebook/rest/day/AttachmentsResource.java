package dev.routebook.rest.day;

import dev.routebook.application.call.Caller;
import dev.routebook.application.day.LinkedRoutes;
import dev.routebook.application.day.StorePicture;
import dev.routebook.application.details.ReadPictures;
import dev.routebook.rest.admission.SentPicture;
import dev.routebook.rest.admission.TakesPicture;
import dev.routebook.rest.answer.AttachmentJson;
import dev.routebook.rest.answer.Downloads;
import dev.routebook.rest.contract.MayRefuse;
import dev.routebook.rest.parameter.IdOf;
import dev.routebook.rest.problem.ProblemType;
import io.quarkus.security.PermissionsAllowed;
import jakarta.enterprise.context.RequestScoped;
import jakarta.validation.Valid;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/v1/routes")
@Produces(MediaType.APPLICATION_JSON)
@Tag(ref = "Progress")
@RequestScoped
public class AttachmentsResource {
    private final Caller caller;
    private final StorePicture storePicture;
    private final ReadPictures readPictures;
    private final SentPicture picture;

    AttachmentsResource(Caller caller, StorePicture storePicture, ReadPictures readPictures, SentPicture picture) {
        this.caller = caller;
        this.storePicture = storePicture;
        this.readPictures = readPictures;
        this.picture = picture;
    }

    @PUT
    @Path("{id}/attachments/{attachmentId}")
    @Operation(
            operationId = "putAttachment",
            summary = "Store a photo or a signature of a stop. The same again stores nothing")
    @RequestBody(ref = "Picture")
    @TakesPicture
    @MayRefuse({
        ProblemType.IMPOSSIBLE_REPORT,
        ProblemType.NOT_ON_ROUTE,
        ProblemType.NOT_ACTIVE,
        ProblemType.KEY_REUSED,
        ProblemType.TOO_MANY_ATTACHMENTS,
        ProblemType.ERASED
    })
    @PermissionsAllowed("write")
    public AttachmentJson put(@PathParam("id") @IdOf("route") UUID id, @Valid @BeanParam NewPicture sent) {
        return AttachmentJson.of(storePicture.store(caller, LinkedRoutes.Leads.to(id), sent.toSent(), picture::get));
    }

    @GET
    @Path("{id}/attachments")
    @Operation(operationId = "listAttachments", summary = "List a route's pictures")
    @PermissionsAllowed("read")
    public AttachmentJson.Listed list(@PathParam("id") @IdOf("route") UUID id) {
        return new AttachmentJson.Listed(readPictures.onRoute(caller, id).stream()
                .map(AttachmentJson::of)
                .toList());
    }

    @GET
    @Path("{id}/attachments/{attachmentId}")
    @Operation(operationId = "getAttachment", summary = "Read a picture")
    @APIResponse(responseCode = "200", ref = "Picture")
    @PermissionsAllowed("read")
    public Response get(@PathParam("id") @IdOf("route") UUID id, @PathParam("attachmentId") String attachmentId) {
        return Downloads.of(readPictures.one(caller, id, attachmentId));
    }
}
