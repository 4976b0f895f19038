package dev.routebook.rest.dispatch;

import dev.routebook.application.call.Caller;
import dev.routebook.application.dispatch.EditPlan;
import dev.routebook.application.dispatch.EditedPlan;
import dev.routebook.application.dispatch.SuggestPlaces;
import dev.routebook.domain.edit.Operations;
import dev.routebook.formats.input.Bytes;
import dev.routebook.rest.admission.Bodies;
import dev.routebook.rest.answer.EntityTags;
import dev.routebook.rest.body.Fingerprint;
import dev.routebook.rest.contract.GivesETag;
import dev.routebook.rest.contract.MayRefuse;
import dev.routebook.rest.parameter.DryRun;
import dev.routebook.rest.plan.PlanChange;
import dev.routebook.rest.problem.ProblemType;
import io.quarkus.security.PermissionsAllowed;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.InputStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

@Path("/v1/plans")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Dispatch", description = "Changing a plan by saying what should change. It needs the plan's request.")
@RequestScoped
public class DispatchResource {
    private final Caller caller;
    private final EditPlan editPlan;
    private final SuggestPlaces suggestPlaces;
    private final Bodies bodies;

    DispatchResource(Caller caller, EditPlan editPlan, SuggestPlaces suggestPlaces, Bodies bodies) {
        this.caller = caller;
        this.editPlan = editPlan;
        this.suggestPlaces = suggestPlaces;
        this.bodies = bodies;
    }

    @POST
    @Path("{id}/edits")
    @Operation(operationId = "editPlan", summary = "Apply operations in order, all or nothing, as one revision")
    @GivesETag
    @MayRefuse({
        ProblemType.WRONG_OPERATION,
        ProblemType.NO_REQUEST,
        ProblemType.ALREADY_HAPPENED,
        ProblemType.EDIT_CONFLICT,
        ProblemType.NO_PLACE,
        ProblemType.UNKNOWN_POSITION,
        ProblemType.UNSCHEDULABLE,
        ProblemType.CONTRADICTION,
        ProblemType.NOT_ACTIVE
    })
    @PermissionsAllowed("write")
    public RestResponse<EditedPlanJson> edit(
            @BeanParam PlanChange change,
            @BeanParam DryRun dryRun,
            @HeaderParam("Idempotency-Key")
                    @Parameter(description = "For seven days, repeating the call with this key changes nothing more.")
                    @Schema(minLength = 1, maxLength = 256)
                    @Nullable
                    String key,
            @RequestBody(ref = "Edit") InputStream body) {
        Bytes text = bodies.text(body);
        Operations operations = bodies.operations(text);
        EditedPlan edited = dryRun.isGiven()
                ? editPlan.preview(caller, change.ofRevision(), operations)
                : editPlan.edit(
                        caller,
                        change.ofRevision(),
                        operations,
                        key == null ? null : Fingerprint.ofEdit(key, change.id(), text));
        return EntityTags.tagged(EntityTags.of(edited.plan().summary()), EditedPlanJson.of(edited));
    }

    @POST
    @Path("{id}/suggestions")
    @Operation(
            operationId = "suggestPlaces",
            summary = "Find a shipment's best places, and what blocks each other vehicle. Stores nothing")
    @MayRefuse({
        ProblemType.WRONG_OPERATION,
        ProblemType.NO_REQUEST,
        ProblemType.ALREADY_HAPPENED,
        ProblemType.EDIT_CONFLICT,
        ProblemType.NO_PLACE,
        ProblemType.UNKNOWN_POSITION,
        ProblemType.UNSCHEDULABLE,
        ProblemType.NOT_ACTIVE
    })
    @PermissionsAllowed("read")
    public SuggestionsJson suggest(@BeanParam PlanChange asker, @RequestBody(ref = "Question") InputStream body) {
        return SuggestionsJson.of(suggestPlaces.suggest(caller, asker.ofRevision(), bodies.question(body)));
    }
}
