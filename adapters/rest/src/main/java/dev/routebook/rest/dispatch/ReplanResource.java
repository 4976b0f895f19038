package dev.routebook.rest.dispatch;

import dev.routebook.application.call.Caller;
import dev.routebook.application.dispatch.MergeReplan;
import dev.routebook.application.dispatch.RequestReplan;
import dev.routebook.application.model.plan.PlanSummary;
import dev.routebook.application.model.plan.PlanTarget;
import dev.routebook.application.plan.ReadPlan;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.plan.Source;
import dev.routebook.domain.plan.VroomOriginal;
import dev.routebook.domain.route.Opaque;
import dev.routebook.formats.input.Memory;
import dev.routebook.formats.json.ReplanRequest;
import dev.routebook.formats.json.vroom.convert.Answer;
import dev.routebook.formats.upload.Upload;
import dev.routebook.rest.admission.Bodies;
import dev.routebook.rest.answer.EntityTags;
import dev.routebook.rest.contract.GivesETag;
import dev.routebook.rest.contract.MayRefuse;
import dev.routebook.rest.parameter.AsOf;
import dev.routebook.rest.parameter.DryRun;
import dev.routebook.rest.parameter.IdOf;
import dev.routebook.rest.plan.PlanChange;
import dev.routebook.rest.problem.ProblemType;
import io.quarkus.security.PermissionsAllowed;
import jakarta.enterprise.context.RequestScoped;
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
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;

@Path("/v1/plans")
@Produces(MediaType.APPLICATION_JSON)
@Tag(ref = "Dispatch")
@RequestScoped
public class ReplanResource {

    public enum Format {
        JSON,
        VROOM
    }

    private final Caller caller;
    private final RequestReplan requestReplan;
    private final MergeReplan mergeReplan;
    private final Bodies bodies;
    private final Memory memory;
    private final ReadPlan readPlan;

    ReplanResource(
            ReadPlan readPlan,
            Caller caller,
            RequestReplan requestReplan,
            MergeReplan mergeReplan,
            Bodies bodies,
            Memory memory) {
        this.readPlan = readPlan;
        this.caller = caller;
        this.requestReplan = requestReplan;
        this.mergeReplan = mergeReplan;
        this.bodies = bodies;
        this.memory = memory;
    }

    @GET
    @Path("{id}/replan")
    @Operation(operationId = "getReplanRequest", summary = "Make a request to the solver for what remains of the day")
    @MayRefuse({ProblemType.NO_REQUEST, ProblemType.UNSCHEDULABLE})
    @PermissionsAllowed("read")
    public ReplanJson ask(
            @PathParam("id") @IdOf("plan") UUID id,
            @BeanParam AsOf time,
            @QueryParam("format")
                    @DefaultValue("json")
                    @Parameter(
                            description = "json for Google's solver. For a plan from VROOM, vroom gives VROOM's input.")
                    @Schema(
                            implementation = String.class,
                            enumeration = {"json", "vroom"})
                    Format format) {
        RequestReplan.Asked asked =
                requestReplan.ask(caller, id, time.at(), format == Format.VROOM ? Source.VROOM : Source.GOOGLE);
        return ReplanJson.of(
                format == Format.VROOM
                        ? ReplanRequest.forVroom(asked.remainder(), asked.vroom(), memory)
                        : ReplanRequest.forGoogle(
                                asked.remainder(), asked.original().json(), memory));
    }

    @POST
    @Path("{id}/replan")
    @Operation(operationId = "mergeReplan", summary = "Take the solver's response to that request in, as one revision")
    @GivesETag
    @MayRefuse({
        ProblemType.NO_REQUEST,
        ProblemType.NOT_ACTIVE,
        ProblemType.FOREIGN_RESPONSE,
        ProblemType.CONTRADICTION,
        ProblemType.UNKNOWN_POSITION,
        ProblemType.UNSCHEDULABLE
    })
    @PermissionsAllowed("write")
    public RestResponse<EditedPlanJson> merge(
            @BeanParam PlanChange change, @BeanParam DryRun dryRun, @RequestBody(ref = "Plan") InputStream body) {
        Upload.OfPlan answer = bodies.plan(body);
        VroomOriginal vroom = answer.vroom();
        PlanTarget target = change.ofRevision();
        MergeReplan.Merged merged = vroom == null
                ? mergeReplan.merge(caller, target, answer.plan(), Source.GOOGLE, dryRun.isGiven())
                : mergeReplan.merge(
                        caller, target, byPlansIndices(vroom.output(), target.id()), Source.VROOM, dryRun.isGiven());
        return EntityTags.tagged(EntityTags.of(merged.plan().plan().summary()), EditedPlanJson.of(merged));
    }

    /** VROOM answers with ids, which only the plan's own files can turn into indices. */
    private Plan byPlansIndices(Opaque output, UUID id) {
        PlanSummary plan = readPlan.summary(caller, id);
        plan.requireFromVroom();
        return !plan.hasRequest()
                ? Plan.of(List.of())
                : Answer.of(
                        output,
                        readPlan.request(caller, id, null).request().read(),
                        readPlan.vroomOriginal(caller, id).orElse(null),
                        memory);
    }
}
