package dev.routebook.rest;

import static java.util.Objects.requireNonNullElse;

import dev.routebook.application.Plans;
import dev.routebook.application.Search;
import dev.routebook.application.Submission;
import dev.routebook.application.store.Document;
import dev.routebook.application.store.Labels;
import dev.routebook.application.store.PlanContents;
import dev.routebook.application.store.StoredPlan;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.Opaque;
import dev.routebook.formats.export.ExportFormat;
import dev.routebook.formats.export.Exportable;
import dev.routebook.formats.json.JsonWriter;
import dev.routebook.rest.admission.Bodies;
import dev.routebook.rest.answer.DiffJson;
import dev.routebook.rest.answer.PlanJson;
import dev.routebook.rest.contract.MayRefuse;
import dev.routebook.rest.parameter.Fingerprint;
import dev.routebook.rest.parameter.IdOf;
import dev.routebook.rest.parameter.LocalClock;
import dev.routebook.rest.parameter.NewEntry;
import dev.routebook.rest.parameter.Paging;
import dev.routebook.rest.parameter.PlanSearch;
import dev.routebook.rest.parameter.Sorting;
import dev.routebook.rest.problem.ProblemType;
import jakarta.validation.Valid;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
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
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

@Path("/v1/plans")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Plans", description = "A solver's whole answer.")
public class PlansResource {
    private final Plans plans;
    private final Search search;
    private final Bodies bodies;

    PlansResource(Plans plans, Search search, Bodies bodies) {
        this.plans = plans;
        this.search = search;
        this.bodies = bodies;
    }

    @POST
    @Operation(operationId = "storePlan", summary = "Check and store a response with its request, all of it or nothing")
    @ResponseStatus(201)
    @MayRefuse(ProblemType.CONTRADICTION)
    public RestResponse<PlanJson> store(
            @QueryParam("name")
                    @Parameter(description = "Defaults to the response's requestLabel.")
                    @Schema(maxLength = 256)
                    @Nullable
                    String name,
            @BeanParam NewEntry entry,
            @RequestBody(ref = "Plan") InputStream body) {
        Labels labels = new Labels(requireNonNullElse(name, ""), entry.tags());
        Submission sent = Submissions.of(bodies.plan(body));
        Submission submission = entry.repair().recompute() ? sent.recomputed() : sent;
        StoredPlan stored = plans.store(submission, entry.toFiling(labels, () -> Fingerprint.of(submission, labels)));
        return RestResponse.ResponseBuilder.create(RestResponse.Status.CREATED, PlanJson.of(stored))
                .header(HttpHeaders.LOCATION, "/v1/plans/" + stored.summary().id())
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
    public PlanJson get(@PathParam("id") @IdOf("plan") UUID id) {
        return PlanJson.of(plans.get(id));
    }

    @GET
    @Path("{id}/response")
    @Operation(operationId = "getPlanResponse", summary = "Read a plan's response. Unedited, it equals what was sent")
    @APIResponse(responseCode = "200", ref = "Response")
    public Response response(@PathParam("id") @IdOf("plan") UUID id) {
        PlanContents plan = plans.response(id);
        StreamingOutput json = out -> JsonWriter.assemble(
                plan.frame().json(), plan.routes().stream().map(Document::json).iterator(), out);
        return Response.ok(json, MediaType.APPLICATION_JSON).build();
    }

    @GET
    @Path("{id}/request")
    @Operation(operationId = "getPlanRequest", summary = "Read a plan's request as it was sent, protobuf text as JSON")
    @APIResponse(responseCode = "200", ref = "Request")
    public Response request(@PathParam("id") @IdOf("plan") UUID id) {
        return Response.ok(plans.request(id).json(), MediaType.APPLICATION_JSON).build();
    }

    @GET
    @Path("{id}/export")
    @Operation(operationId = "exportPlan", summary = "Export a plan for the solver, a spreadsheet, a map or a satnav")
    @APIResponse(responseCode = "200", ref = "Export")
    public Response export(
            @PathParam("id") @IdOf("plan") UUID id,
            @QueryParam("format")
                    @DefaultValue("json")
                    @Schema(
                            implementation = String.class,
                            enumeration = {"json", "csv", "geojson", "gpx", "zip"})
                    ExportFormat format,
            @BeanParam LocalClock clock) {
        PlanContents plan = format == ExportFormat.JSON ? plans.response(id) : plans.responseWithRequest(id);
        Opaque requestJson = format == ExportFormat.ZIP && plan.request() != null
                ? new Opaque(plan.request().json())
                : null;
        Request request = requestJson == null ? plan.readRequest() : null;
        return Downloads.of(
                format,
                new Exportable(
                        plan.summary().labels().name(), plan.readPlan(), false, request, requestJson, clock.zone()));
    }

    @GET
    @Path("{id}/diff/{otherId}")
    @Operation(operationId = "diffPlans", summary = "Say what changed from this plan to the other")
    public DiffJson diff(@PathParam("id") @IdOf("plan") UUID id, @PathParam("otherId") @IdOf("plan") UUID otherId) {
        return DiffJson.of(plans.diff(id, otherId));
    }

    @DELETE
    @Path("{id}")
    @Operation(operationId = "deletePlan", summary = "Delete a plan, with its routes and their revisions")
    public void delete(@PathParam("id") @IdOf("plan") UUID id) {
        plans.delete(id);
    }
}
