package dev.routebook.rest.route;

import dev.routebook.application.call.Caller;
import dev.routebook.application.details.ReadDetails;
import dev.routebook.application.model.Kept;
import dev.routebook.application.model.route.StoredRoute;
import dev.routebook.application.route.CompareRoutes;
import dev.routebook.application.route.DeleteRoute;
import dev.routebook.application.route.ReadRoute;
import dev.routebook.application.route.StoreRoute;
import dev.routebook.domain.day.Standing;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.timeline.VehicleState;
import dev.routebook.formats.export.ExportFormat;
import dev.routebook.formats.export.Exportable;
import dev.routebook.formats.input.Memory;
import dev.routebook.formats.upload.Upload;
import dev.routebook.rest.admission.Bodies;
import dev.routebook.rest.answer.DiffJson;
import dev.routebook.rest.answer.Downloads;
import dev.routebook.rest.answer.EntityTags;
import dev.routebook.rest.body.Fingerprint;
import dev.routebook.rest.contract.GivesETag;
import dev.routebook.rest.contract.MayExist;
import dev.routebook.rest.contract.MayRefuse;
import dev.routebook.rest.parameter.Cached;
import dev.routebook.rest.parameter.ExtraRows;
import dev.routebook.rest.parameter.Force;
import dev.routebook.rest.parameter.Home;
import dev.routebook.rest.parameter.IdOf;
import dev.routebook.rest.parameter.LocalClock;
import dev.routebook.rest.parameter.NewEntry;
import dev.routebook.rest.parameter.OwnName;
import dev.routebook.rest.parameter.Paging;
import dev.routebook.rest.parameter.RevisionRange;
import dev.routebook.rest.problem.ProblemType;
import io.quarkus.security.PermissionsAllowed;
import jakarta.enterprise.context.RequestScoped;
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
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

@Path("/v1/routes")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Routes", description = "One vehicle's day, and its revisions.")
@RequestScoped
public class RoutesResource {
    private final Caller caller;
    private final StoreRoute storeRoute;
    private final ReadRoute readRoute;
    private final CompareRoutes compareRoutes;
    private final DeleteRoute deleteRoute;
    private final Bodies bodies;
    private final Clock clock;
    private final Memory memory;
    private final ReadDetails readDetails;

    RoutesResource(
            Memory memory,
            Caller caller,
            StoreRoute storeRoute,
            ReadRoute readRoute,
            CompareRoutes compareRoutes,
            DeleteRoute deleteRoute,
            Bodies bodies,
            Clock clock,
            ReadDetails readDetails) {
        this.readDetails = readDetails;
        this.memory = memory;
        this.caller = caller;
        this.storeRoute = storeRoute;
        this.readRoute = readRoute;
        this.compareRoutes = compareRoutes;
        this.deleteRoute = deleteRoute;
        this.bodies = bodies;
        this.clock = clock;
    }

    @POST
    @Operation(operationId = "storeRoute", summary = "Check and store a route that belongs to no plan")
    @MayExist
    @GivesETag
    @MayRefuse({ProblemType.CONTRADICTION, ProblemType.EXTERNAL_ID_TAKEN})
    @PermissionsAllowed("write")
    public RestResponse<StoredRouteJson> store(
            @BeanParam NewEntry entry,
            @BeanParam Home home,
            @BeanParam OwnName ownName,
            @RequestBody(ref = "Route") InputStream body) {
        Upload.OfRoute upload = bodies.route(body);
        String key = entry.key();
        Kept<StoredRoute> kept = storeRoute.store(
                caller,
                upload.route(),
                upload.findings(),
                upload.offset(),
                new StoreRoute.Options(
                        entry.tags(),
                        home.fleet(),
                        home.timeZone(),
                        entry.repair().recompute(),
                        key == null
                                ? null
                                : route -> Fingerprint.of(key, "route" + home.distinction(), entry.tags(), route),
                        ownName.of(upload.route())));
        StoredRoute stored = kept.stored();
        return RestResponse.ResponseBuilder.create(
                        kept.isNew() ? RestResponse.Status.CREATED : RestResponse.Status.OK, StoredRouteJson.of(stored))
                .header(HttpHeaders.LOCATION, "/v1/routes/" + stored.id())
                .header(HttpHeaders.ETAG, EntityTags.of(stored))
                .build();
    }

