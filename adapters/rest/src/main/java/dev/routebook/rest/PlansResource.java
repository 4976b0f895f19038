package dev.routebook.rest;

import dev.routebook.application.Plans;
import dev.routebook.application.Search;
import dev.routebook.application.Submission;
import dev.routebook.application.progress.Following;
import dev.routebook.application.store.Document;
import dev.routebook.application.store.PlanContents;
import dev.routebook.application.store.StoredPlan;
import dev.routebook.application.travel.Schedules;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.Opaque;
import dev.routebook.formats.export.ExportFormat;
import dev.routebook.formats.export.Exportable;
import dev.routebook.formats.json.JsonWriter;
import dev.routebook.rest.admission.Bodies;
import dev.routebook.rest.answer.DiffJson;
import dev.routebook.rest.answer.PlanJson;
import dev.routebook.rest.answer.PlanRevisionsJson;
import dev.routebook.rest.change.EntityTags;
import dev.routebook.rest.change.NewPlan;
import dev.routebook.rest.contract.GivesETag;
import dev.routebook.rest.contract.MayRefuse;
import dev.routebook.rest.parameter.Cached;
import dev.routebook.rest.parameter.ExtraRows;
import dev.routebook.rest.parameter.IdOf;
import dev.routebook.rest.parameter.LocalClock;
import dev.routebook.rest.parameter.Paging;
import dev.routebook.rest.parameter.PlanAt;
import dev.routebook.rest.parameter.PlanSearch;
import dev.routebook.rest.parameter.RevisionRange;
import dev.routebook.rest.parameter.Sorting;
import dev.routebook.rest.problem.ProblemType;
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
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestResponse;

@Path("/v1/plans")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Plans", description = "A solver's whole answer.")
public class PlansResource {
    private final Plans plans;
    private final Search search;
    private final Schedules schedules;
    private final Bodies bodies;
    private final Following following;

    PlansResource(Plans plans, Search search, Schedules schedules, Bodies bodies, Following following) {
        this.schedules = schedules;
        this.plans = plans;
        this.search = search;
        this.bodies = bodies;
        this.following = following;
    }

    @POST
    @Operation(operationId = "storePlan", summary = "Check and store a response with its request, all of it or nothing")
    @ResponseStatus(201)
    @GivesETag
    @MayRefuse({
        ProblemType.CONTRADICTION,
        ProblemType.NOT_ACTIVE,
        ProblemType.ALREADY_HAPPENED,
        ProblemType.NOT_FOUND,
        ProblemType.NO_REQUEST,
        ProblemType.UNKNOWN_POSITION,
        ProblemType.UNSCHEDULABLE
    })
    public RestResponse<PlanJson> store(@BeanParam NewPlan plan, @RequestBody(ref = "Plan") InputStream body)
            throws IOException {
        Submission sent = Submissions.of(bodies.plan(body, plan.origin().time()));
        Submission submission = plan.entry().repair().recompute() ? sent.recomputed() : sent;
        // A retry is told by what was sent, since a router may answer differently.
        StoredPlan stored = plans.store(
                plan.fromOrder().schedule() ? schedules.of(submission) : submission, plan.toFiling(submission));
        return RestResponse.ResponseBuilder.create(RestResponse.Status.CREATED, PlanJson.of(stored))
                .header(HttpHeaders.LOCATION, "/v1/plans/" + stored.summary().id())
                .header(HttpHeaders.ETAG, EntityTags.of(stored.summary()))
                .build();
    }

    @GET
    @Operation(operationId = "listPlans", summary = "List plans, without their routes and findings")
    public PlanJson.Listed list(
            @BeanParam PlanSearch query, @BeanParam Sorting sorting, @Valid @BeanParam Paging page) {
        return PlanJson.Listed.of(search.plans(query.toFilter(), sorting.order(), page.toRequest()));
    }

    @GET
    @Path("{id}")
    @Operation(operationId = "getPlan", summary = "Read a plan's totals, findings and routes")
    @GivesETag
    public RestResponse<PlanJson> get(@Valid @BeanParam PlanAt at, @BeanParam Cached cached) {
        StoredPlan plan = plans.get(at.id(), at.revision());
        return EntityTags.unlessCached(cached.tag(), EntityTags.of(plan.summary()), () -> PlanJson.of(plan));
    }

    @GET
    @Path("{id}/response")
    @Operation(operationId = "getPlanResponse", summary = "Read a plan's response. Revision 1 equals what was sent")
    @APIResponse(responseCode = "200", ref = "Response")
    public Response response(@Valid @BeanParam PlanAt at) {
        PlanContents plan = plans.response(at.id(), at.revision());
        StreamingOutput json = out -> JsonWriter.assemble(
                plan.frame().json(), plan.routes().stream().map(Document::json).iterator(), out);
        return Response.ok(json, MediaType.APPLICATION_JSON).build();
    }

    @GET
    @Path("{id}/request")
    @Operation(operationId = "getPlanRequest", summary = "Read a plan's request as it was sent, protobuf text as JSON")
    @APIResponse(responseCode = "200", ref = "Request")
    public Response request(@Valid @BeanParam PlanAt at) {
        return Response.ok(plans.request(at.id(), at.revision()).json(), MediaType.APPLICATION_JSON)
                .build();
    }

    @GET
    @Path("{id}/export")
    @Operation(operationId = "exportPlan", summary = "Export a plan for the solver, a spreadsheet, a map or a satnav")
    @APIResponse(responseCode = "200", ref = "Export")
    public Response export(
            @QueryParam("format")
                    @DefaultValue("json")
                    @Schema(
                            implementation = String.class,
                            enumeration = {"json", "csv", "geojson", "gpx", "zip"})
                    ExportFormat format,
            @BeanParam LocalClock clock,
            @Valid @BeanParam PlanAt at,
            @BeanParam ExtraRows rows) {
        PlanContents plan = plans.responseWithRequest(at.id(), at.revision());
        Opaque requestJson = format == ExportFormat.ZIP && plan.request() != null
                ? new Opaque(plan.request().json())
                : null;
        Request request = requestJson == null ? plan.readRequest() : null;
        return Downloads.of(
                format,
                new Exportable(
                        plan.summary().labels().name(),
                        plan.readPlan(),
                        false,
                        request,
                        requestJson,
                        clock.zone(),
                        rows.of(format),
                        format == ExportFormat.CSV ? following.stopsOfPlan(at.id()) : Map.of()));
    }

    @GET
    @Path("{id}/diff/{otherId}")
    @Operation(operationId = "diffPlans", summary = "Say what changed from this plan to the other")
    public DiffJson diff(@PathParam("id") @IdOf("plan") UUID id, @PathParam("otherId") @IdOf("plan") UUID otherId) {
        return DiffJson.of(plans.compare(id, otherId));
    }

    @GET
    @Path("{id}/revisions")
    @Operation(operationId = "listPlanRevisions", summary = "List a plan's revisions with their costs, newest first")
    public PlanRevisionsJson revisions(@PathParam("id") @IdOf("plan") UUID id, @Valid @BeanParam Paging page) {
        return PlanRevisionsJson.of(plans.revisions(id, page.toRequest()));
    }

    @GET
    @Path("{id}/diff")
    @Operation(operationId = "diffPlanRevisions", summary = "Compare two revisions of a plan, by default the last two")
    public DiffJson diffRevisions(@PathParam("id") @IdOf("plan") UUID id, @Valid @BeanParam RevisionRange range) {
        return DiffJson.of(plans.compareRevisions(id, range.from(), range.to()));
    }
}
