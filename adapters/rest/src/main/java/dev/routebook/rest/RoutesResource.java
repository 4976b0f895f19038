package dev.routebook.rest;

import dev.routebook.application.Routes;
import dev.routebook.application.Search;
import dev.routebook.application.search.PageRequest;
import dev.routebook.application.store.Labels;
import dev.routebook.application.store.StoredRoute;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.recompute.Recompute;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.schedule.VehicleState;
import dev.routebook.formats.export.ExportFormat;
import dev.routebook.formats.export.Exportable;
import dev.routebook.formats.upload.Upload;
import dev.routebook.rest.admission.Bodies;
import dev.routebook.rest.answer.DiffJson;
import dev.routebook.rest.answer.RevisionsJson;
import dev.routebook.rest.answer.RouteSummaryJson;
import dev.routebook.rest.answer.StateJson;
import dev.routebook.rest.answer.StoredRouteJson;
import dev.routebook.rest.answer.TimelineJson;
import dev.routebook.rest.call.Call;
import dev.routebook.rest.call.EntityTags;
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
import java.io.InputStream;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestResponse;

@Path("/v1/routes")
@Produces(MediaType.APPLICATION_JSON)
public class RoutesResource {
    private final Routes routes;
    private final Search search;
    private final Call call;
    private final Bodies bodies;
    private final Clock clock;

    RoutesResource(Routes routes, Search search, Call call, Bodies bodies, Clock clock) {
        this.routes = routes;
        this.search = search;
        this.call = call;
        this.bodies = bodies;
        this.clock = clock;
    }

    @POST
    public RestResponse<StoredRouteJson> store(InputStream body) {
        Query query = call.taking("tag", "recompute");
        Labels labels = new Labels("", query.all("tag"));
        boolean recompute = query.isSet("recompute");
        Upload.OfRoute upload = bodies.route(body);
        Route route = recompute ? new Recompute(null).route(upload.route()) : upload.route();
        StoredRoute stored =
                routes.store(route, upload.findings(), call.filing(labels, () -> Fingerprint.of(route, labels)));
        return RestResponse.ResponseBuilder.create(RestResponse.Status.CREATED, StoredRouteJson.of(stored))
                .header(HttpHeaders.LOCATION, "/v1/routes/" + stored.id())
                .header(HttpHeaders.ETAG, EntityTags.of(stored))
                .build();
    }

    @GET
    public RouteSummaryJson.Listed list() {
        Query query = call.taking(Searches.ROUTE_FILTERS, Searches.PAGING, "orderBy");
        return RouteSummaryJson.Listed.of(
                search.routes(Searches.routeFilter(query), Searches.order(query), Searches.page(query)));
    }

    @GET
    @Path("{id}")
    public RestResponse<StoredRouteJson> get(String id) {
        StoredRoute stored = read(id, call.taking("revision"));
        RestResponse.ResponseBuilder<StoredRouteJson> answer = call.alreadyHas(stored)
                ? RestResponse.ResponseBuilder.notModified()
                : RestResponse.ResponseBuilder.ok(StoredRouteJson.of(stored));
        return answer.header(HttpHeaders.ETAG, EntityTags.of(stored)).build();
    }

    @DELETE
    @Path("{id}")
    public void delete(String id) {
        call.takingNoParameters();
        routes.delete(routeId(id));
    }

    @GET
    @Path("{id}/revisions")
    public RevisionsJson revisions(String id) {
        PageRequest page = Searches.page(call.taking(List.of(), Searches.PAGING));
        return RevisionsJson.of(routes.revisions(routeId(id), page));
    }

    @GET
    @Path("{id}/diff")
    public DiffJson diff(String id) {
        Query query = call.taking("from", "to");
        return DiffJson.of(routes.diff(
                routeId(id),
                query.positive("from").orElse(null),
                query.positive("to").orElse(null)));
    }

    @GET
    @Path("{id}/timeline")
    public TimelineJson timeline(String id) {
        return TimelineJson.of(read(id, call.taking("revision")).route().read());
    }

    @GET
    @Path("{id}/state")
    public StateJson state(String id) {
        Query query = call.taking("at", "revision");
        Instant at = query.time("at").orElseGet(clock::instant);
        StoredRoute stored = read(id, query);
        Route route = stored.route().read();
        return StateJson.of(route, VehicleState.of(route, routes.requestOf(stored), at));
    }

    @GET
    @Path("{id}/export")
    public Response export(String id) {
        Query query = call.taking("format", "timeZone", "revision");
        ExportFormat format = Downloads.format(query, false);
        ZoneId zone = query.timeZone();
        StoredRoute stored = read(id, query);
        Route route = stored.route().read();
        Request request = format == ExportFormat.JSON ? null : routes.requestOf(stored);
        return Downloads.of(
                format, new Exportable(route.vehicleLabel(), Plan.of(List.of(route)), true, request, null, zone));
    }

    private StoredRoute read(String id, Query query) {
        Integer revision = query.positive("revision").orElse(null);
        return routes.get(routeId(id), revision);
    }

    private static UUID routeId(String text) {
        return Call.id("route", text);
    }
}