    @GET
    @Path("{id}")
    @Operation(operationId = "getRoute", summary = "Read a route")
    @GivesETag
    @PermissionsAllowed("read")
    public RestResponse<StoredRouteJson> get(@Valid @BeanParam RouteAt revision, @BeanParam Cached cached) {
        StoredRoute stored = read(revision);
        return EntityTags.unlessCached(cached.tag(), EntityTags.of(stored), () -> StoredRouteJson.of(stored));
    }

    @DELETE
    @Path("{id}")
    @Operation(operationId = "deleteRoute", summary = "Delete a lone route")
    @MayRefuse({ProblemType.ROUTE_IN_PLAN, ProblemType.UNDER_WAY})
    @PermissionsAllowed("write")
    public void delete(@BeanParam RouteChange edit, @BeanParam Force force) {
        deleteRoute.delete(caller, edit.toTarget(), force.isGiven());
    }

    @GET
    @Path("{id}/revisions")
    @Operation(operationId = "listRevisions", summary = "List a route's revisions, newest first")
    @PermissionsAllowed("read")
    public RouteRevisionsJson revisions(@PathParam("id") @IdOf("route") UUID id, @Valid @BeanParam Paging page) {
        return RouteRevisionsJson.of(readRoute.revisions(caller, id, page.toRequest()));
    }

    @GET
    @Path("{id}/diff")
    @Operation(operationId = "diffRevisions", summary = "Compare two revisions, by default the last two")
    @PermissionsAllowed("read")
    public DiffJson diff(@PathParam("id") @IdOf("route") UUID id, @Valid @BeanParam RevisionRange range) {
        return DiffJson.of(compareRoutes.revisions(caller, id, range.from(), range.to()));
    }

    @GET
    @Path("{id}/timeline")
    @Operation(operationId = "getTimeline", summary = "Read a route as consecutive segments, from its start to its end")
    @PermissionsAllowed("read")
    public TimelineJson timeline(@Valid @BeanParam RouteAt revision) {
        return TimelineJson.of(read(revision).route().read());
    }

    @GET
    @Path("{id}/state")
    @Operation(
            operationId = "getState",
            summary = "Find what the plan has the vehicle doing, where, and with what load")
    @PermissionsAllowed("read")
    public StateJson state(
            @QueryParam("at") @Parameter(description = "Defaults to now.") @Nullable Instant at,
            @Valid @BeanParam RouteAt revision) {
        ReadRoute.WithRequest found = readRoute.withRequest(caller, revision.id(), revision.revision());
        Route route = found.route();
        return StateJson.of(route, VehicleState.of(route, found.request(), at == null ? clock.instant() : at));
    }

    @GET
    @Path("{id}/export")
    @Operation(operationId = "exportRoute", summary = "Export a route for the solver, a spreadsheet, a map or a satnav")
    @APIResponse(responseCode = "200", ref = "Export")
    @PermissionsAllowed("read")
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
        ReadRoute.WithRequest found = readRoute.withRequest(caller, revision.id(), revision.revision());
        Route route = found.route();

        UUID planId = found.stored().planId();
        return Downloads.of(
                format,
                new Exportable(
                        route.vehicleLabel(),
                        Plan.of(List.of(route)),
                        true,
                        found.request(),
                        null,
                        local.or(found.stored().timeZone()),
                        rows.of(format),
                        format.showsDay() ? readRoute.day(caller, found.stored()) : Standing.NONE,
                        null,
                        !rows.hasDetails()
                                ? null
                                : Downloads.people(
                                        planId == null ? Map.of() : readDetails.of(caller, planId, found.request()))),
                memory);
    }

    private StoredRoute read(RouteAt revision) {
        return readRoute.revision(caller, revision.id(), revision.revision());
    }
}
