package dev.routebook.rest.plan;

import dev.routebook.application.call.Caller;
import dev.routebook.application.details.ReadDetails;
import dev.routebook.application.model.Document;
import dev.routebook.application.model.Kept;
import dev.routebook.application.model.Submission;
import dev.routebook.application.model.plan.PlanContents;
import dev.routebook.application.model.plan.StoredPlan;
import dev.routebook.application.plan.ComparePlans;
import dev.routebook.application.plan.ExportPlan;
import dev.routebook.application.plan.ReadPlan;
import dev.routebook.application.plan.StorePlan;
import dev.routebook.application.search.FindPlans;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.Opaque;
import dev.routebook.formats.export.ExportFormat;
import dev.routebook.formats.export.Exportable;
import dev.routebook.formats.input.Memory;
import dev.routebook.formats.json.JsonWriter;
import dev.routebook.rest.admission.Bodies;
import dev.routebook.rest.answer.DiffJson;
import dev.routebook.rest.answer.Downloads;
import dev.routebook.rest.answer.EntityTags;
import dev.routebook.rest.body.Submissions;
import dev.routebook.rest.contract.GivesETag;
import dev.routebook.rest.contract.MayExist;
import dev.routebook.rest.contract.MayRefuse;
import dev.routebook.rest.parameter.Cached;
import dev.routebook.rest.parameter.ExtraRows;
import dev.routebook.rest.parameter.IdOf;
import dev.routebook.rest.parameter.LocalClock;
import dev.routebook.rest.parameter.Paging;
import dev.routebook.rest.parameter.RevisionRange;
import dev.routebook.rest.parameter.Sorting;
import dev.routebook.rest.problem.ProblemType;
import io.quarkus.security.PermissionsAllowed;
import jakarta.enterprise.context.RequestScoped;
import jakarta.validation.Valid;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.InputStream;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;

@Path("/v1/plans")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Plans", description = "A solver's whole answer.")
@RequestScoped
public class PlansResource {
    private final Caller caller;
    private final StorePlan storePlan;
    private final FindPlans findPlans;
    private final ReadPlan readPlan;
    private final ExportPlan exportPlan;
    private final ComparePlans comparePlans;
    private final Bodies bodies;
    private final Memory memory;
    private final ReadDetails readDetails;

    PlansResource(
            Memory memory,
            Caller caller,
            StorePlan storePlan,
            FindPlans findPlans,
            ReadPlan readPlan,
            ExportPlan exportPlan,
            ComparePlans comparePlans,
            Bodies bodies,
            ReadDetails readDetails) {
        this.readDetails = readDetails;
        this.memory = memory;
        this.caller = caller;
        this.storePlan = storePlan;
        this.findPlans = findPlans;
        this.readPlan = readPlan;
        this.exportPlan = exportPlan;
        this.comparePlans = comparePlans;
        this.bodies = bodies;
    }

    @POST
    @Operation(operationId = "storePlan", summary = "Check and store a response with its request, all of it or nothing")
    @MayExist
    @GivesETag
    @MayRefuse({
        ProblemType.CONTRADICTION,
        ProblemType.UNKNOWN_ORDER,
        ProblemType.EXTERNAL_ID_TAKEN,
        ProblemType.NOT_ACTIVE,
        ProblemType.WOULD_UNDO,
        ProblemType.ALREADY_HAPPENED,
        ProblemType.NOT_FOUND,
        ProblemType.NO_REQUEST,
        ProblemType.UNKNOWN_POSITION,
        ProblemType.UNSCHEDULABLE
    })
    @PermissionsAllowed("write")
    public RestResponse<PlanJson> store(@BeanParam NewPlan plan, @RequestBody(ref = "Plan") InputStream body) {
        Submission sent =
                Submissions.of(bodies.plan(body, plan.origin().in(plan.home().timeZone())));
        Kept<StoredPlan> kept = storePlan.store(caller, sent, plan.toOptions(sent));
        StoredPlan stored = kept.stored();
        return RestResponse.ResponseBuilder.create(
                        kept.isNew() ? RestResponse.Status.CREATED : RestResponse.Status.OK, PlanJson.of(stored))
                .header(HttpHeaders.LOCATION, "/v1/plans/" + stored.summary().id())
                .header(HttpHeaders.ETAG, EntityTags.of(stored.summary()))
                .build();
    }

    @GET
    @Operation(operationId = "listPlans", summary = "List plans, without their routes and findings")
    @PermissionsAllowed("read")
    public PlanJson.Listed list(
            @BeanParam PlanSearch query, @BeanParam Sorting sorting, @Valid @BeanParam Paging page) {
        return PlanJson.Listed.of(findPlans.find(caller, query.toFilter(), sorting.order(), page.toRequest()));
    }

