package dev.routebook.rest;

import dev.routebook.application.progress.Following;
import dev.routebook.application.revision.EditedPlan;
import dev.routebook.application.revision.Replanning;
import dev.routebook.formats.input.Memory;
import dev.routebook.formats.json.ReplanRequest;
import dev.routebook.rest.admission.Bodies;
import dev.routebook.rest.answer.EditedPlanJson;
import dev.routebook.rest.change.EntityTags;
import dev.routebook.rest.change.PlanChange;
import dev.routebook.rest.contract.GivesETag;
import dev.routebook.rest.contract.MayRefuse;
import dev.routebook.rest.day.PlanProgressJson;
import dev.routebook.rest.day.ReplanJson;
import dev.routebook.rest.parameter.AsOf;
import dev.routebook.rest.parameter.IdOf;
import dev.routebook.rest.problem.ProblemType;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.io.InputStream;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;

@Path("/v1/plans")
@Produces(MediaType.APPLICATION_JSON)
@Tag(ref = "Dispatch")
public class PlanDayResource {

    private final Replanning replanning;
    private final Bodies bodies;
    private final Memory memory;
    private final Following following;

    PlanDayResource(Replanning replanning, Bodies bodies, Memory memory, Following following) {
        this.replanning = replanning;
        this.bodies = bodies;
        this.memory = memory;
        this.following = following;
    }

    @GET
    @Path("{id}/progress")
    @Tag(ref = "Progress")
    @Operation(
            operationId = "getPlanProgress",
            summary = "Read how each used route of a plan stands, and its stops at risk")
    @MayRefuse(ProblemType.UNSCHEDULABLE)
    public PlanProgressJson plan(@PathParam("id") @IdOf("plan") UUID id, @BeanParam AsOf time) {
        return PlanProgressJson.of(following.plan(id, time.at()));
    }

    @GET
    @Path("{id}/replan")
    @Operation(operationId = "getReplanRequest", summary = "Make a request to the solver for what remains of the day")
    @MayRefuse({ProblemType.NO_REQUEST, ProblemType.UNSCHEDULABLE})
    public ReplanJson ask(@PathParam("id") @IdOf("plan") UUID id, @BeanParam AsOf time) {
        Replanning.Asked asked = replanning.ask(id, time.at());
        return ReplanJson.of(
                ReplanRequest.of(asked.remainder(), asked.original().json(), memory));
    }

    @POST
    @Path("{id}/replan")
    @Operation(operationId = "mergeReplan", summary = "Take the solver's response to that request in, as one revision")
    @GivesETag
    @MayRefuse({
        ProblemType.NO_REQUEST,
        ProblemType.FOREIGN_RESPONSE,
        ProblemType.CONTRADICTION,
        ProblemType.UNKNOWN_POSITION,
        ProblemType.UNSCHEDULABLE
    })
    public RestResponse<EditedPlanJson> merge(
            @BeanParam PlanChange change,
            @QueryParam("dryRun") @DefaultValue("false") @Parameter(description = "Answer as if, but make no revision.")
                    boolean dryRun,
            @RequestBody(ref = "Plan") InputStream body) {
        EditedPlan merged =
                replanning.merge(change.ofRevision(), bodies.plan(body).plan(), dryRun);
        return EntityTags.tagged(EntityTags.of(merged.plan().summary()), EditedPlanJson.of(merged));
    }
}
