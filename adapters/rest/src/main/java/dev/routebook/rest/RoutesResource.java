package dev.routebook.rest;

import dev.routebook.application.Routes;
import dev.routebook.application.Search;
import dev.routebook.application.progress.Following;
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
import dev.routebook.rest.change.EntityTags;
import dev.routebook.rest.change.NewEntry;
import dev.routebook.rest.change.RouteEdit;
import dev.routebook.rest.contract.GivesETag;
import dev.routebook.rest.contract.MayRefuse;
import dev.routebook.rest.parameter.Cached;
import dev.routebook.rest.parameter.ExtraRows;
import dev.routebook.rest.parameter.IdOf;
import dev.routebook.rest.parameter.LocalClock;
import dev.routebook.rest.parameter.Paging;
import dev.routebook.rest.parameter.RevisionRange;
import dev.routebook.rest.parameter.RouteAt;
import dev.routebook.rest.parameter.RouteSearch;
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
import java.io.IOException;
import java.io.InputStream;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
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

@Path("/v1/routes")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Routes", description = "One vehicle's day, and its revisions.")
public class RoutesResource {
    private final Routes routes;
    private final Search search;
    private final Bodies bodies;
    private final Clock clock;
    private final Following following;

    RoutesResource(Routes routes, Search search, Bodies bodies, Clock clock, Following following) {
        this.routes = routes;
        this.search = search;
        this.bodies = bodies;
        this.clock = clock;
        this.following = following;
    }

    @POST
    @Operation(operationId = "storeRoute", summary = "Check and store a route that belongs to no plan")
    @ResponseStatus(201)
    @GivesETag
    @MayRefuse(ProblemType.CONTRADICTION)
    public RestResponse<StoredRouteJson> store(@BeanParam NewEntry entry, @RequestBody(ref = "Route") InputStream body)
            throws IOException {
        Upload.OfRoute upload = bodies.route(body);
        Route route = entry.repair().recompute() ? new Recompute(null).route(upload.route()) : upload.route();
        StoredRoute stored = routes.store(route, upload.findings(), entry.toFiling(route));
        return RestResponse.ResponseBuilder.create(RestResponse.Status.CREATED, StoredRouteJson.of(stored))
                .header(HttpHeaders.LOCATION, "/v1/routes/" + stored.id())
                .header(HttpHeaders.ETAG, EntityTags.of(stored))
                .build();
    }

    @GET
    @Tag(ref = "Search")
    @Operation(operationId = "listRoutes", summary = "Find the routes whose newest revision meets every filter")
    public RouteSummaryJson.Listed list(
            @BeanParam RouteSearch query, @BeanParam Sorting sorting, @Valid @BeanParam Paging page) {
        return RouteSummaryJson.Listed.of(search.routes(query.toFilter(), sorting.order(), page.toRequest()));
    }

    @GET
    @Path("{id}")
    @Operation(operationId = "getRoute", summary = "Read a route")
    @GivesETag
    public RestResponse<StoredRouteJson> get(@Valid @BeanParam RouteAt revision, @BeanParam Cached cached) {
        StoredRoute stored = read(revision);
        return EntityTags.unlessCached(cached.tag(), EntityTags.of(stored), () -> StoredRouteJson.of(stored));
    }

    @DELETE
    @Path("{id}")
    @Operation(operationId = "deleteRoute", summary = "Delete a lone route")
    @MayRefuse(ProblemType.ROUTE_IN_PLAN)
    public void delete(@BeanParam RouteEdit edit) {
        routes.delete(edit.id(), edit.toEdit().basedOn());
    }

    @GET
    @Path("{id}/revisions")
    @Operation(operationId = "listRevisions", summary = "List a route's revisions, newest first")
    public RevisionsJson revisions(@PathParam("id") @IdOf("route") UUID id, @Valid @BeanParam Paging page) {
        return RevisionsJson.of(routes.revisions(id, page.toRequest()));
    }

    @GET
    @Path("{id}/diff")
    @Operation(operationId = "diffRevisions", summary = "Compare two revisions, by default the last two")
    public DiffJson diff(@PathParam("id") @IdOf("route") UUID id, @Valid @BeanParam RevisionRange range) {
        return DiffJson.of(routes.diff(id, range.from(), range.to()));
    }

    @GET
    @Path("{id}/timeline")
    @Operation(operationId = "getTimeline", summary = "Read a route as consecutive segments, from its start to its end")
    public TimelineJson timeline(@Valid @BeanParam RouteAt revision) {
        return TimelineJson.of(read(revision).route().read());
    }

    @GET
    @Path("{id}/state")
    @Operation(
            operationId = "getState",
            summary = "Find what the plan has the vehicle doing, where, and with what load")
    public StateJson state(
            @QueryParam("at") @Parameter(description = "Defaults to now.") @Nullable Instant at,
            @Valid @BeanParam RouteAt revision) {
        StoredRoute stored = read(revision);
        Route route = stored.route().read();
        return StateJson.of(route, VehicleState.of(route, routes.requestOf(stored), at == null ? clock.instant() : at));
    }

    @GET
    @Path("{id}/export")
    @Operation(operationId = "exportRoute", summary = "Export a route for the solver, a spreadsheet, a map or a satnav")
    @APIResponse(responseCode = "200", ref = "Export")
    public Response export(
            @QueryParam("format")
                    @DefaultValue("json")
                    @Schema(
                            implementation = String.class,
                            enumeration = {"json", "csv", "geojson", "gpx"})
                    ExportFormat format,
            @BeanParam LocalClock local,
            @Valid @BeanParam RouteAt revision,
            @BeanParam ExtraRows rows) {
        StoredRoute stored = read(revision);
        Route route = stored.route().read();
        Request request = routes.requestOf(stored);
        return Downloads.of(
                format,
                new Exportable(
                        route.vehicleLabel(),
                        Plan.of(List.of(route)),
                        true,
                        request,
                        null,
                        local.zone(),
                        rows.of(format),
                        format == ExportFormat.CSV
                                ? following.stopsOfRoutes(List.of(stored.id())).getOrDefault(stored.id(), Map.of())
                                : Map.of()));
    }

    private StoredRoute read(RouteAt revision) {
        return routes.get(revision.id(), revision.revision());
    }
}
