package dev.routebook.rest;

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
import dev.routebook.rest.call.Call;
import dev.routebook.rest.call.Fingerprint;
import dev.routebook.rest.call.Query;
import dev.routebook.rest.call.Searches;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.InputStream;
import java.time.ZoneId;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestResponse;

@Path("/v1/plans")
@Produces(MediaType.APPLICATION_JSON)
public class PlansResource {
    private final Plans plans;
    private final Search search;
    private final Call call;
    private final Bodies bodies;

    PlansResource(Plans plans, Search search, Call call, Bodies bodies) {
        this.plans = plans;
        this.search = search;
        this.call = call;
        this.bodies = bodies;
    }

    @POST
    public RestResponse<PlanJson> store(InputStream body) {
        Query query = call.taking("name", "tag", "recompute");
        Labels labels = new Labels(query.text("name").orElse(""), query.all("tag"));
        boolean recompute = query.isSet("recompute");
        Submission sent = Submissions.of(bodies.plan(body));
        Submission submission = recompute ? sent.recomputed() : sent;
        StoredPlan stored = plans.store(submission, call.filing(labels, () -> Fingerprint.of(submission, labels)));
        return RestResponse.ResponseBuilder.create(RestResponse.Status.CREATED, PlanJson.of(stored))
                .header(HttpHeaders.LOCATION, "/v1/plans/" + stored.summary().id())
                .build();
    }

    @GET
    public PlanJson.Listed list() {
        Query query = call.taking(Searches.PLAN_FILTERS, Searches.PAGING, "orderBy");
        return PlanJson.Listed.of(
                search.plans(Searches.planFilter(query), Searches.order(query), Searches.page(query)));
    }

    @GET
    @Path("{id}")
    public PlanJson get(String id) {
        call.takingNoParameters();
        return PlanJson.of(plans.get(planId(id)));
    }

    @GET
    @Path("{id}/response")
    public Response response(String id) {
        call.takingNoParameters();
        PlanContents plan = plans.response(planId(id));
        StreamingOutput json = out -> JsonWriter.assemble(
                plan.frame().json(), plan.routes().stream().map(Document::json).iterator(), out);
        return Response.ok(json, MediaType.APPLICATION_JSON).build();
    }

    @GET
    @Path("{id}/request")
    public Response request(String id) {
        call.takingNoParameters();
        return Response.ok(plans.request(planId(id)).json(), MediaType.APPLICATION_JSON)
                .build();
    }

    @GET
    @Path("{id}/export")
    public Response export(String id) {
        Query query = call.taking("format", "timeZone");
        ExportFormat format = Downloads.format(query, true);
        ZoneId zone = query.timeZone();
        PlanContents plan =
                format == ExportFormat.JSON ? plans.response(planId(id)) : plans.responseWithRequest(planId(id));
        Opaque requestJson = format == ExportFormat.ZIP && plan.request() != null
                ? new Opaque(plan.request().json())
                : null;
        Request request = requestJson == null ? plan.readRequest() : null;
        return Downloads.of(
                format,
                new Exportable(plan.summary().labels().name(), plan.readPlan(), false, request, requestJson, zone));
    }

    @GET
    @Path("{id}/diff/{otherId}")
    public DiffJson diff(String id, String otherId) {
        call.takingNoParameters();
        return DiffJson.of(plans.diff(planId(id), planId(otherId)));
    }

    @DELETE
    @Path("{id}")
    public void delete(String id) {
        call.takingNoParameters();
        plans.delete(planId(id));
    }

    private static UUID planId(String text) {
        return Call.id("plan", text);
    }
}
