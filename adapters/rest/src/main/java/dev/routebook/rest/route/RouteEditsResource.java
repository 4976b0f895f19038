package dev.routebook.rest.route;

import dev.routebook.application.call.Caller;
import dev.routebook.application.call.MemoryBudget;
import dev.routebook.application.model.route.StoredRoute;
import dev.routebook.application.route.PatchRoute;
import dev.routebook.application.route.ReadRoute;
import dev.routebook.application.route.RecomputeRoute;
import dev.routebook.application.route.ReplaceRoute;
import dev.routebook.application.route.RescheduleRoute;
import dev.routebook.application.route.RevisedRoute;
import dev.routebook.formats.upload.Upload;
import dev.routebook.rest.admission.Bodies;
import dev.routebook.rest.answer.EntityTags;
import dev.routebook.rest.contract.GivesETag;
import dev.routebook.rest.contract.MayRefuse;
import dev.routebook.rest.parameter.DryRun;
import dev.routebook.rest.parameter.Repair;
import dev.routebook.rest.problem.ProblemType;
import dev.routebook.rest.problem.Rejection;
import io.quarkus.security.PermissionsAllowed;
import jakarta.enterprise.context.RequestScoped;
import jakarta.validation.Valid;
import jakarta.ws.rs.BeanParam;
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

@Path("/v1/routes")
@Produces(MediaType.APPLICATION_JSON)
@Tag(ref = "Routes")
@RequestScoped
public class RouteEditsResource {
    private final Caller caller;
    private final ReplaceRoute replaceRoute;
    private final RecomputeRoute recomputeRoute;
    private final RescheduleRoute rescheduleRoute;
    private final ReadRoute readRoute;
    private final Bodies bodies;
    private final MemoryBudget budget;
    private final PatchRoute patchRoute;

    RouteEditsResource(
            Caller caller,
            ReplaceRoute replaceRoute,
            RecomputeRoute recomputeRoute,
            RescheduleRoute rescheduleRoute,
            ReadRoute readRoute,
            Bodies bodies,
            MemoryBudget budget,
            PatchRoute patchRoute) {
        this.caller = caller;
        this.replaceRoute = replaceRoute;
        this.recomputeRoute = recomputeRoute;
        this.rescheduleRoute = rescheduleRoute;
        this.readRoute = readRoute;
        this.bodies = bodies;
        this.budget = budget;
        this.patchRoute = patchRoute;
    }

    @PUT
    @Path("{id}")
    @Operation(operationId = "replaceRoute", summary = "Replace a route, checked within its plan. Needs If-Match")
    @GivesETag
    @MayRefuse({
        ProblemType.CONTRADICTION,
        ProblemType.CONDITION_REQUIRED,
        ProblemType.NOT_ACTIVE,
        ProblemType.ALREADY_HAPPENED
    })
    @PermissionsAllowed("write")
    public RestResponse<RevisedRouteJson> replace(
            @BeanParam RouteChange edit, @BeanParam Repair repair, @RequestBody(ref = "Route") InputStream body) {
        if (edit.ifMatch() == null) {
            throw new Rejection(
                    ProblemType.CONDITION_REQUIRED,
                    "Send the route's ETag as If-Match, so that this can't overwrite someone else's change.");
        }
        Upload.OfRoute upload = bodies.route(body);
        RevisedRoute edited =
                replaceRoute.with(caller, edit.toTarget(), upload.route(), upload.findings(), repair.recompute());
        return tagged(RevisedRouteJson.of(edited), edited.after());
    }

    @POST
    @Path("{id}/recompute")
    @Operation(operationId = "recomputeRoute", summary = "Put a route's derived values right, if any is wrong")
    @GivesETag
    @MayRefuse({ProblemType.CONTRADICTION, ProblemType.NOT_ACTIVE})
    @PermissionsAllowed("write")
    public RestResponse<RevisedRouteJson.Recomputed> recompute(@BeanParam RouteChange edit) {
        // For the answer, which can't be refused once the change is made.
        budget.reserve((long) ChangeJson.HEAP_PER_BYTE
                * readRoute.revision(caller, edit.id(), null).route().json().length);
        RevisedRoute edited = recomputeRoute.recompute(caller, edit.toTarget());
        return tagged(RevisedRouteJson.Recomputed.of(edited), edited.after());
    }

    @POST
    @Path("{id}/reschedule")
    @Operation(operationId = "rescheduleRoute", summary = "Report a delay", description = """
            Carries a late arrival or departure through the rest of the route. An empty report makes a route with \
            traffic infeasibilities one that can be driven. If nothing moves, no revision is made. The delay \
            outlasts edits of the plan, until the operation takeBackDelays.""")
    @GivesETag
    @MayRefuse({ProblemType.IMPOSSIBLE_REPORT, ProblemType.NOT_ACTIVE})
    @PermissionsAllowed("write")
    public RestResponse<RevisedRouteJson.Rescheduled> reschedule(
            @BeanParam RouteChange edit, @BeanParam DryRun dryRun, @RequestBody(ref = "Report") InputStream body) {
        RevisedRoute edited =
                rescheduleRoute.reschedule(caller, edit.toTarget(), bodies.report(body), dryRun.isGiven());
        return tagged(RevisedRouteJson.Rescheduled.of(edited), dryRun.isGiven() ? edited.before() : edited.after());
    }

    @PATCH
    @Path("{id}")
    @Operation(
            operationId = "patchRoute",
            summary = "Change a lone route's tags, fleet or time zone, which makes no revision")
    @PermissionsAllowed("write")
    @GivesETag
    @MayRefuse({ProblemType.ROUTE_IN_PLAN, ProblemType.EXTERNAL_ID_TAKEN})
    public RestResponse<StoredRouteJson> patch(@BeanParam RouteChange edit, @Valid RoutePatchBody body) {
        StoredRoute patched = patchRoute.patch(caller, edit.toTarget(), body.toPatch());
        return tagged(StoredRouteJson.of(patched), patched);
    }

    private static <T> RestResponse<T> tagged(T json, StoredRoute stored) {
        return EntityTags.tagged(EntityTags.of(stored), json);
    }
}
