package dev.routebook.rest;

import dev.routebook.application.revision.PlanEditor;
import dev.routebook.application.store.StoredPlan;
import dev.routebook.formats.upload.RequestUpload;
import dev.routebook.rest.admission.Bodies;
import dev.routebook.rest.answer.PlanJson;
import dev.routebook.rest.body.PatchBody;
import dev.routebook.rest.body.RestoreBody;
import dev.routebook.rest.change.EntityTags;
import dev.routebook.rest.change.PlanChange;
import dev.routebook.rest.contract.GivesETag;
import dev.routebook.rest.contract.MayRefuse;
import dev.routebook.rest.problem.ProblemType;
import jakarta.validation.Valid;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.InputStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;

@Path("/v1/plans")
@Produces(MediaType.APPLICATION_JSON)
@Tag(ref = "Plans")
public class PlanEditsResource {
    private final PlanEditor editor;
    private final Bodies bodies;

    PlanEditsResource(PlanEditor editor, Bodies bodies) {
        this.editor = editor;
        this.bodies = bodies;
    }

    @POST
    @Path("{id}/restore")
    @Operation(operationId = "restorePlan", summary = "Undo: make a new revision that equals an earlier one")
    @GivesETag
    @MayRefuse({ProblemType.CONTRADICTION, ProblemType.ALREADY_HAPPENED})
    public RestResponse<PlanJson> restore(@BeanParam PlanChange change, @Valid RestoreBody body) {
        return tagged(editor.restore(change.ofRevision(), body.revision()));
    }

    @PUT
    @Path("{id}/request")
    @Operation(operationId = "attachRequest", summary = "Attach or replace a plan's request, and audit the plan")
    @GivesETag
    @MayRefuse(ProblemType.CONTRADICTION)
    public RestResponse<PlanJson> attach(@BeanParam PlanChange change, @RequestBody(ref = "Request") InputStream body) {
        RequestUpload sent = bodies.request(body);
        return tagged(editor.attach(change.ofRevision(), sent.model(), sent.json(), sent.findings()));
    }

    @PATCH
    @Path("{id}")
    @Operation(operationId = "patchPlan", summary = "Change a plan's name, tags or status, which makes no revision")
    @GivesETag
    @MayRefuse({ProblemType.NOT_ACTIVE, ProblemType.ALREADY_HAPPENED})
    public RestResponse<PlanJson> patch(@BeanParam PlanChange change, PatchBody body) {
        return tagged(editor.patch(change.ofWhole(), body.toPatch()));
    }

    @DELETE
    @Path("{id}")
    @Operation(operationId = "deletePlan", summary = "Delete a plan, with its routes and all their revisions")
    public void delete(@BeanParam PlanChange change) {
        editor.delete(change.ofWhole());
    }

    private static RestResponse<PlanJson> tagged(StoredPlan plan) {
        return EntityTags.tagged(EntityTags.of(plan.summary()), PlanJson.of(plan));
    }
}
