package dev.routebook.rest.plan;

import dev.routebook.application.call.Caller;
import dev.routebook.application.model.plan.StoredPlan;
import dev.routebook.application.plan.AttachRequest;
import dev.routebook.application.plan.DeletePlan;
import dev.routebook.application.plan.PatchPlan;
import dev.routebook.application.plan.ReadPlan;
import dev.routebook.application.plan.RecomputePlan;
import dev.routebook.application.plan.Recomputed;
import dev.routebook.application.plan.RestorePlan;
import dev.routebook.formats.upload.RequestUpload;
import dev.routebook.rest.admission.Bodies;
import dev.routebook.rest.answer.EntityTags;
import dev.routebook.rest.contract.GivesETag;
import dev.routebook.rest.contract.MayRefuse;
import dev.routebook.rest.parameter.DryRun;
import dev.routebook.rest.parameter.Force;
import dev.routebook.rest.parameter.Repair;
import dev.routebook.rest.problem.ProblemType;
import io.quarkus.security.PermissionsAllowed;
import jakarta.enterprise.context.RequestScoped;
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
@RequestScoped
public class PlanEditsResource {
    private final Caller caller;
    private final RestorePlan restorePlan;
    private final AttachRequest attachRequest;
    private final PatchPlan patchPlan;
    private final DeletePlan deletePlan;
    private final Bodies bodies;
    private final ReadPlan readPlan;
    private final RecomputePlan recomputePlan;

    PlanEditsResource(
            RecomputePlan recomputePlan,
            ReadPlan readPlan,
            Caller caller,
            RestorePlan restorePlan,
            AttachRequest attachRequest,
            PatchPlan patchPlan,
            DeletePlan deletePlan,
            Bodies bodies) {
        this.recomputePlan = recomputePlan;
        this.readPlan = readPlan;
        this.caller = caller;
        this.restorePlan = restorePlan;
        this.attachRequest = attachRequest;
        this.patchPlan = patchPlan;
        this.deletePlan = deletePlan;
        this.bodies = bodies;
    }

    @POST
    @Path("{id}/restore")
    @Operation(operationId = "restorePlan", summary = "Undo: make a new revision that equals an earlier one")
    @GivesETag
    @MayRefuse({ProblemType.CONTRADICTION, ProblemType.NOT_ACTIVE, ProblemType.ALREADY_HAPPENED})
    @PermissionsAllowed("write")
    public RestResponse<PlanJson> restore(@BeanParam PlanChange change, @Valid RestoreBody body) {
        return tagged(restorePlan.to(caller, change.ofRevision(), body.revision()));
    }

    @PUT
    @Path("{id}/request")
    @Operation(
            operationId = "attachRequest",
            summary = "Attach or replace a plan's request or VROOM's input, and audit the plan")
    @GivesETag
    @MayRefuse({ProblemType.CONTRADICTION, ProblemType.NOT_ACTIVE, ProblemType.ALREADY_HAPPENED})
    @PermissionsAllowed("write")
    public RestResponse<PlanJson> attach(
            @BeanParam PlanChange change,
            @BeanParam Repair repair,
            @BeanParam DryRun dryRun,
            @RequestBody(ref = "Request") InputStream body) {
        RequestUpload sent = bodies.request(
                body, () -> readPlan.vroomOriginal(caller, change.ofRevision().id()));
        return tagged(attachRequest.to(
                caller,
                change.ofRevision(),
                sent.model(),
                sent.json(),
                sent.findings(),
                sent.reconversion(),
                new AttachRequest.Manner(repair.recompute(), dryRun.isGiven())));
    }

    @POST
    @Path("{id}/recompute")
    @Operation(
            operationId = "recomputePlan",
            summary = "Work out a plan's metrics and costs in one revision, perhaps at new prices")
    @GivesETag
    @MayRefuse({ProblemType.CONTRADICTION, ProblemType.NOT_ACTIVE, ProblemType.NO_REQUEST})
    @PermissionsAllowed("write")
    public RestResponse<RecomputedJson> recompute(
            @BeanParam PlanChange change, @BeanParam DryRun dryRun, @RequestBody(required = false) PricesBody body) {
        Recomputed done =
                recomputePlan.recompute(caller, change.ofRevision(), PricesBody.toPrices(body), dryRun.isGiven());
        return EntityTags.tagged(EntityTags.of(done.plan()), RecomputedJson.of(done));
    }

    @PATCH
    @Path("{id}")
    @Operation(
            operationId = "patchPlan",
            summary = "Change a plan's name, tags, status, fleet or time zone, which makes no revision")
    @GivesETag
    @MayRefuse({
        ProblemType.NOT_ACTIVE,
        ProblemType.ALREADY_HAPPENED,
        ProblemType.WOULD_UNDO,
        ProblemType.UNDER_WAY,
        ProblemType.EXTERNAL_ID_TAKEN
    })
    @PermissionsAllowed("write")
    public RestResponse<PlanJson> patch(@BeanParam PlanChange change, @Valid PatchBody body) {
        return tagged(patchPlan.patch(caller, change.ofWhole(), body.toPatch()));
    }

    @DELETE
    @Path("{id}")
    @Operation(operationId = "deletePlan", summary = "Delete a plan, with its routes and all their revisions")
    @MayRefuse(ProblemType.UNDER_WAY)
    @PermissionsAllowed("write")
    public void delete(@BeanParam PlanChange change, @BeanParam Force force) {
        deletePlan.delete(caller, change.ofWhole(), force.isGiven());
    }

    private static RestResponse<PlanJson> tagged(StoredPlan plan) {
        return EntityTags.tagged(EntityTags.of(plan.summary()), PlanJson.of(plan));
    }
}
