package dev.routebook.rest;

import dev.routebook.application.Budget;
import dev.routebook.application.Edited;
import dev.routebook.application.RouteEditor;
import dev.routebook.application.Routes;
import dev.routebook.application.store.StoredRoute;
import dev.routebook.formats.upload.Upload;
import dev.routebook.rest.admission.Bodies;
import dev.routebook.rest.answer.ChangeJson;
import dev.routebook.rest.answer.EditedJson;
import dev.routebook.rest.change.EntityTags;
import dev.routebook.rest.change.Repair;
import dev.routebook.rest.change.RouteEdit;
import dev.routebook.rest.contract.GivesETag;
import dev.routebook.rest.contract.MayRefuse;
import dev.routebook.rest.problem.ProblemType;
import dev.routebook.rest.problem.Rejection;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.io.InputStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;

@Path("/v1/routes")
@Produces(MediaType.APPLICATION_JSON)
@Tag(ref = "Routes")
public class RouteEditsResource {
    private final RouteEditor editor;
    private final Routes routes;
    private final Bodies bodies;
    private final Budget budget;

    RouteEditsResource(RouteEditor editor, Routes routes, Bodies bodies, Budget budget) {
        this.editor = editor;
        this.routes = routes;
        this.bodies = bodies;
        this.budget = budget;
    }

    @PUT
    @Path("{id}")
    @Operation(operationId = "replaceRoute", summary = "Replace a route, checked within its plan. Needs If-Match")
    @GivesETag
    @MayRefuse({ProblemType.CONTRADICTION, ProblemType.CONDITION_REQUIRED, ProblemType.ALREADY_HAPPENED})
    public RestResponse<EditedJson> replace(
            @BeanParam RouteEdit edit, @BeanParam Repair repair, @RequestBody(ref = "Route") InputStream body) {
        if (edit.ifMatch() == null) {
            throw new Rejection(
                    ProblemType.CONDITION_REQUIRED,
                    "Send the route's ETag as If-Match, so that this can't overwrite someone else's change.");
        }
        Upload.OfRoute upload = bodies.route(body);
        Edited edited = editor.replace(edit.toEdit(), upload.route(), upload.findings(), repair.recompute());
        return tagged(EditedJson.of(edited), edited.after());
    }

    @POST
    @Path("{id}/recompute")
    @Operation(operationId = "recomputeRoute", summary = "Put a route's derived values right, if any is wrong")
    @GivesETag
    @MayRefuse(ProblemType.CONTRADICTION)
    public RestResponse<EditedJson.Recomputed> recompute(@BeanParam RouteEdit edit) {
        // For the answer, which can't be refused once the change is made.
        budget.reserve((long) ChangeJson.HEAP_PER_BYTE
                * routes.get(edit.id(), null).route().json().length);
        Edited edited = editor.recompute(edit.toEdit());
        return tagged(EditedJson.Recomputed.of(edited), edited.after());
    }

    @POST
    @Path("{id}/reschedule")
    @Operation(operationId = "rescheduleRoute", summary = "Report a delay", description = """
            Carries a late arrival or departure through the rest of the route. An empty report makes a route with \
            traffic infeasibilities one that can be driven. If nothing moves, no revision is made.""")
    @GivesETag
    @MayRefuse(ProblemType.IMPOSSIBLE_REPORT)
    public RestResponse<EditedJson.Rescheduled> reschedule(
            @BeanParam RouteEdit edit,
            @QueryParam("dryRun") @DefaultValue("false") @Parameter(description = "Answer as if, but make no revision.")
                    boolean dryRun,
            @RequestBody(ref = "Report") InputStream body) {
        Edited edited = editor.reschedule(edit.toEdit(), bodies.report(body), dryRun);
        return tagged(EditedJson.Rescheduled.of(edited), dryRun ? edited.before() : edited.after());
    }

    private static <T> RestResponse<T> tagged(T json, StoredRoute stored) {
        return EntityTags.tagged(EntityTags.of(stored), json);
    }
}