    @GET
    @Path("{id}")
    @Operation(operationId = "getPlan", summary = "Read a plan's totals, findings and routes")
    @GivesETag
    @PermissionsAllowed("read")
    public RestResponse<PlanJson> get(@Valid @BeanParam PlanAt at, @BeanParam Cached cached) {
        StoredPlan plan = readPlan.listing(caller, at.id(), at.revision());
        return EntityTags.unlessCached(cached.tag(), EntityTags.of(plan.summary()), () -> PlanJson.of(plan));
    }

    @GET
    @Path("{id}/response")
    @Operation(operationId = "getPlanResponse", summary = "Read a plan's response. Revision 1 equals what was sent")
    @APIResponse(responseCode = "200", ref = "Response")
    @PermissionsAllowed("read")
    public Response response(@Valid @BeanParam PlanAt at) {
        PlanContents plan = readPlan.contents(caller, at.id(), at.revision(), false);
        StreamingOutput json = out -> JsonWriter.assemble(
                plan.frame().json(), plan.routes().stream().map(Document::json).iterator(), out);
        return Response.ok(json, MediaType.APPLICATION_JSON).build();
    }

    @GET
    @Path("{id}/request")
    @Operation(operationId = "getPlanRequest", summary = "Read a plan's request as it was sent, protobuf text as JSON")
    @APIResponse(responseCode = "200", ref = "Request")
    @PermissionsAllowed("read")
    public Response request(@Valid @BeanParam PlanAt at) {
        ReadPlan.PlanRequest found = readPlan.request(caller, at.id(), at.revision());
        return Response.ok(found.request().json(), MediaType.APPLICATION_JSON)
                .header(HttpHeaders.ETAG, EntityTags.of(found.plan()))
                .build();
    }

    @GET
    @Path("{id}/export")
    @Operation(operationId = "exportPlan", summary = "Export a plan for the solver, a spreadsheet, a map or a satnav")
    @APIResponse(responseCode = "200", ref = "Export")
    @PermissionsAllowed("read")
    public Response export(
            @QueryParam("format")
                    @DefaultValue("json")
                    @Schema(
                            implementation = String.class,
                            enumeration = {"json", "csv", "geojson", "gpx", "zip", "vroom"})
                    ExportFormat format,
            @BeanParam LocalClock clock,
            @Valid @BeanParam PlanAt at,
            @BeanParam ExtraRows rows) {
        ExportPlan.Export export =
                exportPlan.of(caller, at.id(), at.revision(), format.showsDay(), !format.isForRoutes());
        PlanContents plan = export.plan();
        if (format == ExportFormat.VROOM) {
            plan.summary().requireFromVroom();
        }
        Opaque requestJson = format == ExportFormat.ZIP && plan.request() != null
                ? new Opaque(plan.request().json())
                : null;
        Request request = plan.readRequest();
        return Downloads.of(
                format,
                new Exportable(
                        plan.summary().filing().name(),
                        plan.readPlan(),
                        false,
                        request,
                        requestJson,
                        clock.or(plan.summary().filing().timeZone()),
                        rows.of(format),
                        export.day(),
                        export.vroom(),
                        rows.hasDetails() ? Downloads.people(readDetails.of(caller, at.id(), request)) : null),
                memory);
    }

    @GET
    @Path("{id}/diff/{otherId}")
    @Operation(operationId = "diffPlans", summary = "Say what changed from this plan to the other")
    @PermissionsAllowed("read")
    public DiffJson diff(@PathParam("id") @IdOf("plan") UUID id, @PathParam("otherId") @IdOf("plan") UUID otherId) {
        return DiffJson.of(comparePlans.plans(caller, id, otherId));
    }

    @GET
    @Path("{id}/revisions")
    @Operation(operationId = "listPlanRevisions", summary = "List a plan's revisions with their costs, newest first")
    @PermissionsAllowed("read")
    public PlanRevisionsJson revisions(@PathParam("id") @IdOf("plan") UUID id, @Valid @BeanParam Paging page) {
        return PlanRevisionsJson.of(readPlan.revisions(caller, id, page.toRequest()));
    }

    @GET
    @Path("{id}/diff")
    @Operation(operationId = "diffPlanRevisions", summary = "Compare two revisions of a plan, by default the last two")
    @PermissionsAllowed("read")
    public DiffJson diffRevisions(@PathParam("id") @IdOf("plan") UUID id, @Valid @BeanParam RevisionRange range) {
        return DiffJson.of(comparePlans.revisions(caller, id, range.from(), range.to()));
    }
}
